import { amounts, generateFrom, solveHere, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { smallNetworks } from '../trees/testing/small-networks.ts';
import { robustPrizeCollecting as problem } from './problem.ts';
import { bruteForce } from './testing/brute-force.ts';

const gamma = fc.constantFrom(0, 1, 2, 3, 0.5, 1.25, 2.1, 20);
const instances = amounts.chain((amount) => {
  const range = fc.tuple(amount, amount).map((ends) => ends.sort((a, b) => a - b));
  const limit = fc.tuple(amount, amount).map(([one, other]) => Number((one + other).toFixed(6)));
  const network = smallNetworks(
    fc.oneof(
      fc.constant({}),
      ...[0, 1].map(() => range.map(([prize, maxPrize]) => ({ prize, maxPrize }))),
    ),
    range.map(([cost, maxCost]) => ({ cost, maxCost })),
  );
  const goal = fc.oneof(
    fc.record({ variant: fc.constantFrom('penalty', 'net-worth') }),
    fc.record({ variant: fc.constant('budget'), budget: limit }),
    fc.record({ variant: fc.constant('quota'), quota: limit }),
  );
  return fc
    .tuple(network, goal, fc.record({ edgeGamma: gamma, nodeGamma: gamma }))
    .map((parts) => Object.assign({ problem: problem.id }, ...parts));
});

const middling = {
  size: 24,
  density: 1.6,
  customers: 10,
  prizeRange: 20,
  spread: 0.8,
  edgeGamma: 2.5,
  nodeGamma: 2,
};

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  runs: 25,
  middling: ['penalty', 'net-worth', 'budget', 'quota'].map((variant) => ({
    family: 'uniform-prizes',
    parameters: { ...middling, variant },
  })),
  large: { family: 'uniform-prizes', parameters: { size: 2000, customers: 500 } },
});

describe.each(['exact', 'branch-and-cut', 'decomposition'])('%s', (algorithm) => {
  const solve = (fields) => solveHere(problem, { problem: problem.id, ...fields }, { algorithm });
  const optimum = async (fields) => {
    const { status, objective } = await solve(fields);
    expect(status).toBe('optimal');
    return objective;
  };
  const sample = generateFrom(problem, {
    family: 'uniform-prizes',
    parameters: { ...middling, size: 12 },
  });
  const pair = (edges, prizes = { prize: 100 }) => ({
    root: 'r',
    nodes: [{ id: 'r' }, { id: 'a', ...prizes }],
    edges,
  });
  const link = (cost, maxCost) => ({ from: 'r', to: 'a', cost, maxCost });

  test('penalty and net worth swap ends', async () => {
    const total = (field) => sample.nodes.reduce((sum, node) => sum + node[field], 0);
    const at = (variant, nodeGamma) => optimum({ ...sample, variant, nodeGamma });
    expect(await at('net-worth', 0)).toBeCloseTo((await at('penalty', 10)) - total('maxPrize'), 9);
    expect(await at('net-worth', 10)).toBeCloseTo((await at('penalty', 0)) - total('prize'), 9);
  });

  test('the price of robustness rises, ever more slowly', async () => {
    const values = [];
    for (const edgeGamma of [0, 0.5, 1, 1.5]) values.push(await optimum({ ...sample, edgeGamma }));
    const rises = values.slice(1).map((value, at) => value - values[at]);
    expect(rises[2]).toBeGreaterThan(0);
    expect(rises[1]).toBeLessThanOrEqual(rises[0] + 1e-9);
    expect(rises[2]).toBeLessThanOrEqual(rises[1] + 1e-9);
  });

  test('a fractional gamma picks an edge that neither rounding of it does', async () => {
    const edges = [link(0, 20), link(6, 12), link(11, 11)];
    const chosen = async (edgeGamma) => (await solve({ ...pair(edges), edgeGamma })).solution.edges;
    expect([await chosen(0), await chosen(0.5), await chosen(1)]).toEqual([[1], [2], [3]]);
  });

  test('a gamma that is no short decimal', async () => {
    const fields = { ...pair([link(1, 4)]), edgeGamma: 1 / 3 };
    expect(await optimum(fields)).toBeCloseTo(2, 9);
    expect(await optimum({ ...fields, variant: 'budget', budget: 2 })).toBe(0);
    expect(await optimum({ ...fields, variant: 'budget', budget: 1.9999 })).toBeCloseTo(100, 9);
  });

  test('a net worth that is only noise keeps its bound', async () => {
    const { objective, bound } = await solve({
      ...pair([link(0.3, 0.3)], { prize: 0.1 + 0.2 }),
      variant: 'net-worth',
    });
    expect(bound).toBeLessThanOrEqual(-4e-17);
    expect(objective).toBeCloseTo(0, 12);
  });

  const star = (costs, prizes) => ({
    root: 0,
    nodes: [0, ...prizes].map((prize, id) => ({ id, prize })),
    edges: costs.map((cost, at) => ({ from: 0, to: at + 1, cost })),
  });

  test.each([
    [{ variant: 'penalty' }, 1e14, 1, 5],
    [{ variant: 'penalty' }, 1, 1e14, 5],
    [{ variant: 'net-worth' }, 1e14, 1, -2],
    [{ variant: 'budget', budget: 0.001 }, 1e14, 1, 4],
    [{ variant: 'budget', budget: 0.001 }, 1, 1e14, 3],
    [{ variant: 'quota', quota: 0.002 }, 1e14, 1, 6],
    [{ variant: 'quota', quota: 0.002 }, 7, 1e14, 6],
  ])(
    'tiny amounts count: %j beside a cost of %d and a prize of %d',
    async (goal, cost, prize, best) => {
      const tiny = (amount) => (amount < 1e14 ? amount / 3000 : amount);
      const fields = star([1, 5, cost].map(tiny), [3, 3, prize].map(tiny));
      expect(await optimum({ ...fields, ...goal })).toBeCloseTo(best / 3000, 12);
    },
  );

  test('three thirds meet a limit of 1 beside a billion', async () => {
    const thirds = [1 / 3, 1 / 3, 1 / 3, 1e9];
    expect(await optimum({ ...star(thirds, [5, 5, 5, 1]), variant: 'budget', budget: 1 })).toBe(1);
    expect(await optimum({ ...star([1, 1, 1, 9], thirds), variant: 'quota', quota: 1 })).toBe(3);
  });

  test('a huge range still decides a limit if only a fraction of it counts', async () => {
    const budget = { variant: 'budget', budget: 2, edgeGamma: 0.001 };
    expect(await optimum({ ...pair([link(1, 1e9)]), ...budget })).toBe(100);
    const quota = { variant: 'quota', quota: 2, nodeGamma: 0.999 };
    expect(await optimum({ ...pair([link(1, 1)], { maxPrize: 1e9 }), ...quota })).toBe(1);
  });

  test('a node whose prize may be 0 is a customer, with or without a root', async () => {
    const { root, ...unrooted } = { ...pair([link(1, 1)], { maxPrize: 5 }), nodeGamma: 1 };
    expect([await optimum({ ...unrooted, root }), await optimum(unrooted)]).toEqual([1, 0]);
  });

  test('two edges in a row deviate one at a time, and a free cycle is not built', async () => {
    const edges = ['rj', 'ja'].map(([from, to]) => ({ from, to, cost: 1, maxCost: 5 }));
    const cycle = ['xy', 'yz', 'zx'].map(([from, to]) => ({ from, to, cost: 0 }));
    const nodes = [...'rjaxyz'].map((id) => ({ id, prize: id === 'a' ? 9 : 0 }));
    const result = await solve({ root: 'r', nodes, edges: [...edges, ...cycle], edgeGamma: 1 });
    expect(result).toMatchObject({ objective: 6, solution: { edges: [1, 2] } });
  });
});

test('under a limit, exact takes the grid if it is small and the cuts if not', async () => {
  const parameters = { ...middling, size: 14, variant: 'budget', nodeGamma: 0 };
  const varied = generateFrom(problem, { family: 'uniform-prizes', parameters });
  const even = {
    ...varied,
    edges: varied.edges.map((edge) => ({ ...edge, maxCost: edge.cost + 2 })),
  };
  const { objective } = await solveHere(problem, even, { algorithm: 'branch-and-cut' });
  const result = await solveHere(problem, even);
  expect(result).toMatchObject({ status: 'optimal', objective });
  expect(result.stats.ordinaryProblems).toBeGreaterThan(0);
  expect((await solveHere(problem, varied)).stats.ordinaryProblems).toBeUndefined();
});

test.each([
  [{ variant: 'budget' }, /budget: is missing/],
  [{ quota: 3 }, /quota: has no meaning in the variant "penalty"/],
  [{ nodes: [{ id: 1, prize: 2, maxPrize: 1 }] }, /nodes\[0\]\.maxPrize: is less than prize/],
  [{ edges: [{ from: 1, to: 1, cost: 2, maxCost: 1 }] }, /edges\[0\]\.maxCost: is less than cost/],
])('refuses %j', async (fields, message) => {
  const instance = { problem: problem.id, nodes: [{ id: 1 }], edges: [], ...fields };
  await expect(solveHere(problem, instance)).rejects.toThrow(message);
});
