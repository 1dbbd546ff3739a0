import { Decimal } from '@bracket/core';
import type { Solution } from '../insertion/schema.ts';
import { checkInsertions } from '../insertion/verify.ts';
import type { Instance } from './schema.ts';

export function verify(instance: Instance, solution: Solution): number {
  const { items, periods, ageFactors } = instance;
  const once: number[] = [];
  const byAge = periods.map((): number[] => []);
  checkInsertions(instance, solution).forEach((entering, period) => {
    for (const item of entering) {
      const { profits, periodProfits = [] } = items[item];
      if (profits) once.push(profits[period]);
      periodProfits.slice(period).forEach((profit, age) => byAge[age].push(profit));
    }
  });
  const aged = byAge.map((profits, age) => Decimal.sum(profits).times(ageFactors?.[age] ?? 1));
  return aged.reduce((sum, own) => sum.plus(own), Decimal.sum(once)).toNumber();
}
