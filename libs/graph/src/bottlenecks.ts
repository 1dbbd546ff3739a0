import { integersAt, positionsUpTo } from '@bracket/core';
import type { Links } from './graph.ts';
import { UnionFind } from './union-find.ts';

/**
 * The heaviest edge on any path of a forest, in constant time. Kruskal's merges lay the nodes in a
 * row, where that edge is the heaviest of the gaps between the path's ends.
 */
export class Bottlenecks {
  /** By node: its place in the row. */
  readonly place: Int32Array;
  /** Level j holds the greatest rank among 2^j gaps. */
  readonly #table: Int32Array;
  readonly #width: number;

  /** `forest` lists its edges by rising weight; an edge's rank is its place in that list. */
  constructor({ nodeCount, from, to }: Links, forest: Int32Array) {
    const parts = new UnionFind(nodeCount);
    const head = positionsUpTo(nodeCount);
    const tail = head.slice();
    const next = new Int32Array(nodeCount).fill(-1);
    const gapAfter = new Int32Array(nodeCount).fill(forest.length);
    for (let rank = 0; rank < forest.length; rank++) {
      const left = parts.find(from[forest[rank]]);
      const right = parts.find(to[forest[rank]]);
      next[tail[left]] = head[right];
      gapAfter[tail[left]] = rank;
      parts.union(left, right);
      head[parts.find(left)] = head[left];
      tail[parts.find(left)] = tail[right];
    }

    const levels = 32 - Math.clz32(nodeCount);
    const table = (this.#table = new Int32Array(levels * nodeCount));
    this.#width = nodeCount;
    this.place = new Int32Array(nodeCount);
    for (let part = 0, place = 0; part < nodeCount; part++) {
      if (parts.find(part) !== part) continue;
      for (let node = head[part]; node >= 0; node = next[node]) {
        table[place] = gapAfter[node];
        this.place[node] = place++;
      }
    }
    for (let level = 1; level < levels; level++) {
      const below = (level - 1) * nodeCount;
      const half = 1 << (level - 1);
      for (let at = below; at + 2 * half <= below + nodeCount; at++) {
        table[at + nodeCount] = Math.max(table[at], table[at + half]);
      }
    }
  }

  /** For two different places. Gives the forest's size if no path joins them. */
  heaviestRank(one: number, other: number): number {
    const left = one < other ? one : other;
    const right = one < other ? other : one;
    const level = 31 - Math.clz32(right - left);
    const row = level * this.#width;
    return Math.max(this.#table[row + left], this.#table[row + right - (1 << level)]);
  }
}

/**
 * The bottlenecks of a tree through `top` that is small beside its graph, with its edges by rising
 * weight. `placeOf` is by node of the graph, and -1 outside the tree.
 */
export function treeBottlenecks(graph: Links, tree: Int32Array, top: number) {
  const placeOf = new Int32Array(graph.nodeCount).fill(-1);
  const from = integersAt(graph.from, tree);
  const to = integersAt(graph.to, tree);
  let nodeCount = 0;
  placeOf[top] = nodeCount++;
  for (const ends of [from, to]) {
    for (let at = 0; at < ends.length; at++) {
      if (placeOf[ends[at]] < 0) placeOf[ends[at]] = nodeCount++;
      ends[at] = placeOf[ends[at]];
    }
  }
  const bottlenecks = new Bottlenecks({ nodeCount, from, to }, positionsUpTo(tree.length));
  for (let node = 0; node < graph.nodeCount; node++) {
    if (placeOf[node] >= 0) placeOf[node] = bottlenecks.place[placeOf[node]];
  }
  return { placeOf, bottlenecks };
}
