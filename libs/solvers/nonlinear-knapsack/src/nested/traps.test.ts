import { readFileSync } from 'node:fs';
import { Random } from '@bracket/core';
import { expectSound, generateFrom, solveHere } from '@bracket/harness';
import { expect, test } from 'vitest';
import { growthOf } from './growth.ts';
import { nestedKnapsack, nestedKnapsackMax } from './problem.ts';
import { bruteForce } from './testing/brute-force.ts';

const constant = (value) => ({ kind: 'constant', value });
const linear = (slope) => ({ kind: 'linear', slope });
const instanceWith = (fields) => ({ problem: 'nested-knapsack', ...fields });
const solve = (fields, algorithm, options = {}) =>
  solveHere(nestedKnapsack, instanceWith(fields), { algorithm, ...options });
const algorithms = Object.keys(nestedKnapsack.algorithms);

test.each(['capacity-dp', 'approximation-sets'])(
  '%s claims nothing where DPab fails',
  async (name) => {
    const items = [
      { weight: 100, takeCost: constant(1) },
      { weight: 1, takeCost: constant(1000), leaveCost: linear(1) },
    ];
    const result = await solve({ capacity: 101, items }, name);
    expect(result).toMatchObject({ objective: 101, status: 'feasible', guarantee: null });
    expect(result.bound).toBeLessThanOrEqual(2);
    expect((await solve({ capacity: 101, items }, 'exact')).objective).toBe(2);
  },
);

test.each([
  [nestedKnapsack, 'leaveCost', 1.5],
  [nestedKnapsackMax, 'takeProfit', 0.5],
])(
  'DPab and EpsMin2 keep their promise with a constant side (%#)',
  async (problem, side, ratio) => {
    const instance = generateFrom(problem, {
      family: 'quadratic',
      parameters: { size: 60, range: 1e4 },
    });
    for (const item of instance.items) item[side] = constant(300 + item.weight / 20);
    const { objective } = await solveHere(problem, instance, { algorithm: 'primal-dp' });
    const full = await solveHere(problem, instance, { algorithm: 'capacity-dp' });
    expect(full).toMatchObject({ status: 'optimal', guarantee: 1, objective });
    for (const track of ['both', 'taken', 'left']) {
      const options = { algorithm: 'approximation-sets', epsilon: 0.5, parameters: { track } };
      const result = await solveHere(problem, instance, options);
      expect(result.guarantee).toBe(ratio);
      expect(result.stats.states).toBeLessThan(full.stats.states);
      expectSound(problem, instance, result, objective, 1e-9);
    }
  },
);

test('geometric rounding tells apart values far below 1', async () => {
  const items = [1, 2, 3].map((weight) => ({ weight: weight / 1e6 }));
  const fields = { items, capacity: 3e-6, takeCost: linear(1e-3), leaveCost: linear(1) };
  const { objective } = await solve(fields, 'geometric-rounding', { epsilon: 0.01 });
  expect(objective).toBe(3.004e-6);
});

test('growth is read from the data', () => {
  const through = (...points) => growthOf({ kind: 'piecewiseLinear', points });
  expect(growthOf({ kind: 'polynomial', coefficients: [1, 0, 2, 0] })).toBe(2);
  expect(through([0, 0], [2, 2], [3, 7])).toBe(5);
  expect(through([0, 0], [2, 0], [3, 7])).toBe(Infinity);
  expect(through([0, 4], [2, 4])).toBe(0);
});

test.each(algorithms)('%s heeds the capacity of a later item that is left', async (name) => {
  const items = [
    { weight: 5, capacity: 9, leaveCost: constant(7) },
    { weight: 9, capacity: 4 },
  ];
  expect((await solve({ items }, name)).solution).toEqual({ items: [] });
});

test.each(algorithms)('%s copes with long decimals and values past 2^53', async (name) => {
  const random = new Random(3);
  const items = Array.from({ length: 9 }, () => ({ weight: random.between(1, 1e9) }));
  const leaveCost = { kind: 'polynomial', coefficients: [0, 0, 0, 2] };
  const fields = { items, capacity: 2e9, takeCost: linear(1e17), leaveCost };
  const instance = nestedKnapsack.instance.parse(instanceWith(fields));
  expectSound(nestedKnapsack, instance, await solve(fields, name), bruteForce(instance), 1e-9);
});

test.each([nestedKnapsack, nestedKnapsackMax])(
  '$id: narrowing loses no optimum',
  async (problem) => {
    for (let seed = 0; seed < 12; seed++) {
      const parameters = { size: 24, range: 20_000, fill: 0.2 + seed / 15 };
      const instance = generateFrom(problem, { family: 'quadratic', parameters, seed });
      const { objective } = await solveHere(problem, instance, { algorithm: 'primal-dp' });
      expect(await solveHere(problem, instance)).toMatchObject({ status: 'optimal', objective });
    }
  },
);

test.each([
  [{ kind: 'linear', slope: -1, intercept: 5 }, /items\[0\]\.takeCost: must/],
  [
    {
      kind: 'piecewiseLinear',
      points: [
        [1, 1],
        [2, 2],
      ],
    },
    /points\[0\]\[0\]: the first point/,
  ],
  [{ kind: 'power', coefficient: 1, exponent: 400 }, /can pass 1e300/],
])('refuses the function %j', async (takeCost, message) => {
  await expect(solve({ items: [{ weight: 10, takeCost }] }, 'auto')).rejects.toThrow(message);
});

test.each(['chambers', 'dirt'])('the sample on %s is solved', async (name) => {
  const file = new URL(`../../../../../examples/nested-knapsack-${name}.json`, import.meta.url);
  const instance = nestedKnapsack.instance.parse(JSON.parse(readFileSync(file, 'utf8')));
  expect((await solveHere(nestedKnapsack, instance)).objective).toBeCloseTo(bruteForce(instance));
});

test('with whole costs of 1e12, a plan that is a few units off is not called optimal', async () => {
  const item = (weight, saving) => ({
    weight,
    takeCost: { kind: 'constant', value: 1e12 },
    leaveCost: { kind: 'constant', value: 1e12 + saving },
  });
  const items = [item(3, 4), item(2, 3), item(2, 2)];
  const instance = { problem: 'nested-knapsack', capacity: 4, items };
  const stopped = await solveHere(nestedKnapsack, instance, {}, { isCancelled: () => true });
  expect(stopped.status).toBe('feasible');
  for (const algorithm of ['auto', 'exact']) {
    const result = await solveHere(nestedKnapsack, instance, { algorithm });
    expect(result).toMatchObject({ status: 'optimal', objective: 3e12 + 4 });
  }
});
