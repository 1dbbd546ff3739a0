import { integersAt, positionsUpTo, positionsWhere, valuesAt } from '@bracket/core';
import { Graph, spanningArborescence, spanningForest, type Links } from '@bracket/graph';
import type { Task, Tree } from './task.ts';

/** The cheapest tree that spans `links`, less its dead ends. The links must reach all terminals. */
export function treeWithin(task: Task, links: Int32Array): Tree {
  const { graph, costs } = task;
  if (!graph.isDirected) return pruned(task, spanningForest(graph, costs, links));
  const ownCosts = valuesAt(costs, links);
  const entering = spanningArborescence(Graph.directed(only(graph, links)), ownCosts, task.root);
  const reached = positionsWhere(entering.length, (node) => entering[node] >= 0);
  return pruned(task, integersAt(links, integersAt(entering, reached)));
}

/** The cheapest tree on the nodes that `links` touch, less its dead ends. */
export function respanned(task: Task, links: ArrayLike<number>): Tree {
  return treeWithin(task, linksAmong(task.graph, nodesOf(task.graph, links)));
}

/** The optimum when every node is a terminal, if the root reaches them all. */
export function spanningTree(task: Task): Tree {
  return treeWithin(task, positionsUpTo(task.graph.linkCount));
}

/** Flags by node. */
export function nodesOf({ nodeCount, from, to }: Links, links: ArrayLike<number>): Uint8Array {
  const isUsed = new Uint8Array(nodeCount);
  for (let at = 0; at < links.length; at++) isUsed[from[links[at]]] = isUsed[to[links[at]]] = 1;
  return isUsed;
}

function linksAmong({ from, to }: Links, isUsed: Uint8Array): Int32Array {
  const links = new Int32Array(from.length);
  let count = 0;
  for (let link = 0; link < from.length; link++) {
    if (isUsed[from[link]] & isUsed[to[link]]) links[count++] = link;
  }
  return links.subarray(0, count);
}

/** The same nodes with some of the links, which are numbered anew. */
export function only({ nodeCount, from, to }: Links, links: Int32Array): Links {
  return { nodeCount, from: integersAt(from, links), to: integersAt(to, links) };
}

/** Peels leaves that are no terminals. A leaf's last link is the XOR of all that it has left. */
function pruned({ graph, isTerminal }: Task, forest: Int32Array): Tree {
  const { from, to, nodeCount } = graph;
  const degree = new Int32Array(nodeCount);
  const lastLink = new Int32Array(nodeCount);
  for (let at = 0; at < forest.length; at++) {
    const link = forest[at];
    degree[from[link]]++;
    degree[to[link]]++;
    lastLink[from[link]] ^= link;
    lastLink[to[link]] ^= link;
  }
  for (let start = 0; start < nodeCount; start++) {
    for (let node = start; degree[node] === 1 && !isTerminal[node];) {
      const link = lastLink[node];
      degree[node] = 0;
      node = graph.otherEnd(link, node);
      degree[node]--;
      lastLink[node] ^= link;
    }
  }
  let count = 0;
  for (let at = 0; at < forest.length; at++) {
    if (degree[from[forest[at]]] > 0 && degree[to[forest[at]]] > 0) forest[count++] = forest[at];
  }
  return forest.slice(0, count);
}
