import { Limits, positionsUpTo, Random, Search } from '@bracket/core';
import { subsetsOf } from '@bracket/harness';
import { expect, test } from 'vitest';
import { costOf } from '../store.ts';
import { decide, keptFiles, partOf, roundOff } from './part.ts';
import { PricedCut } from './priced-cut.ts';
import { relax } from './relaxation.ts';
import { solveLinear } from './solve.ts';

const limits = new Limits();
const FILES = 11;

/** Few chunks that many files share, so that the LP is weak. */
function drawn(seed, amount) {
  const random = new Random(seed);
  const weights = Float64Array.from({ length: 9 }, () => amount(random, 60));
  const store = {
    chunksOf: Array.from({ length: FILES }, () =>
      random.shuffle(positionsUpTo(weights.length)).slice(0, random.integer(1, 3)),
    ),
    weights,
    missCosts: Float64Array.from({ length: FILES }, () => amount(random, 15)),
    exponent: 1,
    count: random.integer(1, FILES - 1),
  };
  const plans = [...subsetsOf([...positionsUpTo(FILES)])]
    .filter((files) => files.length === store.count)
    .map((files) => ({ files, cost: costOf(store, Int32Array.from(files)) }));
  return { store, plans, optimum: Math.min(...plans.map(({ cost }) => cost)) };
}

const whole = (random, most) => random.integer(1, most);
const AMOUNTS = [
  ['small', true, whole],
  ['tied', true, (random) => random.integer(1, 2)],
  ['near 2^48', true, (random, most) => 2 ** 48 + random.integer(1, most)],
  ['of all scales', false, (random) => 10 ** random.between(-9, 12)],
];

test.each(AMOUNTS)('the tree finds and proves the optimum of costs %s', (_, isWhole, amount) => {
  for (let seed = 0; seed < 60; seed++) {
    const { store, optimum } = drawn(seed, amount);
    const search = new Search({ sense: 'min', isWhole, objective: (kept) => costOf(store, kept) });
    search.offer(positionsUpTo(store.count));
    solveLinear(store, 1, search);
    expect(search.isClosed).toBe(true);
    expect(search.best).toHaveLength(store.count);
    expect(search.bound).toBeLessThanOrEqual(optimum);
    expect(search.objective).toBeLessThanOrEqual(isWhole ? optimum : optimum * (1 + 1e-9));
  }
});

test('no price gives a better bound than that of the relaxation, and none passes the optimum', () => {
  for (let seed = 0; seed < 30; seed++) {
    const { store, optimum } = drawn(seed, whole);
    const part = partOf(store, 1, limits);
    const { bound } = relax(part, limits).cut;
    expect(bound).toBeLessThanOrEqual(optimum);
    for (let price = -20; price < 100; price += 3.7)
      expect(new PricedCut(part, price, limits).bound).toBeLessThanOrEqual(bound + 1e-9);
  }
});

test('the verdicts under a ceiling hold in every plan within it', () => {
  let verdictCount = 0;
  for (let seed = 0; seed < 60; seed++) {
    const { store, plans, optimum } = drawn(seed, whole);
    const part = partOf(store, 1, limits);
    const ceiling = optimum + (seed % 8);
    const verdicts = relax(part, limits).cut.verdictsUnder(ceiling);
    verdictCount += verdicts.filter(Boolean).length;
    for (const { files } of plans.filter(({ cost }) => cost <= ceiling)) {
      const stored = new Set(files.flatMap((file) => [...store.chunksOf[file]]));
      const taken = [
        ...Array.from(part.files, (file) => files.includes(file)),
        ...Array.from(part.chunks, (chunk) => stored.has(chunk)),
      ];
      expect(taken.filter((isIn, node) => verdicts[node] === (isIn ? -1 : 1))).toEqual([]);
    }
    const rounded = roundOff(decide(part, verdicts, limits), limits);
    expect(rounded.paid).toBe(costOf(store, keptFiles(rounded)));
  }
  expect(verdictCount).toBeGreaterThan(200);
});
