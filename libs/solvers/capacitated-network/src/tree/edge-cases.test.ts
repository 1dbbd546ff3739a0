import { Limits, parse, Random, Search, sumOf } from '@bracket/core';
import { UnionFind } from '@bracket/graph';
import { generateFrom, solveHere } from '@bracket/harness';
import { loadHighs } from '@bracket/mip';
import { expect, test } from 'vitest';
import { prove } from './auto/solve.ts';
import { groupsOf } from './groups.ts';
import { mergeSubtrees } from './heuristics/esau-williams.ts';
import { Exchanges } from './heuristics/exchange.ts';
import { selectionWeights } from './heuristics/genetic.ts';
import { Savings } from './heuristics/savings.ts';
import { model } from './model.ts';
import { arcsOf } from './models/arcs.ts';
import { LoadRelaxation } from './models/load-relaxation.ts';
import { cheapestForest } from './models/subsets.ts';
import { multilevelCapacitatedTree as problem } from './problem.ts';
import { spanningBound } from './spanning-bound.ts';

const tree = (fields) => ({ problem: problem.id, root: 0, ...fields });
const edges = (...triples) => triples.map(([from, to, length]) => ({ from, to, length }));
const cables = (...pairs) => pairs.map(([capacity, cost]) => ({ capacity, cost }));
const solve = (instance, algorithm, parameters = {}) =>
  solveHere(problem, instance, { algorithm, parameters });
const layoutOf = (instance) => model(parse(problem.instance, instance)).data;
const formulations = ['scf', 'escf', 'mcf'];

const figure2 = tree({
  nodes: [
    [0, 0],
    [4, 0],
    [4, 3],
    [5, 3],
  ].map(([x, y], id) => ({ id, x, y })),
  cables: cables([1, 1], [3, 2]),
});

test("on the paper's Figure 2 the optimum is 14, and both enhanced LPs give 12.5", async () => {
  expect((await solve(figure2, 'exact')).objective).toBe(14);
  for (const name of ['escf', 'mcf'])
    expect((await solve(figure2, name, { lpOnly: true })).bound).toBeCloseTo(12.5, 6);
});

test('each formulation has a tighter LP than the one before', async () => {
  const instance = generateFrom(problem, { family: 'square', parameters: { size: 12 }, seed: 1 });
  const bounds = [];
  for (const name of formulations)
    bounds.push((await solve(instance, name, { lpOnly: true })).bound);
  expect(bounds[1]).toBeGreaterThan(bounds[0] + 0.1);
  expect(bounds[2]).toBeGreaterThan(bounds[1] + 0.1);
});

test("a relaxation gives the LP's bound, even where a cheap one is better", async () => {
  // The LP buys one and a half links to the root, and whole prices round that up.
  const instance = tree({
    edges: edges([1, 2, 0], [2, 3, 0], [3, 1, 0], [1, 0, 9], [2, 0, 9], [3, 0, 9]),
    cables: cables([2, 1]),
  });
  expect((await solve(instance, 'scf', { lpOnly: true })).bound).toBeCloseTo(14, 6);
  expect((await solve(instance, 'savings')).bound).toBe(18);
});

test('the spanning bound is the cheapest tree with enough links at the root', () => {
  const random = new Random(1);
  for (let run = 0; run < 60; run++) {
    const pairs = [1, 2, 3, 4, 5].flatMap((from) =>
      Array.from({ length: from }, (_, to) => [
        from,
        to,
        random.integer(0, to > 0 ? 9 : 30),
      ]).filter(([, to]) => to === from - 1 || random.chance(0.5)),
    );
    const capacity = random.integer(1, 3);
    let least = Infinity;
    const choose = (at, chosen) => {
      if (chosen.length < 5) {
        for (let next = at; next < pairs.length; next++) choose(next + 1, [...chosen, pairs[next]]);
        return;
      }
      const parts = new UnionFind(6);
      const degree = chosen.filter(([, to]) => to === 0).length;
      if (degree * capacity >= 5 && chosen.every(([from, to]) => parts.union(from, to)))
        least = Math.min(least, sumOf(chosen.map(([, , length]) => length)));
    };
    choose(0, []);
    const layout = layoutOf(tree({ edges: edges(...pairs), cables: cables([capacity, 1]) }));
    expect(spanningBound(layout, new Limits())).toBe(least);
  }
});

test.each([false, true])(
  'three thirds fit a capacity of 1 beside 1e9 (combined: %s)',
  async (combineCables) => {
    const instance = tree({
      nodes: [1 / 3, 1 / 3, 1 / 3, 1e9].map((demand, at) => ({ id: at + 1, demand })),
      edges: edges([1, 0, 10], [2, 1, 1], [3, 2, 1], [3, 0, 10], [4, 0, 1]),
      cables: cables([1, 1], [1e9, 50]),
      combineCables,
    });
    for (const name of ['exact', ...formulations])
      expect(await solve(instance, name), name).toMatchObject({ status: 'optimal', objective: 62 });
  },
);

test('the summary has a bill of materials', async () => {
  const { solution } = await solve(figure2, 'auto');
  expect(problem.view(parse(problem.instance, figure2), solution).summary.slice(1)).toEqual([
    'Cable 1 (capacity 1): length 4, cost 4.',
    'Cable 2 (capacity 3): length 5, cost 10.',
  ]);
});

test.each(formulations)('%s keeps capacities on inner links', async (name) => {
  const chain = tree({
    edges: edges([1, 0, 1], [2, 1, 1], [3, 2, 1]),
    cables: cables([1, 1], [3, 5]),
  });
  expect((await solve(chain, name)).objective).toBe(11);
});

test.each(formulations)('%s takes decimal demands and dominated cables', async (name) => {
  const nodes = [
    { id: 1, demand: 0.2 },
    { id: 2, demand: 0.9 },
  ];
  const instance = tree({
    nodes,
    edges: edges([1, 0, 1], [2, 1, 1]),
    cables: cables([1, 1], [2, 9], [3, 2]),
  });
  expect(await solve(instance, name)).toMatchObject({ status: 'optimal', objective: 3 });
});

test.each(formulations)('%s connects nodes with no demand', async (name) => {
  const nodes = [1, 2, 3].map((id) => ({ id, demand: 0 }));
  const instance = tree({
    nodes,
    edges: edges([1, 2, 1], [2, 3, 1], [3, 1, 1], [1, 0, 50]),
    cables: cables([1, 1]),
  });
  expect((await solve(instance, name, { lpOnly: true })).bound).toBe(52);
  expect(await solve(instance, name)).toMatchObject({ status: 'optimal', objective: 52 });
});

test('the arc test compares every cable', async () => {
  const links = edges([1, 0, 1], [2, 0, 1], [2, 1, 2], [3, 2, 1]);
  links[1].cableCosts = [{ cable: 2, cost: 100 }];
  const instance = tree({ edges: links, cables: cables([1, 1], [3, 2]) });
  expect(await solve(instance, 'escf')).toMatchObject({ status: 'optimal', objective: 7 });
});

test('selection weights are truncated, and equal if all costs are', () => {
  expect(selectionWeights([10, 12])).toEqual([4, 2]);
  expect(selectionWeights([5, 5])).toEqual([1, 1]);
  expect(selectionWeights([...Array(30).fill(1), 100]).at(-1)).toBe(0);
});

test('savings gives an upgraded link its cheapest cable in the end', async () => {
  const instance = tree({
    edges: edges([1, 0, 10], [2, 0, 30], [2, 1, 1]),
    cables: cables([1, 1], [2, 1.5], [9, 2]),
  });
  expect((await solve(instance, 'savings')).objective).toBe(16);
});

test('savings rehangs nodes inside a full subtree, but never an ancestor', async () => {
  const instance = tree({
    edges: edges([1, 0, 100], [2, 0, 110], [3, 0, 111], [2, 1, 10], [3, 1, 11], [3, 2, 1]),
    cables: cables([1, 1], [2, 1.2], [3, 1.5]),
  });
  const { solution, objective } = await solve(instance, 'savings');
  expect([objective, solution.links.map(({ to }) => to)]).toEqual([163, [0, 1, 2]]);
});

test('savings lays the largest cable on links to the root alone', async () => {
  // A second large cable, out to the six far nodes, would gain 10 and bar two gains of 10 each.
  const places = [0, 100, 100, 100, 100, 110, 110, 110, 110, 110, 110];
  const instance = tree({
    nodes: places.map((x, id) => ({ id, x, y: 0 })),
    cables: cables([1, 1], [3, 2], [10, 5]),
  });
  const layout = layoutOf(instance);
  const chained = new Savings(layout, new Limits(), { chains: true }).build(layout.terminals);
  expect([(await solve(instance, 'savings')).objective, chained.cost]).toEqual([540, 550]);
});

test('with one cable, or without a star, savings chains the largest cable', async () => {
  const path = edges([1, 0, 1], [2, 1, 1], [3, 2, 1]);
  const sparse = tree({ edges: path, cables: cables([1, 1], [3, 2]) });
  expect((await solve(sparse, 'savings')).objective).toBe(5);
  const nodes = [0, 1, 2, 3].map((x) => ({ id: x, x, y: 0 }));
  expect((await solve(tree({ nodes, cables: cables([3, 1]) }), 'savings')).objective).toBe(3);
});

test('multistart leaves no subtree as the noise laid it, if savings does better', async () => {
  // One cable takes all six, so no exchange of nodes gains.
  const places = [
    [0, 0],
    [1000, 0],
    [1001, 5],
    [1004, 9],
    [1009, 2],
    [1012, 7],
    [1006, -4],
  ];
  const instance = tree({
    nodes: places.map(([x, y], id) => ({ id, x, y })),
    cables: cables([1, 1], [6, 1.1]),
  });
  const plain = await solve(instance, 'savings');
  for (let seed = 0; seed < 5; seed++) {
    const options = { algorithm: 'multistart', parameters: { starts: 1 }, seed };
    expect((await solveHere(problem, instance, options)).objective).toBeLessThanOrEqual(
      plain.objective + 1e-9,
    );
  }
});

test('an exchange can open a subtree', () => {
  const layout = layoutOf(
    tree({ edges: edges([1, 0, 1], [2, 0, 1], [2, 1, 5]), cables: cables([2, 1]) }),
  );
  const groups = new Exchanges(layout, new Limits()).improve(
    groupsOf(layout, Int32Array.of(0, -1, 2)),
  );
  expect(groups.map(({ cost }) => cost)).toEqual([1, 1]);
});

test('a heuristic that keeps an artificial link answers unknown, not infeasible', async () => {
  const links = edges([1, 0, 1], [2, 1, 1], [3, 2, 1], [4, 0, 1]);
  const instance = tree({ edges: links, cables: cables([2, 1]) });
  expect((await solve(instance, 'savings')).status).toBe('unknown');
  expect((await solve(instance, 'auto')).status).toBe('infeasible');
});

test('a large sparse graph with no tree is proved infeasible', async () => {
  const path = Array.from({ length: 16 }, (_, at) => [at, at + 1, 1]);
  const instance = tree({ edges: edges(...path, [17, 0, 1]), cables: cables([15, 1]) });
  expect((await solve(instance, 'auto')).status).toBe('infeasible');
});

test('from a poor tree, the bound, the elimination and the MIP reach the subset optimum', async () => {
  await loadHighs();
  const random = new Random(1);
  for (let seed = 0; seed < Number(process.env.HARNESS_RUNS ?? 12); seed++) {
    const instance = generateFrom(problem, {
      family: 'square',
      parameters: { size: 7, root: 'random' },
      seed,
    });
    const unit = random.pick([1, 1, 40]);
    for (const node of instance.nodes) node.demand = random.integer(seed % 2, 3 * unit);
    instance.cables = cables([2 * unit, 1], [random.integer(3, 14) * unit, 1.5]);
    instance.combineCables = random.chance(0.3);
    if (seed % 4 === 3) {
      for (const node of instance.nodes)
        node.demand = node.id === 1 ? 1e9 : random.integer(1, 3) / 3;
      instance.cables = cables([1, 1], [2, 1.5], [1e9 + 1, 2.5]);
    }
    const layout = layoutOf(instance);
    const search = new Search({
      sense: 'min',
      isWhole: false,
      objective: (plan) => layout.costOf(plan),
    });
    search.offer(mergeSubtrees(layout, search.limits));
    const relaxation = new LoadRelaxation(
      layout,
      search,
      arcsOf(layout, search.limits),
      search.best,
    );
    prove(layout, search, relaxation);
    relaxation.dispose();
    const { cost } = cheapestForest(layout, layout.terminals, search.limits);
    expect(search.objective).toBeCloseTo(cost, 6);
    expect(search.bound).toBeCloseTo(cost, 6);
  }
});

test('with one cable, auto proves what the flow model proves', async () => {
  const instance = generateFrom(problem, {
    family: 'square',
    parameters: { size: 15, demandRange: 3 },
    seed: 2,
  });
  instance.cables = cables([5, 1]);
  const [ours, flow] = [await solve(instance, 'auto'), await solve(instance, 'escf')];
  expect([ours.status, flow.status]).toEqual(['optimal', 'optimal']);
  expect(ours.objective).toBeCloseTo(flow.objective, 6);
});

test.each([
  [{ nodes: [{ id: 0, x: 1 }] }, 'nodes[0].y: is missing'],
  [{ nodes: [{ id: 1, x: 1, y: 1 }] }, 'root: 0 is not in nodes'],
  [
    { edges: [{ from: 0, to: 1, length: 1, cableCosts: [{ cable: 7, cost: 1 }] }] },
    'cableCosts[0].cable: 7 is not in cables',
  ],
  [{ edges: [], cables: cables([1.5, 1]) }, 'cables[0].capacity'],
])('bad input is named (%#)', (fields, message) => {
  expect(() => parse(problem.instance, tree({ cables: cables([1, 1]), ...fields }))).toThrow(
    message,
  );
});
