import { generateFrom, solveHere, testProblem } from '@bracket/harness';
import { expect, test } from 'vitest';
import { allExactTotals, smallInstances } from '../scores/testing/small.ts';
import { rectangularKnapsack } from './problem.ts';

const problem = 'rectangular-knapsack';
const ALGORITHMS = Object.keys(rectangularKnapsack.algorithms);
const of = (maxItems, profits) => ({
  problem,
  maxItems,
  items: profits.map((own) => ({ profits: own })),
});
const solve = (instance, options) => solveHere(rectangularKnapsack, instance, options);

testProblem(rectangularKnapsack, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: smallInstances(problem),
  bruteForce: (instance) =>
    Math.max(
      ...allExactTotals(instance).map((totals) => totals.reduce((a, b) => a.times(b)).toNumber()),
    ),
  middling: [
    { family: 'conflicting', parameters: { size: 40, range: 1e6 } },
    { family: 'conflicting', parameters: { size: 20, scores: 3 } },
    { family: 'uncorrelated', parameters: { size: 20, scores: 4 } },
    { family: 'partition', parameters: { size: 20, range: 1e5 } },
  ],
  large: { family: 'partition', parameters: { size: 200, range: 1e9, scores: 3 } },
});

test.each(ALGORITHMS)('%s takes an item once, and all if maxItems is more', async (algorithm) => {
  const { solution } = await solve(
    of(5, [
      [9, 9],
      [0, 0],
      [1, 0.5],
    ]),
    { algorithm, epsilon: 0.01 },
  );
  expect(solution.profits).toEqual([10, 9.5]);
});

test.each(['exact', 'dp'])('%s tells areas apart that doubles cannot', async (algorithm) => {
  const profits = [
    [1e9 + 2, 1e9 - 2],
    [1e9 + 1, 1e9 - 1],
    [1e9, 1e9],
    [1e9 - 1, 1e9 + 1],
  ];
  const { solution, status } = await solve(of(1, profits), { algorithm });
  expect([status, solution.items]).toEqual(['optimal', [3]]);
});

test('a decimal just under 1 has a bucket of its own', async () => {
  const options = { algorithm: 'fptas', epsilon: 0.01, parameters: { shortcut: false } };
  expect(
    (
      await solve(
        of(1, [
          [100, 0],
          [99, 0.9],
          [99.5, 0.5],
        ]),
        options,
      )
    ).solution.items,
  ).toEqual([2]);
});

test('the buckets lose something, and the totals stay true', async () => {
  const instance = generateFrom(rectangularKnapsack, {
    family: 'partition',
    parameters: { size: 20, range: 1e6 },
  });
  const optimum = (await solve(instance)).objective;
  for (const algorithm of ['fptas', 'multiobjective-fptas']) {
    const { objective, solution } = await solve(instance, {
      algorithm,
      epsilon: 0.5,
      parameters: { shortcut: false },
    });
    expect(objective).toBeLessThan(optimum);
    expect(objective).toBe(solution.profits[0] * solution.profits[1]);
  }
});

test("the paper's hard instance is settled without a table, though it cannot be balanced", async () => {
  const values = Array.from({ length: 400 }, (_, at) => 1 + ((at * at * 7919) % 10_007));
  values[0] += 1 - (values.reduce((a, b) => a + b) % 2);
  const [half, total] = [200, values.reduce((a, b) => a + b)];
  const base = half * Math.max(...values);
  const instance = of(
    half,
    values.map((value) => [base + half * value, base + total - half * value]),
  );
  const { status, solution } = await solve(instance, { algorithm: 'exact' });
  expect([status, Math.abs(solution.profits[0] - solution.profits[1])]).toEqual(['optimal', half]);
});

test('an item with too few scores is named', async () => {
  await expect(
    solve(
      of(1, [
        [1, 2, 3],
        [1, 2],
      ]),
    ),
  ).rejects.toThrow(/items\[1\]\.profits: has 2 scores/);
});
