import { integersAt, positionsWhere, type Limits, type Random } from '@bracket/core';
import { sortByKey, UnionFind } from '@bracket/graph';
import type { Stage } from '../stage.ts';

/** The edges that one pass may look at. Beyond it, only a sample of the nodes is tried. */
const PASS_STEPS = 400_000;

/** In a larger tree the sample would be too small to matter. */
export const MOST_NODES_TO_ELIMINATE = 3000;

/** Drops, in random order, each node without which the spanning tree is no worse. */
export function eliminateNodes(
  { graph, costs, prizes }: Stage,
  nodes: Int32Array,
  edgesAmong: Int32Array,
  { random, limits }: { random: Random; limits: Limits },
): Int32Array {
  const edges = sortByKey(edgesAmong, costs);
  const places = new Int32Array(graph.nodeCount);
  nodes.forEach((node, place) => (places[node] = place));
  const from = integersAt(places, integersAt(graph.from, edges));
  const to = integersAt(places, integersAt(graph.to, edges));
  const isOut = new Uint8Array(nodes.length);
  const parts = new UnionFind(nodes.length);

  const spanningCost = (nodeCount: number, most: number) => {
    limits.spend(4 * edges.length);
    parts.reset();
    let cost = 0;
    let missing = nodeCount - 1;
    for (let at = 0; at < edges.length && missing > 0; at++) {
      if (isOut[from[at]] || isOut[to[at]] || !parts.union(from[at], to[at])) continue;
      if (cost + missing * costs[edges[at]] > most) return Infinity;
      cost += costs[edges[at]];
      missing--;
    }
    return missing > 0 ? Infinity : cost;
  };

  let count = nodes.length;
  let cost = spanningCost(count, Infinity);
  const optional = positionsWhere(count, (place) => prizes[nodes[place]] < Infinity);
  for (const place of random.shuffle(optional).subarray(0, PASS_STEPS / (1 + edges.length))) {
    if (count === 1 || cost === Infinity) break;
    isOut[place] = 1;
    const most = cost - prizes[nodes[place]];
    const without = spanningCost(count - 1, most);
    if (without > most) isOut[place] = 0;
    else [cost, count] = [without, count - 1];
  }
  return nodes.filter((_, place) => !isOut[place]);
}
