import { Limits, parse, Random } from '@bracket/core';
import { generateFrom, solveHere } from '@bracket/harness';
import { loadHighs } from '@bracket/mip';
import { describe, expect, test } from 'vitest';
import { profitOf, slacksOf } from '../insertion/horizon.ts';
import { roundAssignment } from '../insertion/schemes/assignment.ts';
import { boost, boostingFor } from '../insertion/schemes/boosting.ts';
import { planOf } from '../insertion/schemes/chain.ts';
import { chainsOverClusters } from '../insertion/schemes/clusters.ts';
import { wholeOf } from '../insertion/schemes/part.ts';
import { byFallingDensity } from './density.ts';
import { Prefixes } from './disjunctive/prefixes.ts';
import { roundedLp } from './disjunctive/rounded-lp.ts';
import { lightestPlan } from './inverse.ts';
import { model } from './model.ts';
import { incrementalKnapsack as problem } from './problem.ts';

const of = (capacities, items, multipliers = []) => ({
  problem: problem.id,
  periods: capacities.map((capacity, at) => ({ capacity, multiplier: multipliers[at] })),
  items: items.map(([profit, weight]) => ({ profit, weight })),
});
const drawn = (family, parameters, seed = 0) => generateFrom(problem, { family, parameters, seed });
const streamOf = (instance) => model(parse(problem.instance, instance)).data;
const optimumOf = async (instance) =>
  (await solveHere(problem, instance, { algorithm: 'exact' })).objective;
const inFull = (instance, algorithm, epsilon, parameters = {}) =>
  solveHere(problem, instance, {
    algorithm,
    epsilon,
    parameters: { shortcut: false, ...parameters },
  });
const limits = new Limits();

test('a shortcut is reported, and a scheme that runs out of room promises nothing', async () => {
  const instance = drawn('weakly-correlated', { size: 300 });
  expect((await solveHere(problem, instance, { algorithm: 'class-dp' })).stats.stop).toBe('gap');
  expect(await inFull(instance, 'class-dp', 0.1)).toMatchObject({
    guarantee: null,
    stats: { stop: 'memory' },
  });
});

describe('heavy and light', () => {
  test('the light buckets take many items', async () => {
    const { stats, gap } = await solveHere(problem, drawn('weakly-correlated', { size: 300 }), {
      algorithm: 'light-assignment',
      epsilon: 0.2,
    });
    expect(stats.lightItems).toBeGreaterThan(80);
    expect(gap).toBeLessThan(0.2);
  });

  test('the rounding earns what the LP does, and overfills a bin by one item at most', async () => {
    await loadHighs();
    const pairings = [0, 1, 2, 3, 4].flatMap((item) =>
      [0, 1].map((bin) => ({ item, bin, profit: 10 - bin, size: 0.6 })),
    );
    const assigned = roundAssignment(pairings, limits);
    expect(new Set(assigned.map(({ item }) => item)).size).toBe(assigned.length);
    expect(assigned.map(({ bin }) => bin).sort()).toEqual([0, 0, 1, 1]);
  });

  test('the heavy table forgets light items, and so takes none of them late', async () => {
    const instance = of([100], [[50, 90], ...new Array(12).fill([1, 1])]);
    expect(
      (await solveHere(problem, instance, { algorithm: 'heavy-dp', epsilon: 0.5 })).objective,
    ).toBeLessThan(55);
    expect(
      (await solveHere(problem, instance, { algorithm: 'heavy-dp', epsilon: 0.05 })).objective,
    ).toBe(60);
  });

  test("half-approximation allows for the light part's loss of 13δ", async () => {
    const instance = drawn('weakly-correlated', { size: 6 });
    expect((await inFull(instance, 'half-approximation', 0.25)).stats.resolution).toBe(20);
    expect((await inFull(instance, 'half-approximation', 0.1)).stats.resolution).toBe(41);
  });

  test('the rounds of boosting reach 1 - ε, and each builds on the one before', async () => {
    for (const epsilon of [0.01, 0.1, 0.5, 0.9])
      expect(boostingFor(epsilon, limits).ratio).toBe(1 - epsilon);
    await loadHighs();
    const stream = streamOf(
      of(
        [12],
        [
          [3, 1],
          [3, 1],
          [11, 6],
          [11, 6],
          [12, 7],
        ],
      ),
    );
    const profitAfter = (rounds) =>
      boost(stream, wholeOf(stream), { resolution: 2, rounds, mostGuessed: 1 }, limits).profit;
    expect([0, 1, 2].map(profitAfter)).toEqual([0, 17, 22]);
  });

  test('an item of a heavier cluster may go in before a lighter one', async () => {
    await loadHighs();
    const stream = streamOf(
      of(
        [1000, 1001],
        [
          [40, 1],
          [100, 1000],
        ],
      ),
    );
    const context = { horizon: stream, resolution: 2, inner: boostingFor(0.5, limits), limits };
    const plans = [];
    chainsOverClusters(context, [[0], [1]], (chain) => plans.push([...planOf(stream, chain)]));
    expect(plans).toContainEqual([1, 0]);
  });

  test.each([1, 2, 3, 4])('qptas keeps its ratio over several clusters (seed %i)', async (seed) => {
    const random = new Random(seed);
    const items = [1, 7, 50, 2e3, 1e5, 3e7].map((weight) => [
      random.integer(1, 30),
      weight * random.integer(1, 3),
    ]);
    const instance = of([items[3][1], items[4][1] + 9, items[5][1] + items[4][1] + 60], items);
    const { objective, guarantee, stats } = await inFull(instance, 'qptas', 0.8);
    expect(stats.clusters).toBeGreaterThan(1);
    expect(objective).toBeGreaterThanOrEqual(0.8 * (await optimumOf(instance)));
    expect(guarantee).toBeCloseTo(0.2);
  });
});

describe('disjunctions', () => {
  test('the richest item counts against the capacity', async () => {
    expect(
      (
        await inFull(
          of(
            [5],
            [
              [7, 5],
              [7, 5],
            ],
          ),
          'disjunctive-ptas',
          0.1,
          { prune: false },
        )
      ).objective,
    ).toBe(7);
  });

  test('what counts as small depends on the multipliers', async () => {
    const instance = of(
      [10, 111],
      [
        [2, 1],
        [10, 10],
        [1e7, 100],
      ],
      [1, 1e-6],
    );
    expect((await inFull(instance, 'disjunctive-ptas', 0.02)).objective).toBeGreaterThan(19.9);
  });

  test.each([0, 1, 2])('a class of more than J items goes to the LP (seed %i)', async (seed) => {
    const instance = drawn('few-profits', { size: 9, periods: 2, profits: 1 }, seed);
    const { objective, bound, guarantee } = await inFull(instance, 'disjunctive-ptas', 0.9, {
      prune: false,
      resolution: 2,
    });
    const optimum = await optimumOf(instance);
    expect(guarantee).not.toBeNull();
    expect(objective).toBeGreaterThanOrEqual(optimum / 2);
    expect(bound).toBeGreaterThanOrEqual(optimum);
  });

  test('an LP with two fractions in one period is rounded down', async () => {
    await loadHighs();
    const stream = {
      ...streamOf(
        of(
          [6, 7, 8, 9, 17],
          [
            [10, 1],
            [10, 10],
            [12, 6],
          ],
        ),
      ),
      capacities: Float64Array.of(6, 6, 6, 6, 7),
    };
    expect([...roundedLp(stream, { top: 0, entry: 0, split: 2 }, limits)]).toEqual([0, 5, 5]);
  });

  test('before the split, filling by density does as well as the rounded LP', async () => {
    await loadHighs();
    const stream = streamOf(drawn('weakly-correlated', { size: 12, periods: 5 }));
    const split = 3;
    const early = (plan) =>
      plan.reduce(
        (sum, period, item) => sum + stream.values[item] * Math.max(0, split - period),
        0,
      );
    let compared = 0;
    for (const top of stream.values.keys()) {
      const byLp = roundedLp(stream, { top, entry: 1, split }, limits);
      if (!byLp) continue;
      const prefixes = new Prefixes(stream, byFallingDensity(stream, limits), top, limits);
      expect(Math.min(...slacksOf(stream, prefixes.plan(1)))).toBeGreaterThanOrEqual(0);
      expect(profitOf(stream, prefixes.plan(1))).toBe(prefixes.profit(1));
      expect(early(prefixes.plan(1))).toBeGreaterThanOrEqual(early(byLp));
      compared++;
    }
    expect(compared).toBeGreaterThan(3);
    const options = { algorithm: 'disjunctive-rounding', parameters: { relaxation: 'lp' } };
    const { gap, guarantee } = await solveHere(
      problem,
      drawn('weakly-correlated', { size: 8, periods: 4 }),
      options,
    );
    expect([guarantee, gap < 0.3]).toEqual([1 / 9, true]);
  });
});

describe('classes', () => {
  test.each(['class-dp', 'bounded-ptas', 'dp-ptas'])(
    '%s uses the lowest class, and more than one item',
    async (algorithm) => {
      expect(
        (
          await inFull(
            of(
              [3],
              [
                [1, 1],
                [1, 1],
                [1, 1],
                [1e9, 4],
              ],
            ),
            algorithm,
            0.1,
          )
        ).objective,
      ).toBe(3);
    },
  );

  test.each([0, 1, 2])(
    'truncation leaves far fewer vectors, and keeps its share (seed %i)',
    async (seed) => {
      const instance = drawn('few-profits', { size: 160, periods: 4, profits: 2 }, seed);
      const [full, cut] = await Promise.all(
        ['class-dp', 'bounded-ptas'].map((name) => inFull(instance, name, 0.5, { resolution: 5 })),
      );
      expect(cut.stats.states).toBeLessThan(full.stats.states / 2);
      expect(cut.objective).toBeLessThan(full.objective);
      expect(cut.objective).toBeGreaterThan(0.6 * full.objective);
    },
  );

  test.each(['class-dp', 'bounded-ptas', 'dp-ptas'])(
    '%s keeps its guarantee when it prunes, on profits of many windows',
    async (algorithm) => {
      const vectors = { pruned: 0, full: 0 };
      for (let seed = 0; seed < 12; seed++) {
        const random = new Random(seed);
        const items = Array.from({ length: 8 }, (_, at) => [
          random.integer(1, 9) * 6 ** at,
          random.integer(1, 10 + 4 * at),
        ]);
        const multipliers = [1, 2, 3].map(() => 50 ** -random.integer(0, 2));
        const instance = of([8, 20, 45], items, multipliers);
        const optimum = (await solveHere(problem, instance, { algorithm: 'exact' })).objective;
        const pruned = await inFull(instance, algorithm, 0.2);
        const full = await inFull(instance, algorithm, 0.2, { prune: false });
        expect(pruned.objective).toBeGreaterThanOrEqual(0.8 * optimum);
        vectors.pruned += pruned.stats.states ?? 0;
        vectors.full += full.stats.states ?? 0;
      }
      if (algorithm !== 'dp-ptas') expect(vectors.pruned).toBeLessThan(vectors.full / 2);
    },
  );

  test.each([0, 1, 2, 3])('dp-ptas joins clusters of periods (seed %i)', async (seed) => {
    const random = new Random(seed);
    const items = [0, 1, 2, 3, 4, 5, 6].map((power) => [
      40 ** power,
      random.integer(10 * power + 1, 10 * power + 9),
    ]);
    let load = 0;
    const instance = of(
      items.map(([, weight]) => (load += weight)),
      items,
      items.map(([profit]) => 1 / profit),
    );
    const { objective, stats } = await inFull(instance, 'dp-ptas', 0.5, { resolution: 5 });
    expect(stats.clusters).toBe(2);
    expect(objective).toBeGreaterThan(0.75 * (await optimumOf(instance)));
  });

  test.each([0.3, 0.6, 1, 1.5])(
    'the inverse gives a plan no heavier than any worth %d of the optimum',
    async (share) => {
      const instance = drawn('few-profits', { size: 50, periods: 3, profits: 2 });
      const profit = share * (await optimumOf(instance));
      const found = await lightestPlan(instance, { profit, epsilon: 0.3 });
      expect(found === null).toBe(share === 1.5);
      if (!found) return;
      expect(found.objective).toBeGreaterThanOrEqual(0.7 * profit);
      const periods = instance.periods.map(({ capacity }) => ({
        capacity: Math.min(capacity, found.weight - 1),
      }));
      expect(await optimumOf({ ...instance, periods })).toBeLessThan(profit);
    },
  );
});
