import { positionsUpTo } from '@bracket/core';
import { Graph } from '@bracket/graph';
import type { Stage } from '../stage.ts';

/** A rooted problem on arcs: pay `offset`, the arcs of an arborescence, and the prizes left out. */
export interface Directed {
  readonly graph: Graph;
  /** A node's cost is on the arcs that enter it. */
  readonly costs: Float64Array;
  /** Not negative; `Infinity` marks a required node. */
  readonly prizes: Float64Array;
  readonly root: number;
  readonly offset: number;
  /** By node: its number in the stage, or -1 if it is artificial. */
  readonly origins: Int32Array;
}

/** Edge e becomes the arcs 2e and 2e + 1. `root` is a required node. */
export function rootedAt(stage: Stage, root: number): Directed {
  const graph = Graph.bidirected(stage.graph);
  const costs = new Float64Array(graph.linkCount);
  for (let arc = 0; arc < costs.length; arc++) {
    const head = graph.to[arc];
    costs[arc] = head === root ? Infinity : stage.costs[arc >> 1] - Math.min(0, stage.prizes[head]);
  }
  const prizes = stage.prizes.map((prize) => Math.max(0, prize));
  const offset = prizes.reduce(
    (rest, prize) => (prize < Infinity ? rest - prize : rest),
    stage.base,
  );
  return { graph, costs, prizes, root, offset, origins: positionsUpTo(graph.nodeCount) };
}

/**
 * For a stage with no required node. An artificial root has an arc to each of `starts`, and an
 * artificial required node has one from each, so that the tree is not empty. The former follow the
 * stage's own arcs, and cost a `toll` that is refunded once. Any toll gives a relaxation; at the
 * value of a known tree, a second start never pays.
 */
export function withArtificialRoot(stage: Stage, starts: Int32Array, cutoff: number): Directed {
  const inner = rootedAt(stage, -1);
  const { nodeCount: root, linkCount } = inner.graph;
  const toll = Math.max(0, cutoff - inner.offset);
  const sinkArcs = linkCount + starts.length;
  const from = new Int32Array(sinkArcs + starts.length).fill(root);
  const to = new Int32Array(from.length).fill(root + 1);
  const costs = new Float64Array(from.length).fill(toll, linkCount, sinkArcs);
  from.set(inner.graph.from);
  from.set(starts, sinkArcs);
  to.set(inner.graph.to);
  to.set(starts, linkCount);
  costs.set(inner.costs);
  const prizes = new Float64Array(root + 2).fill(Infinity);
  prizes.set(inner.prizes);
  return {
    graph: Graph.directed({ nodeCount: root + 2, from, to }),
    costs,
    prizes,
    root,
    offset: inner.offset - toll,
    origins: positionsUpTo(root + 2).fill(-1, root),
  };
}

/** Drops the closed arcs and the nodes that none enters. Gives nothing if such a node is required. */
export function compacted(problem: Directed): Directed | undefined {
  const { graph, costs, prizes, root } = problem;
  const places = new Int32Array(graph.nodeCount).fill(-1);
  for (let arc = 0; arc < costs.length; arc++) if (costs[arc] < Infinity) places[graph.to[arc]] = 0;
  places[root] = 0;
  let { offset } = problem;
  let nodeCount = 0;
  const keptPrizes = new Float64Array(graph.nodeCount);
  const origins = new Int32Array(graph.nodeCount);
  for (let node = 0; node < graph.nodeCount; node++) {
    if (places[node] < 0) offset += prizes[node];
    else {
      keptPrizes[nodeCount] = prizes[node];
      origins[nodeCount] = problem.origins[node];
      places[node] = nodeCount++;
    }
  }
  if (offset === Infinity) return undefined;
  const from = new Int32Array(costs.length);
  const to = new Int32Array(costs.length);
  const keptCosts = new Float64Array(costs.length);
  let count = 0;
  for (let arc = 0; arc < costs.length; arc++) {
    if (costs[arc] === Infinity || places[graph.from[arc]] < 0) continue;
    from[count] = places[graph.from[arc]];
    to[count] = places[graph.to[arc]];
    keptCosts[count++] = costs[arc];
  }
  return {
    graph: Graph.directed({ nodeCount, from: from.subarray(0, count), to: to.subarray(0, count) }),
    costs: keptCosts.subarray(0, count),
    prizes: keptPrizes.subarray(0, nodeCount),
    root: places[root],
    offset,
    origins: origins.subarray(0, nodeCount),
  };
}
