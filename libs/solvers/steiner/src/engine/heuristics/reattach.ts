import type { Limits } from '@bracket/core';
import { Marks, ShortestPaths } from '@bracket/graph';
import type { Task, Tree } from '../task.ts';
import { NO_PART, Surgery } from './surgery.ts';

/**
 * One pass over a directed tree: cuts out each key vertex and key path, and attaches the freed
 * subtrees again, one by one, by a search backwards from each one's top. A path that enters a node
 * of the subtree saves that node's own arc, so a subtree can turn round and hang from another node.
 */
export function reattachSubtrees(task: Task, tree: Tree, limits: Limits): Tree {
  const surgery = new Surgery(task, tree, task.root);
  const { nodes, placeOf, via } = surgery.tree;
  const { incoming, nodeCount } = task.graph;
  const { first, link } = incoming;
  const paths = new ShortestPaths(incoming);
  const isOnNewPath = new Marks(nodeCount);
  const { costs } = task;
  const lengths = new Float64Array(costs.length);

  /** The nearest node that the root reaches, if the parts from `waiting` down are still loose. */
  function nearestAnchor(waiting: number, radius: number): number {
    const top = nodes[surgery.parts[waiting]];
    paths.reset();
    paths.addSource(top);
    for (let node = paths.takeNext(); node >= 0; node = paths.takeNext()) {
      const part = placeOf[node] < 0 ? NO_PART : surgery.partAt(placeOf[node]);
      if (part > waiting || isOnNewPath.has(node)) return node;
      const saved = part === waiting && node !== top ? costs[via[placeOf[node]]] : 0;
      for (let slot = first[node]; slot < first[node + 1]; slot++)
        lengths[link[slot]] = Math.max(0, costs[link[slot]] - saved);
      paths.expand(node, lengths, radius);
      limits.spend(12 + first[node + 1] - first[node]);
    }
    return -1;
  }

  function mend(): boolean {
    const links: number[] = [];
    const anchors: number[] = [];
    let left = surgery.saving;
    isOnNewPath.clear();
    for (let part = surgery.parts.length - 1; part >= 0; part--) {
      const anchor = nearestAnchor(part, left);
      if (anchor < 0) return false;
      left -= paths.distance[anchor];
      anchors.push(placeOf[anchor]);
      for (const arc of paths.pathTo(anchor)) {
        links.push(arc);
        isOnNewPath.add(task.graph.to[arc]);
      }
    }
    for (const arc of links) surgery.addLink(arc);
    for (const place of anchors) if (place >= 0) surgery.pin(place);
    surgery.commit();
    return true;
  }

  for (let key = nodes.length - 1; key > 0; key--) {
    if (!surgery.isKey[key] || (surgery.cutNode(key) && mend())) continue;
    if (surgery.cutPath(key)) mend();
  }
  limits.spend(task.graph.linkCount + 60 * nodes.length);
  return surgery.result() ?? tree;
}
