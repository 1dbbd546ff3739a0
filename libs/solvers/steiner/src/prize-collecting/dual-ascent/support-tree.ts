import { integersAt, type Limits } from '@bracket/core';
import { ShortestPaths, traverse, Graph } from '@bracket/graph';
import type { PrizeTree } from '../network.ts';
import type { Stage } from '../stage.ts';
import type { Dual } from './ascent.ts';
import type { Directed } from './directed.ts';

/**
 * The shortest-path heuristic on the saturated arcs: from `start`, attaches the nearest customer
 * until none can be reached. Gives the nodes by their numbers in the stage.
 */
export function supportNodes(problem: Directed, dual: Dual, start: number, limits: Limits) {
  const { graph, costs, prizes, origins } = problem;
  const lengths = new Float64Array(costs.length);
  for (let arc = 0; arc < costs.length; arc++) {
    lengths[arc] = dual.reduced[arc] === 0 ? costs[arc] : Infinity;
  }
  const paths = new ShortestPaths(graph.outgoing);
  const isIn = new Uint8Array(graph.nodeCount);
  const nodes = [origins[start]];
  isIn[start] = 1;
  paths.addSource(start);
  for (let node = paths.takeNext(); node >= 0; node = paths.takeNext()) {
    limits.spend(30);
    if (origins[node] < 0) continue;
    if (isIn[node] || prizes[node] === 0) {
      paths.expand(node, lengths);
      continue;
    }
    for (let step = node; !isIn[step];) {
      const previous = paths.previous[step];
      isIn[step] = 1;
      nodes.push(origins[step]);
      paths.addSource(step);
      step = previous;
    }
  }
  return new Int32Array(nodes);
}

/** By node of `problem`: its parent when `tree` hangs from the root, or -1. */
export function guideOf(stage: Stage, tree: PrizeTree, problem: Directed): Int32Array {
  const { nodeCount, from, to } = stage.graph;
  const { origins, root } = problem;
  const ends = {
    nodeCount,
    from: integersAt(from, tree.edges),
    to: integersAt(to, tree.edges),
  };
  const top = origins[root] >= 0 ? origins[root] : tree.nodes[0];
  const { parent } = traverse(Graph.undirected(ends).outgoing, [top]);
  const places = new Int32Array(nodeCount).fill(-1);
  origins.forEach((origin, node) => (places[origin] = node));
  return origins.map((origin) =>
    origin >= 0 && parent[origin] >= 0 ? places[parent[origin]] : -1,
  );
}
