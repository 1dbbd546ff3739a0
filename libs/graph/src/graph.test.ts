import { positionsUpTo, Random, sumAt } from '@bracket/core';
import { expect, test } from 'vitest';
import {
  CutFinder,
  Graph,
  IndexedHeap,
  MaxFlow,
  ShortestPaths,
  sortByKey,
  spanningArborescence,
  spanningForest,
  traverse,
} from './index.ts';

/** Small graphs with loops, parallel links, ties, free links and unreachable nodes. */
function* samples(count, kind = 'directed') {
  const random = new Random(1);
  for (let run = 0; run < count; run++) {
    const nodeCount = random.integer(2, 7);
    const length = random.integer(0, 16);
    const ends = () => Int32Array.from({ length }, () => random.integer(0, nodeCount - 1));
    const costs = Float64Array.from({ length }, () => random.integer(0, 5));
    yield { graph: Graph[kind]({ nodeCount, from: ends(), to: ends() }), costs, random };
  }
}

function bellmanFord({ nodeCount, from, to }, costs, sources) {
  const distance = new Float64Array(nodeCount).fill(Infinity);
  for (const source of sources) distance[source] = 0;
  for (let round = 0; round < nodeCount; round++) {
    costs.forEach(
      (cost, arc) => (distance[to[arc]] = Math.min(distance[to[arc]], distance[from[arc]] + cost)),
    );
  }
  return distance;
}

function cheapestArborescence(graph, costs) {
  const [, ...nodes] = traverse(graph.outgoing, [0]).order;
  const extend = (arcs) => {
    if (arcs.length < nodes.length) {
      const entering = [...positionsUpTo(graph.linkCount)].filter(
        (arc) => graph.to[arc] === nodes[arcs.length],
      );
      return Math.min(...entering.map((arc) => extend([...arcs, arc])));
    }
    const { order } = traverse(graph.outgoing, [0], (arc) => arcs.includes(arc));
    return order.length > nodes.length ? sumAt(costs, arcs) : Infinity;
  };
  return extend([]);
}

function minimumCut({ nodeCount, from, to, isDirected }, capacities) {
  let least = Infinity;
  for (let side = 2; side < 2 ** nodeCount; side += 4) {
    const enters = (tail, head) => !((side >> tail) & 1) && (side >> head) & 1;
    const crossing = capacities.filter(
      (_, at) => enters(from[at], to[at]) || (!isDirected && enters(to[at], from[at])),
    );
    least = Math.min(
      least,
      crossing.reduce((a, b) => a + b, 0),
    );
  }
  return least;
}

test('the heap gives the least key through changes and removals', () => {
  const random = new Random(2);
  const heap = new IndexedHeap(60);
  const keys = new Map();
  for (let step = 0; step < 5000; step++) {
    const item = random.chance(0.2) ? heap.pop() : -1;
    if (item >= 0) expect(keys.get(item)).toBe(Math.min(...keys.values()));
    keys.delete(item);
    const other = random.integer(0, 59);
    if (random.chance(0.2)) {
      heap.remove(other);
      keys.delete(other);
    } else {
      keys.set(other, random.integer(0, 40));
      heap.set(other, keys.get(other));
    }
    expect([heap.size, heap.minKey]).toEqual([keys.size, Math.min(...keys.values())]);
  }
});

test.each([0, 5, 13, 30, 1000])('sorting %i items is stable', (length) => {
  const random = new Random(3);
  const keys = Array.from({ length }, () => random.integer(0, 20));
  expect(sortByKey(positionsUpTo(length), keys)).toEqual(
    positionsUpTo(length).sort((a, b) => keys[a] - keys[b] || a - b),
  );
});

test('a search that is paused and given another source ends with true distances and cells', () => {
  for (const { graph, costs, random } of samples(300)) {
    const paths = new ShortestPaths(graph.outgoing).run([1], costs);
    paths.reset();
    paths.addSource(0);
    paths.settleAll(costs, undefined, random.integer(0, 6));
    paths.addSource(1);
    paths.settleAll(costs);
    expect(paths.distance).toEqual(bellmanFord(graph, costs, [0, 1]));
    for (const node of paths.reached) {
      expect(sumAt(costs, paths.pathTo(node))).toBe(paths.distance[node]);
      expect(bellmanFord(graph, costs, [paths.source[node]])[node]).toBe(paths.distance[node]);
    }
  }
});

test("Edmonds' arborescence is the cheapest", () => {
  for (const { graph, costs } of samples(600)) {
    const arcs = spanningArborescence(graph, costs, 0).filter((arc) => arc >= 0);
    const reach = traverse(graph.outgoing, [0], (arc) => arcs.includes(arc));
    expect(reach.isReached).toEqual(traverse(graph.outgoing, [0]).isReached);
    expect(sumAt(costs, arcs)).toBe(cheapestArborescence(graph, costs));
  }
});

test('a spanning forest costs as much as the arborescence of the bidirected graph', () => {
  for (const { graph, costs } of samples(200, 'undirected')) {
    const { isReached } = traverse(graph.outgoing, [0]);
    const edges = spanningForest(graph, costs).filter((edge) => isReached[graph.from[edge]]);
    const doubled = Float64Array.from([...costs].flatMap((cost) => [cost, cost]));
    const arcs = spanningArborescence(Graph.bidirected(graph), doubled, 0).filter(
      (arc) => arc >= 0,
    );
    expect(sumAt(costs, edges)).toBe(sumAt(doubled, arcs));
  }
});

test.each(['directed', 'undirected'])(
  'a %s flow, resumed or repeated, meets the least cut',
  (kind) => {
    for (const { graph, costs } of samples(300, kind)) {
      const flow = new MaxFlow(graph);
      flow.setCapacities(costs);
      expect(flow.push(0, 1, 2) + flow.push(0, 1)).toBe(minimumCut(graph, costs));
      flow.clear();
      expect(flow.push(0, 1)).toBe(minimumCut(graph, costs));
    }
  },
);

test('cuts are found just when one is violated, and each is a violated cut', () => {
  for (const { graph, costs } of samples(400)) {
    const values = costs.map((cost) => cost / 8);
    const finder = new CutFinder(graph);
    finder.load(values);
    const cuts = finder.violated(0, 1);
    expect(cuts.length > 0).toBe(minimumCut(graph, values) < 1);
    for (const cut of cuts) {
      expect(sumAt(values, cut)).toBeLessThan(1);
      expect(traverse(graph.outgoing, [0], (arc) => !cut.includes(arc)).isReached[1]).toBe(0);
    }
  }
});

test('a path of 100,000 nodes needs no deep stack', () => {
  const from = positionsUpTo(99_999);
  const graph = Graph.bidirected({ nodeCount: 100_000, from, to: from.map((node) => node + 1) });
  const costs = Float64Array.from(positionsUpTo(graph.linkCount), (arc) => (arc % 2 ? 1 : 2));
  expect(sumAt(costs, spanningArborescence(graph, costs, 0).subarray(1))).toBe(199_998);
  const flow = new MaxFlow(graph);
  flow.setCapacities(costs);
  expect(flow.push(0, 99_999)).toBe(2);
});
