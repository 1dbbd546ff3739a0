/** What the verifiers add up, in exact decimals. */
import { Decimal, IdIndex, type Id } from '@bracket/core';
import type { Item } from './fields.ts';

/** A shortfall below this share of the load is a spreadsheet's rounding, if the load `fits`. */
const DUST = 1e-14;

export interface Accounts {
  revenue: Decimal;
  /** By period: the weight of all accepted orders that are due by then. */
  loads: Decimal[];
}

export function accountsOf(
  { items, periods }: { items: Item[]; periods: unknown[] },
  ids: Id[],
): Accounts {
  const profits: number[] = [];
  const weights = periods.map((): number[] => []);
  for (const position of IdIndex.of(items).select(ids, 'items')) {
    const { profit, weight, deadline } = items[position];
    profits.push(profit);
    weights[deadline - 1].push(weight);
  }
  let load = Decimal.of(0);
  return {
    revenue: Decimal.sum(profits),
    loads: weights.map((due) => (load = load.plus(Decimal.sum(due)))),
  };
}

export interface Purchases {
  purchases: Decimal[];
  cost: Decimal;
}

/**
 * For each outlook, the cheapest way to cover the loads: each unit is bought when it is cheapest before
 * its use.
 */
export function cheapestPurchases(
  loads: Decimal[],
  outlooks: number[][],
  periods: { penalty: number }[],
): Purchases[] {
  const nearest = loads.map((load) => load.toNumber());
  return outlooks.map((capacities) => purchasesFor(loads, nearest, capacities, periods));
}

/** Rounding keeps order, so a load whose `nearest` double is under a capacity is under it too. */
function purchasesFor(
  loads: Decimal[],
  nearest: number[],
  capacities: number[],
  periods: { penalty: number }[],
): Purchases {
  const nothing = Decimal.of(0);
  const purchases = periods.map(() => nothing);
  let [bought, cost, cheapest] = [nothing, nothing, 0];
  loads.forEach((load, period) => {
    if (periods[period].penalty <= periods[cheapest].penalty) cheapest = period;
    if (nearest[period] < capacities[period]) return;
    const supply = bought.plus(capacities[period]);
    if (load.compare(supply) <= 0) return;
    const shortfall = load.minus(supply);
    if (load.fits(supply) && shortfall.toNumber() <= DUST * nearest[period]) return;
    bought = bought.plus(shortfall);
    purchases[cheapest] = purchases[cheapest].plus(shortfall);
    cost = cost.plus(shortfall.times(periods[cheapest].penalty));
  });
  return { purchases, cost };
}
