import {
  leastPositive,
  powerOfTenFrom,
  scaleToWhole,
  WIDE_SPREAD,
  type Scaled,
} from '@bracket/core';

/** A grid that gives the least amount this many units is fine enough as it is. */
const FINE_UNITS = 1e10;
/** So far above a known plan that no method with a ratio of 2 pays a capped amount. */
const MARGIN = 4;

/**
 * Costs and prizes as whole numbers, rounded down. One huge amount, as for a forbidden link, would
 * make the grid too coarse for the others, so amounts that no good plan pays are capped first.
 * `paidIn` finds some plan for whole amounts, and gives the positions of those that it pays.
 */
export function wholeAmounts(
  amounts: readonly number[],
  scaling: { label: string; headroom: number },
  paidIn: (values: Float64Array) => Iterable<number> | undefined,
): Scaled {
  const least = leastPositive(amounts);
  let cap = amounts.reduce((high, amount) => Math.max(high, amount), 0);
  for (;;) {
    const capped = amounts.map((amount) => Math.min(amount, cap));
    const scaled = scaleToWhole(capped, { ...scaling, rounding: 'down' });
    const isFine = scaled.roundedCount === 0 || least * scaled.scale.factor >= FINE_UNITS;
    const paid = isFine || cap < WIDE_SPREAD * least ? undefined : paidIn(scaled.values);
    if (!paid) return scaled;
    let total = least;
    for (const at of paid) total += amounts[at];
    const next = powerOfTenFrom(MARGIN * total);
    if (next >= cap) return scaled;
    cap = next;
  }
}
