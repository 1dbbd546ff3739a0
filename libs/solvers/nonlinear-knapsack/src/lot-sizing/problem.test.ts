import { Decimal, exactCost } from '@bracket/core';
import { amounts, solveHere, subsetsOf, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maybe, risingFunctions, sumsOf } from '../stream/testing/arbitraries.ts';
import { batchLotSizing } from './problem.ts';

const problem = 'batch-lot-sizing';

function bruteForce({ periods, initialInventory, holdingCost }) {
  let best = Infinity;
  for (const producing of subsetsOf(periods)) {
    let [supply, demand] = [Decimal.of(initialInventory), Decimal.of(0)];
    let cost = producing.reduce((sum, period) => sum + period.cost, 0);
    for (const period of periods) {
      supply = supply.plus(producing.includes(period) ? period.batchSize : 0);
      demand = demand.plus(period.demand);
      const stock = supply.compare(demand) > 0 ? supply.minus(demand) : 0;
      if (!demand.fits(supply)) cost = Infinity;
      else cost += exactCost(period.holdingCost ?? holdingCost, stock).toNumber();
    }
    best = Math.min(best, cost);
  }
  return best === Infinity ? null : best;
}

testProblem(batchLotSizing, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: amounts.chain((amount) => {
    const holdingCost = maybe(risingFunctions);
    const period = fc.record({
      demand: amount,
      batchSize: sumsOf(amount),
      cost: fc.nat(50),
      holdingCost,
    });
    return fc.record({
      problem: fc.constant(problem),
      initialInventory: maybe(amount),
      holdingCost,
      periods: fc.array(period, { maxLength: 7 }),
    });
  }),
  bruteForce,
  tolerance: 1e-9,
  middling: [
    { family: 'uniform', parameters: { size: 60, range: 1000 } },
    { family: 'uniform', parameters: { size: 18, range: 1e9 } },
  ],
  large: { family: 'uniform', parameters: { size: 1000, range: 1e9 } },
});

test('finds the one plan of cost 0 when the instance is a subset sum', async () => {
  const periods = [31e8 + 1, 17e8 + 5, 23e8 + 2, 11e8 + 7].map((batchSize) => ({
    batchSize,
    demand: 0,
  }));
  periods.push({
    batchSize: 0,
    cost: 1,
    demand: 42e8 + 8,
    holdingCost: { kind: 'linear', slope: 1 },
  });
  expect(await solveHere(batchLotSizing, { problem, periods }, { epsilon: 0.5 })).toMatchObject({
    objective: 0,
    solution: { periods: [1, 4], stock: [31e8 + 1, 31e8 + 1, 31e8 + 1, 42e8 + 8, 0] },
  });
});
