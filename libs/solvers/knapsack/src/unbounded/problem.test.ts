import { Limits, Random, Search } from '@bracket/core';
import { amounts, solveHere, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { depthFirst } from './exact/depth-first.ts';
import { StepOff } from './exact/step-off.ts';
import { scheme } from './fptas/scheme.ts';
import { greedy } from './greedy.ts';
import { unboundedKnapsack } from './problem.ts';
import { totalOf } from './supply.ts';
import { bruteForce } from './testing/brute-force.ts';

const problem = 'unbounded-knapsack';

const instances = fc
  .tuple(amounts, amounts)
  .chain(([profit, weight]) =>
    fc.record({
      problem: fc.constant(problem),
      items: fc.array(fc.record({ profit, weight }), { maxLength: 5 }),
      capacity: fc.array(weight, { maxLength: 5 }).map((parts) => parts.reduce((a, b) => a + b, 0)),
    }),
  )
  .filter(({ items, capacity }) => items.every(({ weight }) => !weight || capacity < 15 * weight));

testProblem(unboundedKnapsack, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  middling: [
    { family: 'all-scales', parameters: { size: 40, lightest: 9000, capacity: 150_000 } },
    { family: 'inverse-strongly-correlated', parameters: { size: 30, capacity: 230_000 } },
  ],
  large: {
    family: 'all-scales',
    parameters: { size: 5000, lightest: 2e6, range: 1e9, capacity: 1e9 },
  },
  algorithms: {
    dp: {
      suits: ({ capacity }) => capacity < 1e6,
      large: { family: 'subset-sum', parameters: { size: 5000 } },
    },
  },
});

const solve = (items, capacity, options = {}) =>
  solveHere(unboundedKnapsack, { problem, items, capacity }, options);

/** Near-equal ratios and many ties, where bounds prune little. */
function closeRatios(random) {
  const lightest = random.integer(2, 200);
  const items = Array.from({ length: random.integer(2, 7) }, () => {
    const weight = random.integer(lightest, 3 * lightest);
    return { weight, profit: 5 * weight + random.integer(-3, 3) };
  });
  return { items, capacity: random.integer(3 * lightest, 30 * lightest) };
}

const supplyOf = (items, capacity) => ({
  profits: Float64Array.from(items, (item) => item.profit),
  weights: Float64Array.from(items, (item) => item.weight),
  capacity,
});

const methods = {
  'the step-off': (supply, search) => new StepOff(supply, search, 0).advance(Infinity),
  'branch and bound': (supply, search) => [...depthFirst(supply, search, 0)],
};

test.each(Object.keys(methods))(
  '%s alone agrees with the table, also on huge weights',
  async (name) => {
    const random = new Random(1);
    for (let round = 0; round < Number(process.env.HARNESS_RUNS ?? 150); round++) {
      const { items, capacity } = closeRatios(random);
      const { objective: optimum } = await solve(items, capacity, { algorithm: 'dp' });
      const huge = items.map(({ profit, weight }, at) => ({ profit, weight: 1e8 * weight + at }));
      const supply =
        round % 10 > 0 ? supplyOf(items, capacity) : supplyOf(huge, 1e8 * capacity + 1e4);
      const objective = (counts) => totalOf(supply.profits, counts);
      const search = new Search({ sense: 'max', isWhole: true, objective });
      greedy(supply, search);
      expect(search.bound).toBeGreaterThanOrEqual(optimum);
      methods[name](supply, search);
      expect([search.objective, search.bound]).toEqual([optimum, optimum]);
      expect(totalOf(supply.weights, search.best)).toBeLessThanOrEqual(supply.capacity);
    }
  },
);

test('the scheme alone fits the capacity and keeps its ratio, and its rounding does lose', async () => {
  const random = new Random(2);
  let losses = 0;
  for (let round = 0; round < 200; round++) {
    const { items, capacity } = closeRatios(random);
    const { objective } = await solve(items, capacity);
    const { profits, weights } = supplyOf(items, capacity);
    const top = 3 + (round % 2);
    const counts = [...scheme({ profits, weights, capacity }, top, new Limits())].at(-1);
    expect(totalOf(weights, counts)).toBeLessThanOrEqual(capacity);
    expect(totalOf(profits, counts)).toBeGreaterThanOrEqual((1 - 2 ** (1 - top)) * objective);
    if (totalOf(profits, counts) < objective) losses++;
  }
  expect(losses).toBeGreaterThan(20);
});

test.each(['auto', 'exact', 'greedy', 'dp', 'fptas'])(
  '%s meets the edge cases',
  async (algorithm) => {
    const outcome = async (items, capacity) => {
      const { status, objective } = await solve(items, capacity, { algorithm });
      return status === 'unbounded' ? status : objective;
    };
    expect(await outcome([{ profit: 1, weight: 0.1 }], 0.3)).toBe(3);
    expect(
      await outcome(
        [
          { profit: 1e6, weight: 11 },
          { profit: 1, weight: 5 },
        ],
        10,
      ),
    ).toBe(2);
    expect(await outcome([{ profit: 0, weight: 0 }], 10)).toBe(0);
    expect(await outcome([{ profit: 1, weight: 0 }], 0)).toBe('unbounded');
  },
);

test('the scheme does not join two pieces that fit only one at a time', () => {
  const supply = { profits: Float64Array.of(6, 4), weights: Float64Array.of(6, 5), capacity: 10 };
  expect(totalOf(supply.profits, [...scheme(supply, 3, new Limits())].at(-1))).toBe(8);
});

test('counts run into the billions', async () => {
  const items = [
    { profit: 11, weight: 7 },
    { profit: 7.5, weight: 5 },
  ];
  const { status, solution } = await solve(items, 7e12 + 3);
  expect(status).toBe('optimal');
  expect(solution.items).toEqual([
    { id: 1, count: 1e12 - 1 },
    { id: 2, count: 2 },
  ]);
});

test('thirds fill a whole capacity, unless there are too many to count exactly', async () => {
  expect(await solve([{ profit: 1, weight: 1 / 3 }], 1000)).toMatchObject({
    objective: 3000,
    status: 'optimal',
  });
  await expect(solve([{ profit: 1, weight: 1 / 3 }], 1e12)).rejects.toThrow(/too many digits/);
  await expect(solve([{ profit: 1e9, weight: 1 }], 1e9)).rejects.toThrow(/total profit can reach/);
});
