import { Limits, Random, Stopped, sumAt, sumOf } from '@bracket/core';
import { describe, expect, test } from 'vitest';
import { families } from '../generate.ts';
import { checkedSearch, generated, middling, plainOptimum } from '../testing/samples.ts';
import { fixByCardinality } from './cardinality.ts';
import { Core } from './core.ts';
import { fixByDominance } from './dominance.ts';
import { bundleEqualItems } from './equal-items.ts';
import { closeGap, exact } from './exact.ts';
import { Incumbent } from './goal.ts';
import { Sweeps } from './sweeps.ts';
import { TUNING } from './tuning.ts';

const runs = Number(process.env.HARNESS_RUNS ?? 25);
const seed = Number(process.env.HARNESS_SEED ?? 1);

/** Brings every part in at once, and at its narrowest. */
const EAGER = {
  ...TUNING,
  headStart: 0,
  firstWork: 1,
  firstWorkPerItem: 0,
  pairingWorkPerItem: 0,
  firstWidth: 1,
  trailEntries: 0,
};

const tunings = [
  TUNING,
  EAGER,
  { ...EAGER, sweepItems: 0 },
  { ...EAGER, coreStates: 0 },
  { ...EAGER, coreStates: 0, tableStates: 200 },
  { ...EAGER, coreStates: 0, lastWidth: 4 },
];

function taskOn(knapsack, cutoff = 0) {
  const goal = new Incumbent(sumOf(knapsack.profits), { cutoff });
  return { knapsack, goal, limits: new Limits(), tuning: EAGER };
}

function byCore(task) {
  if (!task.goal.isClosed) new Core(task).advance(Infinity);
}

function bySweeps(task) {
  const sweeps = new Sweeps(task);
  for (let width = 1; !task.goal.isClosed; width *= 3) {
    sweeps.sweepOptimistically(width);
    sweeps.sweepRealistically(width);
  }
}

const parts = {
  core: byCore,
  sweeps: bySweeps,
  cardinality: (task) => byCore(fixByCardinality(task)),
  dominance: (task) => byCore(fixByDominance(task)),
  bundles: (task) => byCore(bundleEqualItems(task)),
};

/** The same choices with sums near 2^52, and ratios that doubles can barely tell apart. */
function magnified({ profits, weights, capacity }, random) {
  const profitUnit = Math.floor(2 ** 52 / (sumOf(profits) + 1));
  const weightUnit = Math.floor(2 ** 52 / (sumOf(weights) + 1));
  const knapsack = {
    profits: profits.map((profit) => profit * profitUnit),
    weights: weights.map((weight) => weight * weightUnit + random.integer(0, 1)),
    capacity: capacity * weightUnit + weights.length,
  };
  return { knapsack, profitUnit };
}

describe.each(Object.keys(families))('on %s instances', (family) => {
  test('agrees with a plain table however it is tuned, and at any magnitude', () => {
    const random = new Random(seed);
    for (let run = 0; run < runs; run++) {
      const small = middling(family, random);
      const { knapsack, profitUnit } =
        run % 4 === 3 ? magnified(small, random) : { knapsack: small, profitUnit: 1 };
      const optimum = plainOptimum(small) * profitUnit;
      for (const tuning of tunings) {
        const epsilon = random.pick([0, 0, 0, 0.001, 0.02]);
        const search = checkedSearch(knapsack);
        Array.from(closeGap(knapsack, search, epsilon, tuning));
        expect(search.bound).toBeGreaterThanOrEqual(optimum);
        expect(search.gap).toBeLessThanOrEqual(epsilon);
      }
    }
  });

  test('no part prunes an optimum that only just reaches the need', () => {
    const random = new Random(seed + 1);
    for (let run = 0; run < runs; run++) {
      const small = middling(family, random);
      const { knapsack, profitUnit } =
        run % 4 === 3 ? magnified(small, random) : { knapsack: small, profitUnit: 1 };
      const optimum = plainOptimum(small) * profitUnit;
      for (const [name, part] of Object.entries(parts)) {
        const task = taskOn(knapsack, optimum - random.pick([1, 1, 2, 30]));
        part(task);
        const { selection, bound } = task.goal;
        expect([sumAt(knapsack.profits, selection), bound], name).toEqual([optimum, optimum]);
        expect(sumAt(knapsack.weights, selection), name).toBeLessThanOrEqual(knapsack.capacity);
      }
    }
  });
});

describe('work', () => {
  const workOn = (knapsack) => {
    const search = checkedSearch(knapsack);
    const work = sumOf(Array.from(closeGap(knapsack, search, 0)));
    expect(search.isClosed).toBe(true);
    return work;
  };

  test.each(['strongly-correlated', 'inverse-strongly-correlated'])(
    'the number of items closes a %s instance',
    (family) => expect(workOn(generated(family, { size: 5000, range: 10_000 }))).toBeLessThan(1e6),
  );

  test('the common divisor closes even weights under an odd capacity', () => {
    const { weights } = generated('subset-sum', { size: 2000, range: 10_000 });
    const even = weights.map((weight) => 2 * weight);
    expect(workOn({ profits: even, weights: even, capacity: 5_000_001 })).toBeLessThan(1e6);
  });

  test('sweeps close groups of near-equal items at a capacity past 2^32', () => {
    const parameters = { size: 600, capacity: 1e10, groups: 10, excess: 1e-5, noise: 200 };
    expect(workOn(generated('jooken', parameters))).toBeLessThan(2e7);
  });
});

describe('when stopped', () => {
  const knapsack = generated('jooken', { size: 400, groups: 10, excess: 0.001, noise: 30 });
  const optimum = plainOptimum(knapsack);

  test('at any poll, the bound still holds', () => {
    let stops = 0;
    for (let patience = 0; patience < 40; patience++) {
      let polls = 0;
      const limits = new Limits(Infinity, { isCancelled: () => polls++ >= patience });
      const search = checkedSearch(knapsack, 0, limits);
      try {
        Array.from(closeGap(knapsack, search, 0, EAGER));
      } catch (error) {
        expect(error).toBeInstanceOf(Stopped);
        stops++;
      }
      expect(search.best).toBeDefined();
      expect(search.bound).toBeGreaterThanOrEqual(optimum);
    }
    expect(stops).toBeGreaterThan(5);
  });

  test('by the memory cap, the best solution so far is kept', () => {
    const hard = generated('subset-sum', { size: 60, range: 1e12 });
    const limits = new Limits(Infinity, { hasRoomFor: (bytes) => bytes < 1e6 });
    const search = checkedSearch(hard, 0, limits);
    expect(() => exact(hard, search)).toThrow(Stopped);
    expect(limits.interruption).toBe('memory');
    expect(search.gap).toBeLessThan(1e-5);
  });
});
