import { Decimal } from '@bracket/core';
import { amounts, solveHere, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestOfAllPlans, loads } from '../insertion/testing/brute-force.ts';
import { generalTrials } from '../insertion/testing/trials.ts';
import { generalizedIncrementalKnapsack as problem } from './problem.ts';

const instances = fc.tuple(loads, amounts).chain(([{ weight, capacities }, profit]) => {
  const perPeriod = (value) =>
    fc.array(value, { minLength: capacities.length, maxLength: capacities.length });
  const item = fc.oneof(
    fc.record({ weight, profits: perPeriod(profit) }),
    fc.record({ weight, periodProfits: perPeriod(profit) }),
  );
  return fc.record({
    problem: fc.constant(problem.id),
    periods: fc.constant(capacities.map((capacity) => ({ capacity }))),
    items: fc.array(item, { maxLength: 6, size: 'max' }),
    ageFactors: fc.option(perPeriod(fc.constantFrom(0, 0.5, 1, 1.25, 1 / 3)), { nil: undefined }),
  });
});

const bruteForce = (instance) =>
  bestOfAllPlans(instance, (item, period) => {
    const { profits, periodProfits } = instance.items[item];
    const aged = (sum, profit, age) =>
      sum.plus(Decimal.of(profit).times(instance.ageFactors?.[age] ?? 1));
    return profits
      ? Decimal.of(profits[period])
      : periodProfits.slice(period).reduce(aged, Decimal.of(0));
  });

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  middling: [
    { family: 'varying', parameters: { size: 11, periods: 4 } },
    { family: 'varying', parameters: { size: 30, periods: 3 } },
  ],
  large: { family: 'varying', parameters: { size: 3000, periods: 10 } },
  tolerance: 2e-9,
  runs: 25,
  algorithms: generalTrials,
});

const of = (capacities, items) => ({
  problem: problem.id,
  periods: capacities.map((capacity) => ({ capacity })),
  items,
});

test.each(Object.keys(problem.algorithms))(
  '%s gives each item its best period, and ignores one that cannot fit',
  async (algorithm) => {
    const items = [
      { weight: 0, profits: [1, 2, 1] },
      { weight: 4, profits: [5, 8, 3] },
      { weight: 1e9, profits: [1e9, 1e9, 1e9] },
    ];
    const { solution } = await solveHere(problem, of([4, 4, 9], items), { algorithm });
    expect(solution.insertions).toEqual([
      { item: 1, period: 2 },
      { item: 2, period: 2 },
    ]);
  },
);

test.each([
  [of([5, 3], []), /periods\[1\]\.capacity: falls from 5 to 3, but capacities are cumulative/],
  [of([5], [{ weight: 1 }]), /items\[0\]: needs either profits or periodProfits/],
  [
    of([5, 6], [{ weight: 1, periodProfits: [1] }]),
    /items\[0\]\.periodProfits: has 1 entry for 2 periods/,
  ],
])('bad input is named (%#)', async (instance, message) => {
  await expect(solveHere(problem, instance)).rejects.toThrow(message);
});
