import { judge, Limits, parse } from '@bracket/core';
import { amounts, generateFrom, solveHere, testProblem } from '@bracket/harness';
import { loadHighs } from '@bracket/mip';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { smallNetworks } from '../trees/testing/small-networks.ts';
import { allowancesOf } from './exact/allowances.ts';
import { PeriodBound } from './exact/period-bound.ts';
import { Proof } from './exact/proof.ts';
import { Scopes } from './exact/scopes.ts';
import { model } from './model.ts';
import { begin } from './network.ts';
import { multiperiodPrizeCollecting } from './problem.ts';
import { bruteForce } from './testing/brute-force.ts';

// The annealing finds the optimum of small instances first, and would hide a part that lacks it.
const { algorithms } = multiperiodPrizeCollecting;
const alone = (step, guarantee = 'exact') => ({
  ...algorithms.exact,
  guarantee,
  load: async () => async (network, search) => {
    if (!begin(network, search)) return;
    await loadHighs();
    step(network, search);
  },
});
const proofWith = (mostFlows) =>
  alone((network, search) =>
    new Proof(network, search, new Scopes(network, search.limits), mostFlows).advance(Infinity),
  );
const periods = alone((network, search) => {
  const bound = new PeriodBound(network, search);
  bound.advance(Infinity);
  bound.advance(Infinity);
}, null);
const problem = {
  ...multiperiodPrizeCollecting,
  algorithms: { ...algorithms, cuts: proofWith(0), flows: proofWith(Infinity), periods },
};

const instances = fc.tuple(amounts, fc.integer({ min: 1, max: 3 })).chain(([amount, count]) => {
  const each = (value) => fc.array(value, { minLength: count, maxLength: count });
  const byPeriod = fc.oneof(amount, each(amount));
  const limit = fc.tuple(amount, amount).map(([one, other]) => Number((one + other).toFixed(6)));
  const optional = { requiredKeys: [] };
  const network = smallNetworks(
    fc.oneof(
      fc.constant({}),
      fc.record({ prize: byPeriod }),
      fc.record({ prize: byPeriod, income: byPeriod }),
    ),
    fc.record({ cost: byPeriod, length: fc.nat(4) }),
  );
  const horizon = fc.record({
    periods: each(fc.record({ lengthLimit: fc.nat(6), budget: limit }, optional)),
    budgets: fc.array(
      fc.record({
        periods: fc.subarray([1, 2, 3].slice(0, count), { minLength: 1 }),
        budget: limit,
      }),
      { maxLength: 2 },
    ),
  });
  return fc.tuple(network, horizon).map(([{ nodes, edges, root }, rest]) => ({
    problem: problem.id,
    nodes,
    edges: edges.slice(0, 7),
    ...(root !== undefined && root % 2 === 0 && { root }),
    ...rest,
  }));
});

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  runs: 15,
  middling: [
    { family: 'sparse', parameters: { size: 12, customerShare: 0.4 } },
    { family: 'bipartite', parameters: { size: 4, customers: 5, degree: 2 } },
  ],
  large: { family: 'code-covering', parameters: { size: 7, alphabet: 2, periods: 4 } },
});

const instanceOf = (lengthLimits, nodes, edges, fields = {}) => ({
  problem: problem.id,
  periods: lengthLimits.map((lengthLimit) => ({ lengthLimit })),
  nodes: Object.entries(nodes).map(([id, own]) => ({ id, ...own })),
  edges: edges.map(([from, to, own]) => ({ from, to, cost: 1, length: 1, ...own })),
  ...fields,
});
const root = { root: 'r' };
const star = (costs, prizes, periods = [{}]) => ({
  problem: problem.id,
  root: 0,
  periods,
  nodes: [0, ...prizes].map((prize, id) => ({ id, prize })),
  edges: costs.map((cost, at) => ({ from: 0, to: at + 1, cost })),
});
const TINY = 1 / 3000;

describe.each(['exact', 'cuts', 'flows', 'branch-and-cut', 'suhl-hilbert'])('%s', (algorithm) => {
  test.each([
    [
      'a node is charged for its best period only',
      instanceOf([0, 0], { r: {}, a: { income: 3 } }, ['ra'], root),
      6,
    ],
    [
      'a chain is built over two periods',
      instanceOf([1, 1], { r: {}, a: {}, b: { prize: 9 } }, ['ra', 'ab'], root),
      2,
    ],
    [
      'a leaf is not built early and counted late',
      instanceOf([1, 0], { r: {}, a: { prize: [2, 9] } }, ['ra'], root),
      8,
    ],
    [
      'no second network starts later',
      instanceOf([5, 5], { a: { prize: 4 }, b: { prize: [0, 3] } }, []),
      3,
    ],
    ['the start may earn nothing', instanceOf([0, 1], { j: {}, a: { prize: [0, 9] } }, ['ja']), 1],
    [
      'the root need not be the first node',
      instanceOf([1], { a: { prize: 5 }, r: {} }, ['ar'], root),
      1,
    ],
    [
      'a budget spans periods that are apart',
      instanceOf([1, 0, 1], { r: {}, a: { prize: 5 }, b: { prize: 4 } }, ['ra', 'rb'], {
        ...root,
        budgets: [{ periods: [1, 3], budget: 1 }],
      }),
      5,
    ],
  ])('%s', async (_, instance, objective) => {
    expect(await solveHere(problem, instance, { algorithm })).toMatchObject({
      status: 'optimal',
      objective,
    });
  });

  test.each([
    [
      'three thirds fit a budget of 1 beside a billion',
      star([1 / 3, 1 / 3, 1 / 3, 1e9], [5, 5, 5, 0], [{ budget: 1 }]),
      1,
    ],
    [
      'and beside a budget that is as large',
      star(
        [1 / 3, 1 / 3, 1 / 3, 1e9],
        [[5, 0], [5, 0], [5, 0], 0],
        [{ budget: 1 }, { budget: 1e9 }],
      ),
      1,
    ],
    [
      'tiny costs count beside a huge one',
      star([TINY, 5 * TINY, 1e14], [3 * TINY, 3 * TINY, TINY]),
      5 * TINY,
    ],
    ['and beside a huge prize', star([TINY, 5 * TINY, TINY], [3 * TINY, 3 * TINY, 1e14]), 5 * TINY],
    [
      'a tiny loss by waiting is not rounded up',
      star([TINY, 1e13], [[1 / 8 + TINY, 1 / 8 - TINY], 0], [{ budget: 0 }, {}]),
      3 * TINY,
    ],
  ])('%s', async (_, instance, objective) => {
    expect(await solveHere(problem, instance, { algorithm })).toMatchObject({
      status: 'optimal',
      objective: expect.closeTo(objective, 12),
    });
  });
});

test('an overshoot too small for the grid is refused, not passed over', async () => {
  const [cost, prize] = [1 / 3 + 1e-8, [5, 0]];
  const instance = star(
    [cost, cost, cost, 1e9],
    [prize, prize, prize, 0],
    [{ budget: 1 }, { budget: 1e9 }],
  );
  await expect(solveHere(problem, instance)).rejects.toMatchObject({ code: 'too-large' });
});

test('a model leaves out dead ends, and parallel edges that lose on length and every cost', () => {
  const edges = [
    ['r', 'a', { cost: [2, 3] }],
    ['r', 'a', { cost: [2, 2] }],
    ['a', 'r', { cost: [2, 2] }],
    ['r', 'a', { cost: [3, 1] }],
    ['r', 'a', { cost: [4, 4], length: 0 }],
    'aj',
    'jk',
  ];
  const instance = instanceOf([9, 9], { r: {}, a: { prize: 9 }, j: {}, k: {} }, edges, root);
  const scope = new Scopes(model(parse(problem.instance, instance)).data, new Limits()).of();
  const isOpen = (edge) => scope.canBuild(2 * edge, 1) || scope.canBuild(2 * edge + 1, 1);
  expect([...edges.keys()].filter(isOpen)).toEqual([1, 3, 4]);
});

test.each([
  ['no more than its length can cost', 1, [3, 6, 8]],
  ['all of it if an edge has no length', 0, [8, 8, 8]],
])('of a shared budget, a period can spend %s', (_, length, totals) => {
  const edges = [
    ['r', 'a', { cost: 3, length: 2 }],
    ['r', 'b', { length }],
  ];
  const budgets = [{ periods: [1, 2, 3], budget: 8 }];
  const instance = instanceOf([2, 2, 2], { r: {}, a: {}, b: {} }, edges, { budgets });
  const [, money] = allowancesOf(model(parse(problem.instance, instance)).data);
  expect(money.totals).toEqual(totals);
});

test('the periods alone bound a dense graph within 5%', async () => {
  const parameters = { size: 4, alphabet: 3, periods: 8 };
  const instance = generateFrom(problem, { family: 'code-covering', parameters });
  const { objective } = await solveHere(problem, instance, { epsilon: 0.05 });
  const { bound } = await solveHere(problem, instance, { algorithm: 'periods' });
  expect(bound).toBeGreaterThanOrEqual(0.95 * objective);
  expect(bound).toBeLessThanOrEqual(objective);
});

test('lp-heuristic fills one period after another, and keeps to the root', async () => {
  const nodes = { r: {}, a: { income: 9 }, b: { income: 5 }, far: { income: 50 } };
  const { solution } = await solveHere(problem, instanceOf([1, 1], nodes, ['ra', 'ab'], root), {
    algorithm: 'lp-heuristic',
  });
  expect(solution.edges).toEqual([
    { id: 1, period: 1 },
    { id: 2, period: 2 },
  ]);
});

test('the verifier refuses a node that joins before its edge', () => {
  const instance = parse(problem.instance, instanceOf([1, 1], { r: {}, a: {} }, ['ra'], root));
  const plan = {
    nodes: [
      { id: 'r', period: 1 },
      { id: 'a', period: 1 },
    ],
    edges: [{ id: 1, period: 2 }],
  };
  expect(judge(problem, instance, plan).reason).toMatch(/by period 1 is not one tree/);
});

test.each([
  [{ nodes: [{ id: 'r', income: [1, 2, 3] }] }, /nodes\[0\]\.income: lists 3 of 2 periods/],
  [
    { budgets: [{ periods: [3], budget: 1 }] },
    /budgets\[0\]\.periods\[0\]: is 3, but the last period is 2/,
  ],
  [{ budgets: [{ periods: [1, 1], budget: 1 }] }, /periods\[1\]: period 1 is listed twice/],
])('refuses %j', async (fields, message) => {
  await expect(solveHere(problem, instanceOf([1, 1], { r: {} }, [], fields))).rejects.toThrow(
    message,
  );
});
