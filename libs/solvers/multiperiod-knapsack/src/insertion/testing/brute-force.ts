import { Decimal } from '@bracket/core';
import { amounts } from '@bracket/harness';
import fc from 'fast-check';
import type { Fields } from '../schema.ts';

/** Tries every period for every item. */
export function bestOfAllPlans(
  { items, periods }: Fields,
  profitOf: (item: number, period: number) => Decimal,
): number {
  const nothing = Decimal.of(0);
  const profits = items.map((_, item) => periods.map((_, period) => profitOf(item, period)));
  const best = (item: number, loads: Decimal[]): Decimal => {
    if (item === items.length) return nothing;
    const choices = periods.map((_, from) => {
      const next = loads.map((load, period) =>
        period >= from ? load.plus(items[item].weight) : load,
      );
      const fits = next.every((load, period) => load.fits(periods[period].capacity));
      return fits ? profits[item][from].plus(best(item + 1, next)) : nothing;
    });
    return choices.reduce(
      (most, one) => (one.compare(most) > 0 ? one : most),
      best(item + 1, loads),
    );
  };
  return best(
    0,
    periods.map(() => nothing),
  ).toNumber();
}

/** A kind of weight, and one to three rising capacities that are sums of such weights. */
export const loads = amounts.chain((weight) =>
  fc.array(fc.array(weight, { maxLength: 2 }), { minLength: 1, maxLength: 3 }).map((steps) => ({
    weight,
    capacities: steps.map((_, at) => Decimal.sum(steps.slice(0, at + 1).flat()).toNumber()),
  })),
);
