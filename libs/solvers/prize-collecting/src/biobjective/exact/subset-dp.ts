import { positionsUpTo } from '@bracket/core';
import { Graph, ShortestPaths } from '@bracket/graph';
import { arcCostsOf, Grower } from '../../trees/grower.ts';
import type { Chart } from '../chart.ts';
import type { FrontNetwork } from '../front.ts';

/** A few seconds, and a few hundred megabytes. */
const MOST_STEPS = 1.5e9;
const MOST_CELLS = 2e7;

function keyNodes({ prizes, required }: FrontNetwork): Int32Array {
  const isRequired = new Set(required);
  return positionsUpTo(prizes.length).filter((node) => prizes[node] > 0 || isRequired.has(node));
}

export function suitsSubsetDp(network: FrontNetwork): boolean {
  const { nodeCount, linkCount } = network.graph;
  const count = keyNodes(network).length;
  const steps = 3 ** count * (10 + nodeCount / 2) + 2 ** count * (100 * nodeCount + 10 * linkCount);
  return steps <= MOST_STEPS && 2 ** count * nodeCount <= MOST_CELLS;
}

/** Dreyfus and Wagner 1971: the cheapest tree for every set of customers, and so the whole front. */
export function subsetDp(chart: Chart): void {
  const { network } = chart;
  const { graph, nodeCosts, prizes, required } = network;
  const { limits } = chart.search;
  const keys = keyNodes(network);
  const paths = new ShortestPaths(Graph.bidirected(graph).outgoing);
  const arcCosts = arcCostsOf(network);
  const grower = new Grower(network, limits);
  limits.reserve(2 ** keys.length * (400 + 12 * graph.nodeCount));
  /** By set and node: the least cost of a tree that holds both. */
  const least: Float64Array[] = [new Float64Array(0)];
  /** The node before on a path; else the complement of one part of a split, or of 0 at a lone key. */
  const origins: Int32Array[] = [new Int32Array(0)];
  const needed = required.reduce((set, node) => set | (1 << keys.indexOf(node)), 0);

  function gather(set: number, node: number, nodes: Set<number>): Set<number> {
    let at = node;
    for (; origins[set][at] >= 0; at = origins[set][at]) nodes.add(at);
    const part = ~origins[set][at];
    return part === 0 ? nodes.add(at) : gather(set ^ part, at, gather(part, at, nodes));
  }

  for (let set = 1; set < 2 ** keys.length; set++) {
    const costs = new Float64Array(graph.nodeCount).fill(Infinity);
    const from = new Int32Array(graph.nodeCount).fill(~0);
    const member = keys[31 - Math.clz32(set)];
    if ((set & (set - 1)) === 0) costs[member] = nodeCosts[member];
    for (let part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set) {
      const [one, other] = [least[part], least[set ^ part]];
      limits.spend(costs.length);
      for (let node = 0; node < costs.length; node++) {
        const cost = one[node] + other[node] - nodeCosts[node];
        if (cost >= costs[node]) continue;
        costs[node] = cost;
        from[node] = ~part;
      }
    }
    paths.reset();
    costs.forEach((cost, node) => paths.addSource(node, cost));
    paths.settleAll(arcCosts, limits);
    for (const node of paths.reached) if (paths.via[node] >= 0) from[node] = paths.previous[node];
    costs.set(paths.distance);
    least.push(costs);
    origins.push(from);

    const prize = keys.reduce((sum, node, bit) => sum + ((set >> bit) & 1) * prizes[node], 0);
    if ((set & needed) === needed && chart.wants(costs[member], prize))
      chart.add(grower.span(Int32Array.from(gather(set, member, new Set()))));
  }
  chart.close();
}
