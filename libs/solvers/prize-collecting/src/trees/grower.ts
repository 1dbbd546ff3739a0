import { positionsUpTo, type Limits } from '@bracket/core';
import { Graph, Marks, ShortestPaths, spanningForest } from '@bracket/graph';
import type { PrizeTree } from '@bracket/steiner/kernel';
import type { TradeOff } from './trade-off.ts';

interface Growth {
  /** How many customers to add at most. */
  customers?: number;
  /** What an edge's cost is multiplied by, in the choice of paths. */
  bias?: (edge: number) => number;
}

/** The cost of each arc of `Graph.bidirected`, with that of the node it enters. */
export function arcCostsOf({ graph, costs, nodeCosts }: TradeOff): Float64Array {
  const arcCosts = new Float64Array(2 * costs.length);
  for (let edge = 0; edge < costs.length; edge++) {
    arcCosts[2 * edge] = costs[edge] + nodeCosts[graph.to[edge]];
    arcCosts[2 * edge + 1] = costs[edge] + nodeCosts[graph.from[edge]];
  }
  return arcCosts;
}

/** Makes trees larger, or cheaper. */
export class Grower {
  readonly #network: TradeOff;
  readonly #limits: Limits;
  readonly #arcCosts: Float64Array;
  readonly #paths: ShortestPaths;
  readonly #isTarget: Uint8Array;
  readonly #members: Marks;

  constructor(network: TradeOff, limits: Limits) {
    this.#network = network;
    this.#limits = limits;
    this.#arcCosts = arcCostsOf(network);
    this.#paths = new ShortestPaths(Graph.bidirected(network.graph).outgoing);
    this.#isTarget = Uint8Array.from(network.prizes, (prize) => Number(prize > 0));
    for (const node of network.required) this.#isTarget[node] = 1;
    this.#members = new Marks(network.graph.nodeCount);
  }

  /** Adds the path to the nearest customer or required node, again and again. */
  extend(core: PrizeTree, { customers = Infinity, bias }: Growth = {}): PrizeTree {
    const [paths, members] = [this.#paths, this.#members];
    const costs = bias ? this.#arcCosts.map((cost, arc) => cost * bias(arc >> 1)) : this.#arcCosts;
    const { first } = this.#network.graph.outgoing;
    const [nodes, edges] = [Array.from(core.nodes), Array.from(core.edges)];
    paths.reset();
    members.clear();
    for (const node of nodes) {
      members.add(node);
      paths.addSource(node);
    }
    for (let left = customers; left > 0;) {
      let node = paths.settleNext(costs);
      if (node < 0) break;
      this.#limits.spend(20 + first[node + 1] - first[node]);
      if (members.has(node) || !this.#isTarget[node]) continue;
      left--;
      while (!members.has(node)) {
        const previous = paths.previous[node];
        nodes.push(node);
        edges.push(paths.via[node] >> 1);
        members.add(node);
        paths.addSource(node);
        node = previous;
      }
    }
    return { nodes: Int32Array.from(nodes), edges: Int32Array.from(edges) };
  }

  /** The cheapest tree on just these nodes, which must be connected among themselves. */
  span(nodes: Int32Array, costs = this.#network.costs): PrizeTree {
    const { graph } = this.#network;
    const members = this.#members;
    this.#limits.spend(5 * costs.length);
    members.clear();
    for (const node of nodes) members.add(node);
    const inner = positionsUpTo(costs.length).filter(
      (edge) => members.has(graph.from[edge]) && members.has(graph.to[edge]),
    );
    return { nodes, edges: spanningForest(graph, costs, inner).slice() };
  }
}
