import { Limits, parse, sumOf } from '@bracket/core';
import { amounts, solveHere, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Packing } from '../quadratic-load/packing.ts';
import { relax } from '../quadratic-load/relaxation.ts';
import { roundPairwise } from '../quadratic-load/rounding.ts';
import { bestSubset } from '../quadratic-load/testing/brute-force.ts';
import { model } from './model.ts';
import { convexQuadraticPacking } from './problem.ts';
import { weightOf } from './verify.ts';

const problem = 'convex-quadratic-packing';
const solve = (instance, options) => solveHere(convexQuadraticPacking, instance, options);
const marketOf = (instance) => model(parse(convexQuadraticPacking.instance, instance)).data;
const ofMatrix = (capacity, profits, matrix) => ({
  problem,
  capacity,
  matrix,
  items: profits.map((profit) => ({ profit })),
});

/** The capacity is the weight of some set, or a little off it. */
const instances = fc.tuple(amounts, amounts).chain(([profit, amount]) => {
  const loads = fc.array(fc.record({ resource: fc.integer({ min: 1, max: 3 }), amount }), {
    maxLength: 3,
  });
  const resource = fc.record({ coefficient: fc.constantFrom(0, 0.5, 1, 3) });
  return fc
    .record({
      items: fc.array(fc.record({ profit, loads }), { maxLength: 7, size: 'max' }),
      resources: fc.tuple(resource, resource, resource),
      count: fc.nat(5),
      share: fc.constantFrom(1, 1, 0.99, 1.2),
    })
    .map(({ items, resources, count, share }) => {
      const weight = weightOf({ items, resources }, [...items.keys()].slice(0, count));
      return { problem, items, resources, capacity: weight.times(share).toNumber() };
    });
});

testProblem(convexQuadraticPacking, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce: (instance) =>
    bestSubset(convexQuadraticPacking, instance, 'items', instance.items.length),
  middling: [
    { family: 'cores', parameters: { size: 16 } },
    { family: 'matrix', parameters: { size: 16 } },
  ],
  large: { family: 'cores', parameters: { size: 400 } },
  runs: 30,
  algorithms: { mip: { suits: ({ items }) => items.length <= 10 } },
});

test("greedy does as badly as the paper's Theorem 3 says, and promises only from depth 2", async () => {
  const ids = [1, 2, 3, 4];
  const on = (resource, amount, profit) => ({ profit, loads: [{ resource, amount }] });
  const items = [
    ...ids.map((id) => on(id, 3, 21)),
    ...ids.flatMap((id) => [on(id, 1, 5), on(id, 1, 5)]),
  ];
  const instance = { problem, capacity: 36, resources: ids.map((id) => ({ id })), items };
  const outcomes = [];
  for (const enumerate of [0, 1, 2]) {
    const { objective, guarantee } = await solve(instance, {
      algorithm: 'greedy',
      parameters: { enumerate },
    });
    outcomes.push([objective, guarantee]);
  }
  expect(outcomes).toEqual([
    [40, null],
    [56, null],
    [67, 0.3628],
  ]);
});

test('a step of the rounding leaves one fraction, and the weight as it was', () => {
  const market = marketOf(
    ofMatrix(
      9,
      [2, 1],
      [
        [2, 1],
        [1, 2],
      ],
    ),
  );
  const shares = Float64Array.of(0.5, 0.5);
  roundPairwise(market, new Packing(market), market.items, shares, new Limits());
  expect([...shares]).toEqual([1, 0.125]);
});

test('golden-ratio never rounds its start set away', async () => {
  const instance = ofMatrix(
    36,
    [10, 10, 10, 6],
    [2, 2, 2, 1].map((own) => [2, 2, 2, 1].map((other) => own * other)),
  );
  const objectiveAt = async (enumerate) =>
    (await solve(instance, { algorithm: 'golden-ratio', parameters: { enumerate } })).objective;
  expect([await objectiveAt(0), await objectiveAt(3)]).toEqual([26, 30]);
});

test('the relaxation is solved to nine digits, whichever constraint binds', () => {
  const solveTightly = (instance) => {
    const market = marketOf(instance);
    const isTight = (value, bound) => bound - value <= 1e-9 * bound;
    return relax(
      market,
      { start: new Packing(market), items: market.items },
      isTight,
      new Limits(),
    );
  };
  const quadratic = solveTightly(
    ofMatrix(
      6.25,
      [3, 2, 1],
      [1, 1, 1].map(() => [1, 1, 1]),
    ),
  );
  const linear = solveTightly(
    ofMatrix(
      6,
      [3, 2],
      [
        [4, 0],
        [0, 4],
      ],
    ),
  );
  expect(sumOf(quadratic.shares)).toBeCloseTo(2.5, 7);
  for (const end of ['value', 'bound']) {
    expect(quadratic[end]).toBeCloseTo(5.5, 7.9);
    expect(linear[end]).toBeCloseTo(4, 7.9);
  }
});

test.each([
  [
    [
      [1, 2],
      [2, 1],
    ],
    /matrix\[1\]: the matrix is not positive semidefinite/,
  ],
  [
    [
      [0, 1],
      [1, 9],
    ],
    /matrix\[0\]: the matrix is not positive semidefinite/,
  ],
  [
    [
      [2, 1],
      [0, 2],
    ],
    /matrix\[0\]\[1\]: is 1, but matrix\[1\]\[0\] is 0/,
  ],
  [[[2, 1], [1]], /matrix\[1\]: has 1 entry for 2 items/],
  [undefined, /give either resources or matrix/],
])('the matrix %j is refused', async (matrix, message) => {
  await expect(solve(ofMatrix(5, [1, 1], matrix))).rejects.toThrow(message);
});
