import { Decimal } from '@bracket/core';
import { bestOfAllPlans } from '../../insertion/testing/brute-force.ts';
import type { Instance } from '../schema.ts';

export function bruteForce(instance: Instance): number {
  const { items, periods, discountRate } = instance;
  const worths = periods.map(
    ({ multiplier }, at) => multiplier * Math.exp(-discountRate * (at + 1)),
  );
  return bestOfAllPlans(instance, (item, period) =>
    Decimal.sum(worths.slice(period)).times(items[item].profit),
  );
}
