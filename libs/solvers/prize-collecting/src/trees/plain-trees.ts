import { positionOfGreatest } from '@bracket/core';
import { traverse, UnionFind, type Graph } from '@bracket/graph';
import type { PrizeTree } from '@bracket/steiner/kernel';
import type { TradeOff } from './trade-off.ts';

export function loneNode(node: number): PrizeTree {
  return { nodes: Int32Array.of(node), edges: new Int32Array(0) };
}

/** The breadth-first tree of all that `start` reaches over open edges. */
export function treeFrom(
  graph: Graph,
  start: number,
  isOpen?: (edge: number) => boolean,
): PrizeTree {
  const { order, via } = traverse(graph.outgoing, [start], isOpen);
  return { nodes: order.slice(), edges: order.slice(1).map((node) => via[node]) };
}

/** A spanning tree of the component of most prize that holds the required nodes, if any does. */
export function richestComponent({
  graph,
  prizes,
  required,
}: Pick<TradeOff, 'graph' | 'prizes' | 'required'>): PrizeTree | undefined {
  const parts = new UnionFind(graph.nodeCount);
  graph.from.forEach((from, edge) => parts.union(from, graph.to[edge]));
  if (required.some((node) => parts.find(node) !== parts.find(required[0]))) return undefined;
  const totals = new Float64Array(graph.nodeCount);
  prizes.forEach((prize, node) => (totals[parts.find(node)] += prize));
  return treeFrom(graph, required.at(0) ?? positionOfGreatest(totals));
}
