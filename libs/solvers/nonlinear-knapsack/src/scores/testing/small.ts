import { Decimal } from '@bracket/core';
import { amounts, subsetsOf } from '@bracket/harness';
import fc from 'fast-check';
import type { Fields } from '../fields.ts';

export function smallInstances(problem: string): fc.Arbitrary<unknown> {
  return fc.array(amounts, { minLength: 2, maxLength: 4 }).chain((kinds) =>
    fc.record({
      problem: fc.constant(problem),
      maxItems: fc.nat(5),
      items: fc.array(fc.record({ profits: fc.tuple(...kinds) }), {
        maxLength: kinds.length > 2 ? 5 : 9,
        size: 'max',
      }),
    }),
  );
}

/** The totals of every feasible selection. */
export function allTotals(instance: Fields): number[][] {
  return allExactTotals(instance).map((totals) => totals.map((total) => total.toNumber()));
}

export function allExactTotals({ items, maxItems }: Fields): Decimal[][] {
  const zeros = (items.at(0)?.profits ?? [0, 0]).map(() => 0);
  return [...subsetsOf(items)]
    .filter((chosen) => chosen.length <= maxItems)
    .map((chosen) =>
      zeros.map((_, score) => Decimal.sum(chosen.map((item) => item.profits[score]))),
    );
}
