import { Decimal, Limits } from '@bracket/core';
import { amounts, generateFrom, solveHere, subsetsOf, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueOf } from '../stream/stream.ts';
import { sumsOf } from '../stream/testing/arbitraries.ts';
import { model } from './model.ts';
import { symmetricQuadraticKnapsack as knapsack } from './problem.ts';
import { roundedSweep } from './rounded-sweep.ts';

const problem = knapsack.id;

function bruteForce({ items, capacity, constant }) {
  const weightOf = (group) => Decimal.sum(group.map((item) => item.weight));
  const costOf = (group, price) =>
    group.reduce(
      (sum, item, at) => sum.plus(price(item, weightOf(group.slice(0, at)))),
      Decimal.of(0),
    );
  let best = Infinity;
  for (const taken of subsetsOf(items)) {
    if (!weightOf(taken).fits(capacity)) continue;
    const left = items.filter((item) => !taken.includes(item));
    const takenCost = costOf(taken, (item, before) => before.times(item.rate).plus(item.takeCost));
    const leftCost = costOf(left, (item, before) =>
      before.times(item.leaveRate ?? item.rate).plus(item.leaveCost),
    );
    best = Math.min(best, takenCost.plus(leftCost).plus(constant).toNumber());
  }
  return best;
}

testProblem(knapsack, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: fc
    .tuple(amounts, amounts, amounts, fc.boolean())
    .chain(([weight, rate, cost, isSkewed]) => {
      const skew = isSkewed ? { leaveRate: rate } : {};
      const item = fc.record({ weight, rate, takeCost: cost, leaveCost: cost, ...skew });
      return fc.record({
        problem: fc.constant(problem),
        capacity: sumsOf(weight),
        constant: cost,
        items: fc.array(item, { maxLength: 8 }),
      });
    }),
  bruteForce,
  tolerance: 1e-9,
  middling: [
    { family: 'uniform', parameters: { size: 30, range: 500 } },
    { family: 'uniform', parameters: { size: 18, range: 1e8 } },
  ],
  large: { family: 'uniform', parameters: { size: 1000, range: 1e6 } },
});

test('Eps ends within 2 n delta, with few states, when its upper bound is the optimum', async () => {
  for (let seed = 0; seed < 5; seed++) {
    const raw = generateFrom(knapsack, {
      family: 'uniform',
      parameters: { size: 20, range: 1e6 },
      seed,
    });
    const optimum = (await solveHere(knapsack, raw)).objective;
    const stream = model(knapsack.instance.parse(raw)).data;
    const rounding = { delta: optimum / 200, upper: optimum + 1, rest: () => 0 };
    const states = roundedSweep(stream, rounding, new Limits());
    expect(states.size).toBeLessThan(2000);
    expect(valueOf(stream, states.cheapest())).toBeLessThanOrEqual(optimum + 40 * rounding.delta);
  }
});

test('the scheme takes zero rates and weights beyond its intervals, and counts the constant once', async () => {
  const items = [
    { weight: 1e9, rate: 0, leaveCost: 1e6 },
    { weight: 1, rate: 5, takeCost: 3 },
    { weight: 2, rate: 7, leaveCost: 1 },
  ];
  const options = { algorithm: 'fptas', parameters: { shortcut: false } };
  const result = await solveHere(
    knapsack,
    { problem, capacity: 2e9, constant: 10, items },
    options,
  );
  expect(result).toMatchObject({ objective: 18, solution: { items: [1] } });
});

test('Eps keeps a state that only its rounding lifts above the upper bound', () => {
  const items = [{ weight: 1, rate: 1, takeCost: 10, leaveCost: 7 }];
  const stream = model(knapsack.instance.parse({ problem, capacity: 1, items })).data;
  const states = roundedSweep(stream, { delta: 2, upper: 7, rest: () => 0 }, new Limits());
  expect(valueOf(stream, states.cheapest())).toBe(7);
});

test('the dual program counts the new item against the capacity', async () => {
  const items = [{ weight: 5, rate: 1, leaveCost: 9 }];
  const result = await solveHere(
    knapsack,
    { problem, capacity: 4, items },
    { algorithm: 'dual-dp' },
  );
  expect(result).toMatchObject({ status: 'optimal', objective: 9 });
});

test('the scheme refuses rates that differ by side', async () => {
  const instance = { problem, capacity: 1, items: [{ weight: 1, rate: 1, leaveRate: 2 }] };
  await expect(solveHere(knapsack, instance, { algorithm: 'fptas' })).rejects.toThrow(/leaveRate/);
});
