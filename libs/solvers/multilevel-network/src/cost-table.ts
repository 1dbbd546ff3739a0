import {
  greatestOf,
  leastPositive,
  powerOfTenFrom,
  scaleToWhole,
  sumOf,
  WIDE_SPREAD,
  type Scaled,
} from '@bracket/core';

/** With greater costs a path's length could overflow, and the draft of a plan would never end. */
const LARGEST_DRAFT_COST = 1e200;

export interface Capping {
  label: string;
  headroom: number;
  /** A multiple of what some plan costs, which covers every ratio that an algorithm promises. */
  farAbovePlan: () => number;
  /** Lowers costs in the table, but none to below `ceiling`. */
  cap: (ceiling: number) => void;
}

/**
 * A table of costs as whole numbers, rounded down. One huge cost, as for a forbidden link, would make
 * the grid too coarse for the others. So unless all can be kept exactly, those that no good plan pays
 * are capped first. That only lowers costs, so bounds stay true.
 */
export function wholeTable(table: Float64Array, capping: Capping): Scaled {
  const { label, headroom } = capping;
  const scale = () => scaleToWhole(table, { label, headroom, rounding: 'down' });
  const uncapped = sumOf(table) <= Number.MAX_SAFE_INTEGER / headroom ? scale() : undefined;
  if (uncapped?.roundedCount === 0) return uncapped;

  if (greatestOf(table, 0) > LARGEST_DRAFT_COST) capping.cap(LARGEST_DRAFT_COST);
  const [least, most] = [leastPositive(table), greatestOf(table, 0)];
  const isWide = most >= WIDE_SPREAD * least;
  const ceiling = isWide ? powerOfTenFrom(Math.max(capping.farAbovePlan(), 2 * least)) : Infinity;
  if (ceiling >= most) return uncapped ?? scale();
  capping.cap(ceiling);
  return scale();
}
