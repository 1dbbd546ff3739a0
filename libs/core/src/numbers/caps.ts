/**
 * One huge amount, as for a forbidden link, makes a common grid too coarse for the others. Models
 * cap such amounts above what any good plan pays.
 */

/** Amounts closer together than this ratio gain too little from being capped. */
export const WIDE_SPREAD = 1e3;

/** The least power of ten that reaches `value`. As a cap it adds no digits of its own. */
export function powerOfTenFrom(value: number): number {
  return value < Infinity ? Number(`1e${Math.ceil(Math.log10(value))}`) : Infinity;
}

/** `Infinity` if there is none. */
export function leastPositive(amounts: Iterable<number>): number {
  let least = Infinity;
  for (const amount of amounts) if (amount > 0 && amount < least) least = amount;
  return least;
}
