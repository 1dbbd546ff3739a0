import { Decimal } from '@bracket/core';
import { subsetsOf } from '@bracket/harness';
import type { Instance as Hard } from '../../hard/schema.ts';
import type { Instance as Soft } from '../../soft/schema.ts';
import type { Instance as Stochastic } from '../../stochastic/schema.ts';
import type { Item } from '../fields.ts';

const revenueOf = (chosen: Item[]) => Decimal.sum(chosen.map(({ profit }) => profit));
const dueBy = (chosen: Item[], period: number) =>
  Decimal.sum(chosen.filter(({ deadline }) => deadline <= period + 1).map(({ weight }) => weight));

function best(items: Item[], valueOf: (chosen: Item[]) => number) {
  return Math.max(...Array.from(subsetsOf(items), valueOf));
}

export const hardOptimum = ({ items, periods }: Hard) =>
  best(items, (chosen) =>
    periods.every(({ capacity }, at) => dueBy(chosen, at).fits(capacity))
      ? revenueOf(chosen).toNumber()
      : 0,
  );

/** Runs the stock forward, and buys whenever it would go below 0. */
export const stochasticOptimum = ({ items, periods, scenarios }: Omit<Stochastic, 'problem'>) =>
  best(items, (chosen) => {
    const divisor = scenarios[0].probability === undefined ? scenarios.length : 1;
    const loads = periods.map((_, at) => dueBy(chosen, at));
    let value = revenueOf(chosen).times(divisor);
    for (const { probability = 1, capacities } of scenarios) {
      let [stock, price] = [Decimal.of(0), Infinity];
      periods.forEach(({ penalty }, at) => {
        price = Math.min(price, penalty);
        stock = stock
          .plus(capacities[at])
          .minus(capacities[at - 1] ?? 0)
          .minus(loads[at])
          .plus(loads[at - 1] ?? 0);
        if (stock.compare(0) >= 0) return;
        const isNoise = -stock.toNumber() <= 1e-14 * loads[at].toNumber();
        if (isNoise && loads[at].fits(loads[at].plus(stock))) return;
        value = value.plus(stock.times(price).times(probability));
        stock = Decimal.of(0);
      });
    }
    return value.toNumber() / divisor;
  });

export const softOptimum = ({ items, periods }: Soft) =>
  stochasticOptimum({
    items,
    periods,
    scenarios: [{ capacities: periods.map(({ capacity }) => capacity) }],
  });
