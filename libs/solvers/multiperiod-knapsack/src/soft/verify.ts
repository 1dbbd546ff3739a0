import { accountsOf, cheapestPurchases } from '../orders/accounts.ts';
import type { Instance, Solution } from './schema.ts';

export function verify(instance: Instance, solution: Solution): number {
  const { revenue, cost } = settle(instance, solution);
  return revenue.minus(cost).toNumber();
}

/** What the accepted items earn, and what must be bought for them. */
export function settle(instance: Instance, solution: Solution) {
  const { periods } = instance;
  const { revenue, loads } = accountsOf(instance, solution.items);
  const capacities = periods.map(({ capacity }) => capacity);
  const [{ purchases, cost }] = cheapestPurchases(loads, [capacities], periods);
  return { revenue, cost, purchases: purchases.map((amount) => amount.toNumber()) };
}
