import { positionsUpTo } from '@bracket/core';
import { ShortestPaths } from '@bracket/graph';
import { rootedAt } from '../dual-ascent/directed.ts';
import type { Goal } from '../goal.ts';
import { Pruner } from '../heuristics/pruner.ts';
import type { Stage } from '../stage.ts';

/** About how many simple steps `subsetDp` takes. */
export function subsetDpSteps({ prizes, graph, size }: Stage): number {
  const count = prizes.reduce((sum, prize) => sum + Number(prize > 0), 0);
  return (3 ** count * graph.nodeCount) / 2 + 2 ** count * 20 * size;
}

/**
 * Dreyfus and Wagner 1971, in the form of Erickson, Monma and Veinott 1987: the cheapest arborescence
 * from every node to every set of customers, and of those the best with its prizes.
 */
export function subsetDp(stage: Stage, goal: Goal): void {
  const { limits } = goal;
  const { graph, costs, prizes, offset } = rootedAt(stage, -1);
  const { nodeCount } = graph;
  const customers = positionsUpTo(nodeCount).filter((node) => prizes[node] > 0);
  const setCount = 2 ** customers.length;
  limits.reserve(12 * setCount * nodeCount);
  const table = new Float64Array(setCount * nodeCount).fill(Infinity);
  /** The next node of a path, or the complement of one part of a split: of none at a lone customer. */
  const steps = new Int32Array(table.length).fill(~0);
  customers.forEach((customer, bit) => (table[(1 << bit) * nodeCount + customer] = 0));
  const paths = new ShortestPaths(graph.incoming);
  let best = { value: Infinity, set: 0, node: 0 };

  for (let set = 1; set < setCount; set++) {
    const row = set * nodeCount;
    for (let part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set) {
      limits.spend(nodeCount);
      const one = part * nodeCount;
      const other = (set ^ part) * nodeCount;
      for (let node = 0; node < nodeCount; node++) {
        const cost = table[one + node] + table[other + node];
        if (cost >= table[row + node]) continue;
        table[row + node] = cost;
        steps[row + node] = ~part;
      }
    }
    paths.reset();
    for (let node = 0; node < nodeCount; node++) paths.addSource(node, table[row + node]);
    paths.settleAll(costs, limits);
    table.set(paths.distance, row);
    for (const node of paths.reached)
      if (paths.via[node] >= 0) steps[row + node] = paths.previous[node];

    const lost = customers.reduce(
      (sum, node, bit) => ((set >> bit) & 1 ? sum : sum + prizes[node]),
      0,
    );
    const node = customers[31 - Math.clz32(set)];
    const value = offset + lost + table[row + node];
    if (value < best.value) best = { value, set, node };
  }

  goal.offer(stage, stage.bestLoneNode());
  if (best.value < goal.cutoff) {
    const nodes = nodesOf(steps, nodeCount, best);
    goal.offer(stage, new Pruner(stage, limits).span(nodes));
  }
  goal.prove(Infinity);
}

function nodesOf(steps: Int32Array, nodeCount: number, top: { set: number; node: number }) {
  const nodes = new Set<number>();
  const labels = [top];
  for (const { set, node } of labels) {
    nodes.add(node);
    const step = steps[set * nodeCount + node];
    if (step >= 0) labels.push({ set, node: step });
    else if (~step > 0) labels.push({ set: ~step, node }, { set: set ^ ~step, node });
  }
  return Int32Array.from(nodes);
}
