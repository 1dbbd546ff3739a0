import type { Limits } from '@bracket/core';
import { sortByKey, treeBottlenecks } from '@bracket/graph';
import type { Task, Tree } from '../task.ts';
import { respanned } from '../trees.ts';

/**
 * One pass of vertex insertion on an undirected tree. A node's gain is read off the bottlenecks
 * between its neighbours, and nodes that displace different edges go in together.
 */
export function insertNodes(task: Task, tree: Tree, limits: Limits): Tree {
  const { graph, costs } = task;
  const { first, neighbour, link } = graph.outgoing;
  const sorted = sortByKey(tree.slice(), costs);
  const { placeOf, bottlenecks } = treeBottlenecks(graph, sorted, task.root);
  const isDisplaced = new Uint8Array(tree.length);
  const spokeAt = new Int32Array(tree.length + 1).fill(-1);
  const places = new Int32Array(tree.length + 1);
  const links = Array.from(tree);

  for (let node = 0; node < graph.nodeCount; node++) {
    if (placeOf[node] >= 0) continue;
    let count = 0;
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      const place = placeOf[neighbour[slot]];
      if (place < 0 || costs[link[slot]] === Infinity) continue;
      if (spokeAt[place] < 0) insertInOrder(places, count++, place);
      else if (costs[spokeAt[place]] <= costs[link[slot]]) continue;
      spokeAt[place] = link[slot];
    }
    limits.spend(2 + first[node + 1] - first[node] + ((count * count) >> 2));
    if (count === 0) continue;

    // Each further spoke closes a cycle, which loses its heaviest edge.
    let change = costs[spokeAt[places[0]]];
    let heaviestToNode = change;
    for (let at = 1; at < count; at++) {
      const rank = bottlenecks.heaviestRank(places[at - 1], places[at]);
      const around = Math.max(heaviestToNode, isDisplaced[rank] ? 0 : costs[sorted[rank]]);
      const spoke = costs[spokeAt[places[at]]];
      change -= Math.max(0, around - spoke);
      heaviestToNode = Math.min(spoke, around);
    }
    if (change < 0) {
      links.push(spokeAt[places[0]]);
      for (let at = 1; at < count; at++) {
        isDisplaced[bottlenecks.heaviestRank(places[at - 1], places[at])] = 1;
      }
    }
    for (let at = 0; at < count; at++) spokeAt[places[at]] = -1;
  }
  limits.spend(30 * tree.length);
  return links.length > tree.length ? respanned(task, links) : tree;
}

function insertInOrder(list: Int32Array, length: number, value: number): void {
  let at = length;
  for (; at > 0 && list[at - 1] > value; at--) list[at] = list[at - 1];
  list[at] = value;
}
