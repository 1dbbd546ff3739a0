import { Decimal } from '@bracket/core';
import type { Solution } from '../insertion/schema.ts';
import { checkInsertions } from '../insertion/verify.ts';
import type { Instance } from './schema.ts';

export function verify(instance: Instance, solution: Solution): number {
  const { items, periods, discountRate } = instance;
  let [earning, total] = [Decimal.of(0), Decimal.of(0)];
  checkInsertions(instance, solution).forEach((entering, period) => {
    earning = earning.plus(Decimal.sum(entering.map((item) => items[item].profit)));
    total = total.plus(
      earning.times(periods[period].multiplier).times(Math.exp(-discountRate * (period + 1))),
    );
  });
  return total.toNumber();
}
