import type { Limits } from '@bracket/core';
import { spanningForest, type Links, type ShortestPaths } from '@bracket/graph';
import type { Task, Tree } from '../task.ts';
import { respanned } from '../trees.ts';

/** The paths between neighbouring Voronoi cells, one for each edge, with terminals by position. */
export interface DistanceNetwork extends Links {
  readonly lengths: Float64Array;
  /** The edges whose paths form a cheapest spanning forest of the terminals, shortest first. */
  readonly bridges: Int32Array;
}

/** Mehlhorn 1988. `cells` gives each node's nearest terminal. */
export function distanceNetwork(
  { graph, costs, terminals }: Pick<Task, 'graph' | 'costs' | 'terminals'>,
  { source, distance }: Pick<ShortestPaths, 'source' | 'distance'>,
): DistanceNetwork {
  const position = new Int32Array(graph.nodeCount);
  terminals.forEach((terminal, at) => (position[terminal] = at));
  const from = new Int32Array(graph.linkCount);
  const to = new Int32Array(graph.linkCount);
  const lengths = new Float64Array(graph.linkCount);
  const crossing = new Int32Array(graph.linkCount);
  let count = 0;
  for (let edge = 0; edge < graph.linkCount; edge++) {
    const one = graph.from[edge];
    const other = graph.to[edge];
    if (source[one] === source[other] || source[one] < 0 || source[other] < 0) continue;
    from[edge] = position[source[one]];
    to[edge] = position[source[other]];
    lengths[edge] = distance[one] + costs[edge] + distance[other];
    crossing[count++] = edge;
  }
  const links = { nodeCount: terminals.length, from, to };
  return {
    ...links,
    lengths,
    bridges: spanningForest(links, lengths, crossing.subarray(0, count)),
  };
}

/** Expands the network's spanning tree into paths, spans their nodes anew and prunes. */
export function distanceNetworkTree(task: Task, limits: Limits): Tree | undefined {
  const { graph, terminals } = task;
  if (terminals.length <= 1) return new Int32Array();
  const cells = task.freshPaths().run(terminals, task.costs, limits);
  const { bridges } = distanceNetwork(task, cells);
  if (bridges.length < terminals.length - 1) return undefined;
  const links = Array.from(bridges);
  const isJoined = task.isTerminal.slice();
  for (const bridge of bridges) {
    for (let node of [graph.from[bridge], graph.to[bridge]]) {
      for (; !isJoined[node]; node = cells.previous[node]) {
        isJoined[node] = 1;
        links.push(cells.via[node]);
      }
    }
  }
  return respanned(task, links);
}
