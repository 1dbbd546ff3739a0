import { Limits, parse, Random, sumAt } from '@bracket/core';
import { amounts, generateFrom, solveHere, subsetsOf, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { squaredAxes } from './ellipsoid.ts';
import { model } from './model.ts';
import { cacheSelection } from './problem.ts';
import { ownWeights, totalsOf } from './store.ts';
import { bruteForce } from './testing/brute-force.ts';

const problem = 'cache-selection';
const CHUNKS = 6;

const instances = fc.tuple(amounts, amounts).chain(([weight, missCost]) =>
  fc.record({
    problem: fc.constant(problem),
    count: fc.nat(4),
    price: fc.constantFrom(0, 0.5, 1, 3, 20),
    exponent: fc.constantFrom(1, 1, 0.9, 0.5, 0.2),
    chunks: fc.array(fc.record({ weight }), { minLength: CHUNKS, maxLength: CHUNKS }),
    items: fc.array(
      fc.record({
        chunks: fc.array(fc.integer({ min: 1, max: CHUNKS }), { maxLength: 3 }),
        missCost,
      }),
      { maxLength: 8, size: 'max' },
    ),
  }),
);

testProblem(cacheSelection, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  middling: [
    { family: 'shared', parameters: { size: 14 } },
    { family: 'shared', parameters: { size: 14, exponent: 0.6 } },
  ],
  large: { family: 'shared', parameters: { size: 300 } },
  tolerance: 2e-9,
  runs: 40,
});

test.each([1, 0.5])(
  'the ellipsoid grows, and stays under the storage cost (exponent %s)',
  (exponent) => {
    const instance = generateFrom(cacheSelection, {
      family: 'shared',
      parameters: { size: 9, exponent },
    });
    const chunks = instance.chunks.map(({ weight }, at) => ({
      weight: weight * (at > 8 ? 50 : 1),
    }));
    const store = model(parse(cacheSelection.instance, { ...instance, chunks })).data;
    const squares = squaredAxes(store, new Limits());
    const start = ownWeights(store).map((weight) => weight ** (2 * exponent) / 9);
    expect(squares.some((square, file) => square > 1.2 * start[file])).toBe(true);
    for (const files of subsetsOf([...squares.keys()])) {
      const cost = totalsOf(store, files).weight ** exponent;
      const estimate = Math.sqrt(sumAt(squares, files));
      expect(estimate).toBeLessThanOrEqual(cost * (1 + 1e-12));
      expect(cost).toBeLessThanOrEqual(Math.sqrt(10) * (2 + 1.5 * Math.log(9)) * estimate * Math.E);
    }
  },
);

test('the sweep does not lose a small cost among large ones that are avoided', async () => {
  // The last file is dear to miss and dearer to keep, so the plan that opens the run is a poor one.
  const chunks = [1, 1, 2, 1, 1000].map((weight) => ({ weight }));
  const items = [1e9, 1e9 + 1, 3, 0, 5].map((missCost, at) => ({ chunks: [at + 1], missCost }));
  const instance = { problem, count: 3, chunks, items };
  expect((await solveHere(cacheSelection, instance, { algorithm: 'ellipsoid' })).objective).toBe(9);
});

test('a huge file does not blur the sizes of the others', async () => {
  const chunks = [1, 10_000, 1e12].map((weight) => ({ weight }));
  const items = [1, 2, 0].map((missCost, at) => ({ chunks: [at + 1], missCost }));
  const instance = { problem, count: 1, chunks, items };
  expect((await solveHere(cacheSelection, instance, { algorithm: 'ellipsoid' })).objective).toBe(3);
});

test('the ellipsoid keeps its ratio on costs of all scales', async () => {
  const size = 7;
  const ratio = 1.1 * Math.sqrt(size + 1) * (2 + 1.5 * Math.log(size)) * Math.E;
  const random = new Random(1);
  for (let round = 0; round < Number(process.env.HARNESS_RUNS ?? 40); round++) {
    const chunks = Array.from({ length: size }, () => ({ weight: 10 ** random.integer(0, 13) }));
    const items = chunks.map((_, at) => ({
      chunks: random.chance(0.3) ? [at + 1, random.integer(1, size)] : [at + 1],
      missCost: random.integer(0, 1000),
    }));
    const [count, exponent] = [random.integer(1, 3), random.pick([1, 0.8])];
    const instance = parse(cacheSelection.instance, { problem, count, exponent, chunks, items });
    const { objective } = await solveHere(cacheSelection, instance, { algorithm: 'ellipsoid' });
    expect(objective).toBeLessThanOrEqual(ratio * bruteForce(instance));
  }
});

test('the ellipsoid ends although the square of a weight is 0 in doubles', async () => {
  const chunks = [{ weight: 1e-200 }, { weight: 5 }];
  const items = [0, 1].map((missCost, at) => ({ chunks: [at + 1], missCost }));
  const instance = { problem, count: 1, chunks, items };
  const result = await solveHere(cacheSelection, instance, { algorithm: 'ellipsoid' });
  expect(result).toMatchObject({ objective: 1, stats: { stop: 'finished' } });
});

test('an unknown chunk is named with its place', async () => {
  const instance = { problem, count: 1, chunks: [], items: [{ chunks: ['x'], missCost: 1 }] };
  await expect(solveHere(cacheSelection, instance)).rejects.toThrow(/items\[0\]\.chunks\[0\].*"x"/);
});

test('miss costs whose sum overflows are refused, and not called infeasible', async () => {
  const items = [1, 2, 3].map(() => ({ chunks: [], missCost: Number.MAX_VALUE }));
  const instance = { problem, count: 1, exponent: 0.5, chunks: [], items };
  await expect(solveHere(cacheSelection, instance)).rejects.toThrow(/miss costs.*larger units/);
});
