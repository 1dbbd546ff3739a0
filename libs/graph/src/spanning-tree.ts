import { positionsUpTo } from '@bracket/core';
import type { Links } from './graph.ts';
import { sortByKey } from './order.ts';
import { UnionFind } from './union-find.ts';

/**
 * Kruskal 1956: the links of a cheapest spanning forest, by rising cost, with directions ignored.
 * `candidates` limits the choice, and is reordered; ties go to the earlier one. `parts` may hold
 * nodes that are joined already, and is left holding the forest's components.
 */
export function spanningForest(
  { nodeCount, from, to }: Links,
  costs: Float64Array,
  candidates = positionsUpTo(from.length),
  parts = new UnionFind(nodeCount),
): Int32Array {
  sortByKey(candidates, costs);
  const forest = new Int32Array(Math.min(nodeCount, candidates.length));
  let size = 0;
  for (let at = 0; at < candidates.length && costs[candidates[at]] < Infinity; at++) {
    const link = candidates[at];
    if (parts.union(from[link], to[link])) forest[size++] = link;
  }
  return forest.subarray(0, size);
}
