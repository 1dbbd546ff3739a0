import { positionOfGreatest, positionsUpTo, type Limits } from '@bracket/core';
import { IndexedHeap, ShortestPaths, spanningForest, type Graph } from '@bracket/graph';
import type { DirectedModel } from '../directed-model.ts';
import { Ledger } from '../ledger.ts';
import type { PhasedNetwork, Plan } from '../network.ts';

/** Faria et al. 2020, Algorithm 3: a plan from a point of the LP. */
export function roundPoint(
  network: PhasedNetwork,
  directed: DirectedModel,
  values: Float64Array,
  limits: Limits,
): Plan {
  const { graph, costs, root } = network;
  const { nodes, arcs, origins, periods } = directed;
  const sharesBy = (period: number) =>
    network.ideals.map((_, node) => nodes.valueAt(values, node, period));
  const shares = sharesBy(periods.length - 1);
  const start = root >= 0 ? root : positionOfGreatest(sharesBy(0));
  const lengths = new Float64Array(graph.linkCount).fill(1);
  origins.forEach((origin, arc) => {
    for (const period of origin < 0 ? [] : periods) {
      const built = arcs.valueAt(values, arc, period) - arcs.valueAt(values, arc, period - 1);
      lengths[origin >> 1] = Math.max(0, Math.min(lengths[origin >> 1], 1 - built));
    }
  });
  const promising = positionsUpTo(graph.nodeCount).filter(
    (node) => node === start || shares[node] >= 0.5,
  );
  const members = withPaths(graph, promising, lengths, limits);
  const inner = positionsUpTo(graph.linkCount).filter(
    (edge) => members.has(graph.from[edge]) && members.has(graph.to[edge]),
  );
  return grow(network, start, new Set(spanningForest(graph, costs[0], inner)), shares, limits);
}

/** The nodes, and those on the paths of their distance network's spanning tree (Mehlhorn 1988). */
function withPaths(
  graph: Graph,
  nodes: Int32Array,
  lengths: Float64Array,
  limits: Limits,
): Set<number> {
  const { from, to, nodeCount } = graph;
  const { source, distance, previous } = new ShortestPaths(graph.outgoing).run(
    nodes,
    lengths,
    limits,
  );
  const cells = {
    nodeCount,
    from: from.map((node) => source[node]),
    to: to.map((node) => source[node]),
  };
  const bridges = lengths.map((length, edge) => distance[from[edge]] + length + distance[to[edge]]);
  const members = new Set(nodes);
  for (const edge of spanningForest(cells, bridges)) {
    for (const end of [from[edge], to[edge]]) {
      for (let node = end; !members.has(node); node = previous[node]) members.add(node);
    }
  }
  return members;
}

/** Fills each period in turn, with the nodes of the highest share that the tree can reach. */
function grow(
  network: PhasedNetwork,
  start: number,
  tree: Set<number>,
  shares: Float64Array,
  limits: Limits,
): Plan {
  const { first, neighbour, link } = network.graph.outgoing;
  const ledger = new Ledger(network);
  const heap = new IndexedHeap(shares.length);
  const via = new Int32Array(shares.length).fill(-1);
  const [nodes, periods]: number[][] = [[], []];
  let waiting = [start];
  for (const period of network.costs.keys()) {
    for (const node of waiting) heap.set(node, -shares[node]);
    waiting = [];
    for (let node = heap.pop(); node >= 0; node = heap.pop()) {
      limits.spend(30);
      if (node !== start && !ledger.fits(via[node], period)) {
        waiting.push(node);
        continue;
      }
      if (node !== start) ledger.draw(via[node], period);
      nodes.push(node);
      periods.push(period);
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (!tree.has(link[slot]) || link[slot] === via[node]) continue;
        via[neighbour[slot]] = link[slot];
        heap.set(neighbour[slot], -shares[neighbour[slot]]);
      }
    }
  }
  return {
    nodes: Int32Array.from(nodes),
    edges: Int32Array.from(nodes, (node) => via[node]),
    periods: Int32Array.from(periods),
  };
}
