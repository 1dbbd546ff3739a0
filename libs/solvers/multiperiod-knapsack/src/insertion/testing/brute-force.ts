import { Decimal } from '@bracket/core';
import { amounts } from '@bracket/harness';
import fc from 'fast-check';
import type { Fields } from '../schema.ts';

/** Tries every period for every item. */
export function bestOfAllPlans(
  { items, periods }: Fields,
  profitOf: (item: number, period: number) => number,
): number {
  const best = (item: number, loads: Decimal[]): number => {
    if (item === items.length) return 0;
    const choices = periods.map((_, from) => {
      const next = loads.map((load, period) =>
        period >= from ? load.plus(items[item].weight) : load,
      );
      const fits = next.every((load, period) => load.fits(periods[period].capacity));
      return fits ? profitOf(item, from) + best(item + 1, next) : 0;
    });
    return Math.max(best(item + 1, loads), ...choices);
  };
  return best(
    0,
    periods.map(() => Decimal.of(0)),
  );
}

/** A kind of weight, and one to three rising capacities that are sums of such weights. */
export const loads = amounts.chain((weight) =>
  fc.array(fc.array(weight, { maxLength: 2 }), { minLength: 1, maxLength: 3 }).map((steps) => ({
    weight,
    capacities: steps.map((_, at) => Decimal.sum(steps.slice(0, at + 1).flat()).toNumber()),
  })),
);
