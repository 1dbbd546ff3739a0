import { parse } from '@bracket/core';
import { generateFrom, solveHere } from '@bracket/harness';
import { describe, expect, test } from 'vitest';
import { convexStochasticDp } from '../general/problem.ts';
import { stochasticInventory } from '../inventory/problem.ts';

const inventory = (parameters) =>
  generateFrom(stochasticInventory, { family: 'uniform', parameters });
const linear = (slope) => ({ kind: 'linear', slope });
const square = { kind: 'power', coefficient: 1, exponent: 2 };

describe.each(['fptas-step', 'fptas-slope', 'fptas'])('%s', (algorithm) => {
  async function expectWithin(instance, epsilon) {
    const exact = await solveHere(stochasticInventory, instance, { algorithm: 'exact' });
    const result = await solveHere(stochasticInventory, instance, { algorithm, epsilon });
    expect(result.bound).toBeLessThanOrEqual(exact.objective);
    expect(result.objective).toBeLessThanOrEqual(result.stats.approximateValue * (1 + 1e-12));
    expect(result.stats.approximateValue).toBeLessThanOrEqual((1 + epsilon) * exact.objective);
    return { ...result.stats, optimum: exact.objective };
  }

  test('still approximates over 60 periods, where 1 + ε/2^(T+1) is 1', async () => {
    const { approximateValue, optimum } = await expectWithin(
      inventory({ size: 60, range: 30 }),
      0.5,
    );
    expect(approximateValue).toBeGreaterThan(optimum * (1 + 1e-7));
  });

  test('takes probabilities whose common denominator is past any double', async () => {
    const instance = inventory({ size: 5, range: 50 });
    for (const { demand } of instance.periods)
      for (const entry of demand) entry.probability *= 1e90;
    await expectWithin(instance, 0.1);
  });

  test('finds a cost of exactly 0', async () => {
    const period = { demand: [{ value: 900, probability: 1 }], backlogCost: square };
    const instance = { problem: 'stochastic-inventory', periods: [period, period] };
    const result = await solveHere(stochasticInventory, instance, { algorithm });
    expect(result).toMatchObject({ status: 'optimal', objective: 0 });
  });

  test('avoids states from which a later limit cannot be kept', async () => {
    const instance = (initialState) => ({
      problem: 'convex-stochastic-dp',
      initialState,
      periods: [
        { action: { min: 0, max: 5 }, actionCost: linear(9), outcomes: [{ probability: 1 }] },
        {
          action: { min: 0, max: 2 },
          nextState: { min: 0 },
          outcomes: [{ probability: 1e-9, shift: -6 }, { probability: 1 }],
        },
      ],
    });
    expect((await solveHere(convexStochasticDp, instance(0), { algorithm })).objective).toBe(36);
    expect((await solveHere(convexStochasticDp, instance(-2), { algorithm })).status).toBe(
      'infeasible',
    );
  });
});

test('cubic costs past 2^53 keep the bound below every policy', async () => {
  const instance = inventory({ size: 3, range: 1e9, outcomes: 3, exponent: 3 });
  const rough = await solveHere(stochasticInventory, instance, {
    algorithm: 'fptas',
    epsilon: 0.1,
  });
  const fine = await solveHere(stochasticInventory, instance, { epsilon: 1e-5 });
  expect(fine.objective).toBeGreaterThan(2 ** 53);
  expect(fine.gap).toBeLessThanOrEqual(1e-5);
  expect(rough.bound).toBeLessThanOrEqual(fine.objective);
  expect(fine.bound).toBeLessThanOrEqual(rough.objective);
});

test('a slight bend near the cheap end of a wide range is not lost in rounding', async () => {
  const through = (...points) => ({ kind: 'piecewiseLinear', points });
  const outcomes = [{ probability: 1 }];
  const periods = [
    { action: { min: 0, max: 1e12 }, actionCost: through([0, 10], [1, 0], [2, 0]), outcomes },
    {
      action: { min: 0, max: 0 },
      stateCost: through([0, 0], [1, 0.99999], [2, 1.99999]),
      outcomes,
    },
  ];
  const instance = { problem: 'convex-stochastic-dp', periods };
  const result = await solveHere(convexStochasticDp, instance, { algorithm: 'exact' });
  expect(result).toMatchObject({ status: 'optimal', objective: 0.99999 });
  expect(result.bound).toBeLessThanOrEqual(0.99999);
});

test('actions that move nothing may be far too many to tabulate', async () => {
  const period = {
    action: { min: -1e14, max: 1e14 },
    actionCost: { ...square, center: 12_345.5 },
    outcomes: [{ probability: 1, actionFactor: 0 }],
  };
  const instance = { problem: 'convex-stochastic-dp', periods: [period] };
  const result = await solveHere(convexStochasticDp, instance, { algorithm: 'exact' });
  expect(result).toMatchObject({ status: 'optimal', objective: 0.25 });
});

test('linear costs are solved exactly, however wide the range', async () => {
  const instance = inventory({ size: 3, range: 1e9, outcomes: 3, exponent: 1 });
  expect((await solveHere(stochasticInventory, instance, { algorithm: 'exact' })).status).toBe(
    'optimal',
  );
});

test('a policy with too many states to follow is valued from above, and says so', async () => {
  const instance = inventory({ size: 12, range: 1e8, outcomes: 10 });
  const { stats, gap } = await solveHere(stochasticInventory, instance, { epsilon: 0.05 });
  expect(stats.objectiveIs).toBe('upper bound');
  expect(gap).toBeLessThanOrEqual(0.05);
});

test('a cost that is not convex is refused, with its place', () => {
  const holdingCost = {
    kind: 'piecewiseLinear',
    points: [
      [0, 0],
      [1, 5],
      [2, 6],
    ],
  };
  const periods = [{ demand: [{ value: 1, probability: 1 }], holdingCost }];
  expect(() =>
    parse(stochasticInventory.instance, { problem: 'stochastic-inventory', periods }),
  ).toThrow(/periods\[0\]\.holdingCost.*convex/);
});
