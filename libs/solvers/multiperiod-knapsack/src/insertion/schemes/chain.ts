import { emptyPlan, profitAt, type Horizon, type Plan } from '../horizon.ts';

/** A plan for a part, as a list that shares its tail with others. */
export interface Chain {
  profit: number;
  weight: number;
  last?: { item: number; period: number; before: Chain };
}

export const NOTHING: Chain = { profit: 0, weight: 0 };

export function extended(horizon: Horizon, before: Chain, item: number, period: number): Chain {
  const profit = before.profit + profitAt(horizon, item, period);
  return { profit, weight: before.weight + horizon.weights[item], last: { item, period, before } };
}

export function joined(horizon: Horizon, one: Chain, other: Chain): Chain {
  let chain = one;
  for (let link = other.last; link; link = link.before.last)
    chain = extended(horizon, chain, link.item, link.period);
  return chain;
}

export function planOf(horizon: Horizon, chain: Chain): Plan {
  const plan = emptyPlan(horizon);
  for (let link = chain.last; link; link = link.before.last) plan[link.item] = link.period;
  return plan;
}
