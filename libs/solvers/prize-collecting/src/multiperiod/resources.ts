import { leastPositive, rowsOf, scaleLimitLoosely, scaleToWhole, sumOf } from '@bracket/core';
import { capAbove } from '../trees/capping.ts';
import type { Resource } from './network.ts';
import type { Instance } from './schema.ts';
import { tableOf } from './tables.ts';

interface Limit {
  periods: number[];
  limit: number;
}

/** The length limits and budgets in whole units that keep every feasible plan. */
export function resourcesOf({ edges, periods, budgets = [] }: Instance) {
  const limitsOn = (field: 'lengthLimit' | 'budget'): Limit[] =>
    periods.flatMap(({ [field]: limit }, at) =>
      limit === undefined ? [] : [{ periods: [at], limit }],
    );
  const shared = budgets.map(({ periods: numbers, budget }) => ({
    periods: numbers.map((number) => number - 1),
    limit: budget,
  }));
  const lengths = Float64Array.from(edges, ({ length }) => length);
  const costs = edges.map(({ cost }) => cost);
  const kinds = [
    ofKind('length', lengths, limitsOn('lengthLimit'), (whole) => periods.map(() => whole)),
    ofKind('money', tableOf(costs, periods.length), [...limitsOn('budget'), ...shared], (whole) =>
      rowsOf(whole, periods.length),
    ),
  ];
  return {
    resources: kinds.flatMap(({ resources }) => resources),
    mayOvershoot: kinds.some(({ isRounded }) => isRounded),
  };
}

function ofKind(
  kind: Resource['kind'],
  amounts: Float64Array,
  limits: Limit[],
  byPeriod: (whole: Float64Array) => Float64Array[],
): { resources: Resource[]; isRounded: boolean } {
  if (limits.length === 0) return { resources: [], isRounded: false };
  // How far a load is beyond every limit does not matter, and would make the grid coarse.
  const cap = capAbove(
    limits.reduce((most, { limit }) => Math.max(most, limit), leastPositive(amounts)),
  );
  const scaled = scaleToWhole(
    amounts.map((amount) => Math.min(amount, cap)),
    { label: kind === 'length' ? 'the lengths' : 'the costs of all periods', rounding: 'up' },
  );
  const [loads, total] = [byPeriod(scaled.values), sumOf(scaled.values)];
  return {
    resources: limits.map(({ periods, limit }) => ({
      kind,
      periods,
      loads,
      limit: Math.min(total, scaleLimitLoosely(limit, scaled)),
    })),
    isRounded: scaled.roundedCount > 0,
  };
}
