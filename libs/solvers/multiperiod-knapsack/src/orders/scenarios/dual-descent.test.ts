import { Limits, positionsUpTo, Random } from '@bracket/core';
import { generateFrom, subsetsOf } from '@bracket/harness';
import { loadHighs, withLp } from '@bracket/mip';
import { expect, test } from 'vitest';
import { model } from '../../stochastic/model.ts';
import { stochasticMultiperiodKnapsack } from '../../stochastic/problem.ts';
import { valueOf } from '../book.ts';
import { formulate } from '../mip.ts';
import { DualDescent } from './dual-descent.ts';

/** The penalties fall, so that each scenario has several markets. */
function bookOf(seed, parameters) {
  const family = seed % 2 ? 'weakly-correlated' : 'strongly-correlated';
  const instance = generateFrom(stochasticMultiperiodKnapsack, { family, seed, parameters });
  const periods = instance.periods.map((_, at) => ({ penalty: 4 - (at >> 1) }));
  return model({ ...instance, periods }).data;
}

test('the bound holds after every sweep', () => {
  for (let seed = 0; seed < 30; seed++) {
    const book = bookOf(seed, { size: 9, periods: 4, scenarios: 5, range: seed < 15 ? 10 : 1e9 });
    const plans = [...subsetsOf([...positionsUpTo(book.weights.length)])];
    const optimum = Math.max(...plans.map((plan) => valueOf(book, Int32Array.from(plan))));
    const [descent, random] = [new DualDescent(book, new Limits()), new Random(seed)];
    for (let sweep = 0; sweep < 20; sweep++) {
      descent.sweep(random);
      expect(descent.bound()).toBeGreaterThanOrEqual(optimum);
    }
  }
});

test.each([0, 1])('bound and plan come near the LP, from either side (seed %i)', async (seed) => {
  await loadHighs();
  const limits = new Limits();
  const book = bookOf(seed, { size: 600, periods: 6, scenarios: 40 });
  const relaxed = withLp(formulate(book, limits).model, limits, (lp) => (lp.solve(), lp.bound));
  const [descent, random] = [new DualDescent(book, limits), new Random(seed)];
  for (let sweep = 0; sweep < 40; sweep++) descent.sweep(random);
  expect(descent.bound() / relaxed).toBeGreaterThan(1 - 1e-9);
  expect(descent.bound() / relaxed).toBeLessThan(1.001);
  expect(valueOf(book, descent.rounded()) / relaxed).toBeGreaterThan(0.995);
});
