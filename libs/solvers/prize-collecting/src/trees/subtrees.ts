import type { Limits } from '@bracket/core';
import { Graph } from '@bracket/graph';
import type { PrizeTree } from '@bracket/steiner/kernel';
import type { TradeOff } from './trade-off.ts';

/** The lists of one tree hold about so many pairs at most; longer ones are thinned evenly. */
const MOST_PAIRS = 4e6;
const LONGEST_LIST = 6000;
const SHORTEST_LIST = 16;

export interface SubtreeQuery {
  limits: Limits;
  /** Only subtrees with this node are wanted. A required node takes its place. */
  anchor?: number;
  mostCost?: number;
  /** `build` may be kept and called later. */
  visit: (cost: number, prize: number, build: () => PrizeTree) => void;
}

/** A rooted tree in depth-first order. The subtree at a place ends before `ends[place]`. */
interface Layout {
  nodes: number[];
  edges: number[];
  ends: number[];
}

/** Costs and prizes in turn, both rising. */
type Pairs = Float64Array;

/**
 * Shows the non-dominated subtrees of a tree, by the knapsack program of Johnson and Niemi (1983).
 * With no anchor, a subtree holds the centroid or lies in one of the parts that its removal leaves.
 */
export function eachSubtree(network: TradeOff, tree: PrizeTree, query: SubtreeQuery): void {
  const { graph, required } = network;
  const { first, neighbour, link } = Graph.undirected({
    nodeCount: graph.nodeCount,
    from: tree.edges.map((edge) => graph.from[edge]),
    to: tree.edges.map((edge) => graph.to[edge]),
  }).outgoing;
  const isRemoved = new Uint8Array(graph.nodeCount);

  function layOut(root: number): Layout {
    const layout: Layout = { nodes: [], edges: [], ends: [] };
    const parents: number[] = [];
    const stack = [{ node: root, edge: -1, parent: -1 }];
    for (let top = stack.pop(); top; top = stack.pop()) {
      query.limits.spend(30);
      const place = parents.push(top.parent) - 1;
      layout.nodes.push(top.node);
      layout.edges.push(top.edge);
      layout.ends.push(place + 1);
      for (let slot = first[top.node]; slot < first[top.node + 1]; slot++) {
        const [node, edge] = [neighbour[slot], tree.edges[link[slot]]];
        if (edge !== top.edge && !isRemoved[node]) stack.push({ node, edge, parent: place });
      }
    }
    const { ends } = layout;
    for (let at = ends.length - 1; at > 0; at--)
      ends[parents[at]] = Math.max(ends[parents[at]], ends[at]);
    return layout;
  }

  const anchor = required.at(0) ?? query.anchor;
  if (anchor !== undefined) {
    visitRooted(network, layOut(anchor), query);
    return;
  }
  const parts = [tree.nodes[0]];
  for (const part of parts) {
    const { nodes, ends } = layOut(part);
    const centroid = nodes[ends.findLastIndex((end, at) => 2 * (end - at) > nodes.length)];
    visitRooted(network, layOut(centroid), query);
    isRemoved[centroid] = 1;
    for (let slot = first[centroid]; slot < first[centroid + 1]; slot++) {
      if (!isRemoved[neighbour[slot]]) parts.push(neighbour[slot]);
    }
  }
}

/** The list at a place is for all places from there on: take the node, or skip its whole subtree. */
function visitRooted(network: TradeOff, { nodes, edges, ends }: Layout, query: SubtreeQuery): void {
  const { limits, mostCost = Infinity, visit } = query;
  const required = new Set(network.required);
  const longest = Math.max(
    SHORTEST_LIST,
    Math.min(LONGEST_LIST, Math.floor(MOST_PAIRS / nodes.length)),
  );
  if (nodes.length > 1000) limits.reserve(16 * longest * nodes.length);
  const costAt = (at: number) =>
    network.nodeCosts[nodes[at]] + (at > 0 ? network.costs[edges[at]] : 0);
  const lists = new Array<Pairs>(nodes.length + 1).fill(Float64Array.of(0, 0));
  const skipped = new Array<Pairs>(nodes.length).fill(new Float64Array(0));
  for (let at = nodes.length - 1, nextRequired = Infinity; at >= 0; at--) {
    if (required.has(nodes[at])) nextRequired = at;
    if (at > 0 && nextRequired >= ends[at]) skipped[at] = lists[ends[at]];
    const merged = merge(
      skipped[at],
      lists[at + 1],
      costAt(at),
      network.prizes[nodes[at]],
      mostCost,
    );
    limits.spend(20 + merged.length);
    lists[at] = thinned(merged, longest);
  }

  function build(totalCost: number, totalPrize: number): PrizeTree {
    const places: number[] = [];
    for (let [at, cost, prize] = [0, totalCost, totalPrize]; at < nodes.length;) {
      if (holds(skipped[at], cost, prize)) at = ends[at];
      else {
        cost -= costAt(at);
        prize -= network.prizes[nodes[at]];
        places.push(at++);
      }
    }
    limits.spend(10 * places.length);
    const taken = Int32Array.from(places);
    return { nodes: taken.map((at) => nodes[at]), edges: taken.slice(1).map((at) => edges[at]) };
  }
  const [whole] = lists;
  for (let at = 0; at < whole.length; at += 2)
    visit(whole[at], whole[at + 1], () => build(whole[at], whole[at + 1]));
}

const merging = new Float64Array(4 * LONGEST_LIST);

/** The non-dominated pairs of `kept` and of `moved` plus an item. Valid until the next call. */
function merge(
  kept: Pairs,
  moved: Pairs,
  addedCost: number,
  addedPrize: number,
  mostCost: number,
): Pairs {
  let size = 0;
  let left = 0;
  let right = 0;
  while (left < kept.length || right < moved.length) {
    const isKept =
      right === moved.length || (left < kept.length && kept[left] <= moved[right] + addedCost);
    const cost = isKept ? kept[left++] : moved[right++] + addedCost;
    const prize = isKept ? kept[left++] : moved[right++] + addedPrize;
    if (cost > mostCost) break;
    if (size > 0 && prize <= merging[size - 1]) continue;
    if (size > 0 && cost === merging[size - 2]) size -= 2;
    merging[size++] = cost;
    merging[size++] = prize;
  }
  return merging.subarray(0, size);
}

function thinned(pairs: Pairs, longest: number): Pairs {
  const count = pairs.length / 2;
  if (count <= longest) return pairs.slice();
  const kept = new Float64Array(2 * longest);
  for (let at = 0; at < longest; at++) {
    const source = 2 * Math.round((at * (count - 1)) / (longest - 1));
    kept[2 * at] = pairs[source];
    kept[2 * at + 1] = pairs[source + 1];
  }
  return kept;
}

function holds(pairs: Pairs, cost: number, prize: number): boolean {
  let [low, high] = [0, pairs.length / 2];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pairs[2 * middle] < cost) low = middle + 1;
    else high = middle;
  }
  return 2 * low < pairs.length && pairs[2 * low] === cost && pairs[2 * low + 1] === prize;
}
