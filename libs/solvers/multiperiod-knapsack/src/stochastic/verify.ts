import { Decimal } from '@bracket/core';
import { accountsOf, cheapestPurchases } from '../orders/accounts.ts';
import type { Instance, Solution } from './schema.ts';

export function verify(instance: Instance, solution: Solution): number {
  return settle(instance, solution).value;
}

/** What the accepted items earn, and what each scenario must buy for them. */
export function settle(instance: Instance, solution: Solution) {
  const { periods, scenarios } = instance;
  const { revenue, loads } = accountsOf(instance, solution.items);
  const outcomes = cheapestPurchases(
    loads,
    scenarios.map(({ capacities }) => capacities),
    periods,
  );
  // Equal probabilities are divided out last, as no decimal holds a third.
  const divisor = scenarios[0].probability === undefined ? scenarios.length : 1;
  const penalties = outcomes.reduce(
    (sum, { cost }, at) => sum.plus(cost.times(scenarios[at].probability ?? 1)),
    Decimal.of(0),
  );
  return {
    revenue,
    outcomes,
    expectedPenalty: penalties.toNumber() / divisor,
    value: revenue.times(divisor).minus(penalties).toNumber() / divisor,
  };
}
