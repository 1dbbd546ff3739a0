import { Decimal } from '@bracket/core';
import { amounts, subsetsOf } from '@bracket/harness';
import fc from 'fast-check';
import type { Element } from '../schema.ts';

/** Costs of one kind for an instance, in a third of the instances of either sign. */
export const costs = fc
  .tuple(amounts, fc.nat(2))
  .map(([amount, signs]) =>
    fc.tuple(amount, fc.boolean()).map(([cost, flip]) => (signs === 0 && flip ? 0 - cost : cost)),
  );

/** The cost of the cheapest basis of some elements, and its size. */
export function cheapestBasis<Kind extends Element>(
  elements: Kind[],
  isIndependent: (set: Kind[]) => boolean,
): { cost: Decimal; size: number } {
  const basis: Kind[] = [];
  for (const element of [...elements].sort((one, other) => one.cost - other.cost)) {
    if (isIndependent([...basis, element])) basis.push(element);
  }
  return {
    cost: basis.reduce((sum, { cost }) => sum.plus(cost), Decimal.of(0)),
    size: basis.length,
  };
}

/** The best chain of sets, by trying every set of potential elements. */
export function bestOrder<Kind extends Element>(
  elements: Kind[],
  horizon: number | undefined,
  isIndependent: (set: Kind[]) => boolean,
  rank = cheapestBasis(elements, isIndependent).size,
): number | null {
  const existing = elements.filter((element) => element.existing);
  const potential = elements.filter((element) => !element.existing);
  if (cheapestBasis(existing, isIndependent).size < rank) return null;
  const last = horizon ?? potential.length;
  const least = (values: Decimal[]) => values.sort((one, other) => one.compare(other))[0];
  const keyOf = (set: Kind[]) => set.reduce((key, one) => key | (1 << potential.indexOf(one)), 0);
  const reaching = new Map<number, Decimal>();
  const totals: Decimal[] = [];
  for (const set of [...subsetsOf(potential)].sort((one, other) => one.length - other.length)) {
    if (set.length > last) break;
    const { cost } = cheapestBasis([...existing, ...set], isIndependent);
    const before = set.map((one) => reaching.get(keyOf(set) ^ keyOf([one])) as Decimal);
    const sum = cost.plus(set.length > 0 ? least(before) : 0);
    reaching.set(keyOf(set), sum);
    totals.push(sum.plus(cost.times(last - set.length)));
  }
  return least(totals).toNumber();
}
