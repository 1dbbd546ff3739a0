import { positionsWhere, sumAt, sumOf } from '@bracket/core';
import { type Graph } from '@bracket/graph';
import { loneNode, type PrizeNetwork, type PrizeTree } from './network.ts';

interface StageFields {
  readonly graph: Graph;
  readonly costs: Float64Array;
  /** Net of node costs, so they may be negative. `Infinity` marks a required node. */
  readonly prizes: Float64Array;
  /** A tree's value is this, plus its edges' costs, less its nodes' finite prizes. */
  readonly base: number;
  /** Gives the tree of the caller's network that one of this stage stands for. */
  readonly lift: (tree: PrizeTree) => PrizeTree;
}

/** The problem as it stands after some reductions and decisions. It never changes. */
export class Stage implements StageFields {
  readonly graph: Graph;
  readonly costs: Float64Array;
  readonly prizes: Float64Array;
  readonly base: number;
  readonly lift: (tree: PrizeTree) => PrizeTree;
  readonly required: Int32Array;

  static of({ graph, costs, prizes, nodeCosts, required = [] }: PrizeNetwork): Stage {
    const net = prizes.map((prize, node) => prize - (nodeCosts?.[node] ?? 0));
    let base = sumOf(prizes);
    for (const node of new Set(Array.from(required))) {
      base -= net[node];
      net[node] = Infinity;
    }
    return new Stage({ graph, costs, prizes: net, base, lift: (tree) => tree });
  }

  constructor({ graph, costs, prizes, base, lift }: StageFields) {
    this.graph = graph;
    this.costs = costs;
    this.prizes = prizes;
    this.base = base;
    this.lift = lift;
    this.required = positionsWhere(graph.nodeCount, (node) => prizes[node] === Infinity);
  }

  get size(): number {
    return this.graph.nodeCount + this.graph.linkCount;
  }

  /** `Infinity` if the tree lacks a required node. */
  value({ nodes, edges }: PrizeTree): number {
    let value = this.base + sumAt(this.costs, edges);
    let missing = this.required.length;
    for (let at = 0; at < nodes.length; at++) {
      const prize = this.prizes[nodes[at]];
      if (prize === Infinity) missing--;
      else value -= prize;
    }
    return missing > 0 ? Infinity : value;
  }

  /** The best tree of one node, if one node is enough. */
  bestLoneNode(): PrizeTree {
    const { prizes } = this;
    let best = 0;
    for (let node = 1; node < prizes.length; node++) if (prizes[node] > prizes[best]) best = node;
    return loneNode(best);
  }

  /** The nodes whose prize is more than an edge to them costs. Some best tree has no other leaves. */
  possibleLeaves(): Int32Array {
    const { graph, costs, prizes } = this;
    const { first, link } = graph.outgoing;
    return positionsWhere(graph.nodeCount, (node) => {
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (costs[link[slot]] < prizes[node]) return true;
      }
      return false;
    });
  }
}
