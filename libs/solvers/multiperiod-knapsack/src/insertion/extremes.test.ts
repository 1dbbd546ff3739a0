import { generateFrom, solveHere } from '@bracket/harness';
import { expect, test } from 'vitest';
import { generalizedIncrementalKnapsack } from '../generalized/problem.ts';
import { multiperiodKnapsack } from '../hard/problem.ts';
import { incrementalKnapsack } from '../incremental/problem.ts';

const problems = [
  [multiperiodKnapsack, (weight) => ({ weight, profit: 1, deadline: weight < 1 ? 1 : 2 }), 4],
  [incrementalKnapsack, (weight) => ({ weight, profit: 1 }), 7],
  [generalizedIncrementalKnapsack, (weight) => ({ weight, profits: [2, 1] }), 7],
];
const solve = (problem, items) =>
  solveHere(problem, {
    problem: problem.id,
    periods: [{ capacity: 1 }, { capacity: 2e12 }],
    items,
  });

test.each(problems)(
  'three thirds fit into 1 beside a huge weight (%#)',
  async (problem, itemOf, objective) => {
    const result = await solve(problem, [1 / 3, 1 / 3, 1 / 3, 1e9].map(itemOf));
    expect(result).toMatchObject({ status: 'optimal', objective });
  },
);

test.each(problems)('an excess that the grid hides is refused (%#)', async (problem, itemOf) => {
  await expect(solve(problem, [0.5, 0.500001, 1e12].map(itemOf))).rejects.toMatchObject({
    code: 'too-large',
  });
});

test.each([
  ['half-approximation', 'finished'],
  ['bounded-qptas', 'cancelled'],
  ['disjunctive-ptas', 'cancelled'],
])('%s ends or can be cancelled at a tiny epsilon', async (algorithm, stop) => {
  const [family] = Object.keys(incrementalKnapsack.families);
  const instance = generateFrom(incrementalKnapsack, { family, parameters: { size: 8 } });
  let polls = 0;
  const result = await solveHere(
    incrementalKnapsack,
    instance,
    { algorithm, epsilon: 1e-12, parameters: { shortcut: false } },
    { isCancelled: () => ++polls > 20 },
  );
  expect(result.stats.stop).toBe(stop);
});

test('weights far apart make many light buckets, but only a small LP', async () => {
  const items = [1, 1.25e14, 5e14, 7.5e14].map((weight) => ({ weight, profits: [2, 1] }));
  const periods = [{ capacity: 7e14 }, { capacity: 1.5e15 }];
  const result = await solveHere(
    generalizedIncrementalKnapsack,
    { problem: generalizedIncrementalKnapsack.id, periods, items },
    { algorithm: 'bounded-qptas', epsilon: 0.1, parameters: { shortcut: false } },
    // The 49,000 buckets, each open to every item, would need 50 MB.
    { hasRoomFor: (bytes) => bytes < 5e6 },
  );
  expect(result).toMatchObject({ objective: 7, stats: { stop: 'finished' } });
});
