import { BracketError } from '../errors.ts';
import { Decimal } from './decimal.ts';
import { decimalPlaces, POWERS_OF_TEN, RELATIVE_TOLERANCE } from './places.ts';

/** How an algorithm's numbers stand to the user's: they are `factor` times as large. */
export interface Scale {
  readonly factor: number;
  /**
   * - `exact`: whole numbers that say just what the user wrote.
   * - `rounded`: whole numbers, each within one unit of what the user wrote.
   * - `real`: floating-point numbers.
   */
  readonly precision: 'exact' | 'rounded' | 'real';
}

/** For objectives that cannot be kept whole, such as expected costs. */
export const REAL_SCALE: Scale = { factor: 1, precision: 'real' };

export interface Scaled {
  /** Whole numbers whose absolute values add up to less than 2^53. */
  readonly values: Float64Array;
  readonly scale: Scale;
  /** How many values were moved onto a grid. */
  readonly roundedCount: number;
}

export interface Scaling {
  /** What to call the numbers in an error: `the items' weights`. */
  readonly label: string;
  /**
   * Where to move numbers that no power of ten makes whole. Loads and profits go `up` and costs go
   * `down`, so that a bound on the scaled problem holds for the user's.
   */
  readonly rounding: 'up' | 'down';
  /** How many times their total the algorithm's sums may reach. */
  readonly headroom?: number;
}

/** Cleaned numbers that need more digits than this were not short decimals before the noise. */
const LARGEST_CLEANED_TOTAL = 1e13;

/** Cleaning to 15 digits may raise a number by this share, with room for rounding. */
const CLEANING_ERROR = 6e-15;

/** Turns decimals into whole numbers, exactly wherever 53 bits allow it. */
export function scaleToWhole(values: ArrayLike<number>, scaling: Scaling): Scaled {
  const largestTotal = Number.MAX_SAFE_INTEGER / (scaling.headroom ?? 1);
  let total = 0;
  for (let at = 0; at < values.length; at++) total += Math.abs(values[at]);
  if (total > largestTotal) {
    throw new BracketError(
      'too-large',
      `${scaling.label} add up to ${total.toPrecision(3)}, and only totals below ` +
        `${largestTotal.toPrecision(3)} can be counted exactly; give them in larger units`,
    );
  }
  return (
    byPowerOfTen(values, largestTotal, 'exact') ??
    byPowerOfTen(values, Math.min(largestTotal, LARGEST_CLEANED_TOTAL), 'rounded') ??
    ontoGrid(values, largestTotal / total, scaling.rounding)
  );
}

/**
 * The most that a sum of scaled `loads` may be if it is to fit `limit`. The answer can pass 2^53,
 * so clip it to the largest load that can occur.
 */
export function scaleLimit(limit: number, loads: Scaled): number {
  const { factor, precision } = loads.scale;
  const scaled = limit * factor;
  const isCleaned = precision === 'rounded' && loads.roundedCount === 0;
  if (isCleaned && Math.abs(scaled) <= LARGEST_CLEANED_TOTAL) {
    return Math.floor(scaled + CLEANING_ERROR * Math.abs(scaled));
  }
  if (loads.roundedCount === 0 && decimalPlaces(limit) >= 0) {
    return Decimal.of(limit).times(factor).floor();
  }
  // Loads that fit must still fit after each was rounded up; the verifier's tolerance covers that.
  const slack = Math.min(loads.roundedCount, (Math.abs(scaled) * RELATIVE_TOLERANCE) / 2);
  return Math.floor(scaled + slack + 4 * Number.EPSILON * Math.abs(scaled));
}

/** About 2e-12 of the loads' total. With more, large plans would often overshoot. */
const MOST_ALLOWED_FOR = 4096;

/**
 * How many units rounding up may have added to a sum of `loads`. A limit far below their total needs
 * this room, since the verifier's tolerance on it is less than a unit for each load.
 */
export function roundingAllowance({ roundedCount }: Scaled): number {
  return Math.min(roundedCount, MOST_ALLOWED_FOR);
}

/** `scaleLimit` with the `roundingAllowance`. A model that uses it must set `mayOvershoot`. */
export function scaleLimitLoosely(limit: number, loads: Scaled): number {
  const strict = scaleLimit(limit, loads);
  if (loads.roundedCount === 0 || limit === 0) return strict;
  return Math.max(strict, Math.floor(limit * loads.scale.factor) + roundingAllowance(loads));
}

/** With `rounded`, a spreadsheet's 0.30000000000000004 is first read as 0.3. */
function byPowerOfTen(
  values: ArrayLike<number>,
  largestTotal: number,
  precision: 'exact' | 'rounded',
): Scaled | undefined {
  const scaled = new Float64Array(values.length);
  const ownPlaces = new Uint8Array(values.length);
  let places = 0;
  for (let at = 0; at < values.length; at++) {
    let value = values[at];
    let own = decimalPlaces(value);
    if (own < 0 && precision === 'rounded') {
      value = Number(value.toPrecision(15));
      own = decimalPlaces(value);
    }
    if (own < 0) return undefined;
    scaled[at] = Math.round(value * POWERS_OF_TEN[own]);
    if (own > 0 && Math.abs(scaled[at]) > largestTotal) return undefined;
    ownPlaces[at] = own;
    places = Math.max(places, own);
  }
  let total = 0;
  for (let at = 0; at < scaled.length; at++) {
    scaled[at] *= POWERS_OF_TEN[places - ownPlaces[at]];
    total += Math.abs(scaled[at]);
  }
  if (total > largestTotal) return undefined;
  return { values: scaled, scale: { factor: POWERS_OF_TEN[places], precision }, roundedCount: 0 };
}

/** Multiplying by a power of two loses nothing, so the only error is the rounding asked for. */
function ontoGrid(values: ArrayLike<number>, room: number, rounding: 'up' | 'down'): Scaled {
  const factor = 2 ** Math.min(1000, Math.floor(Math.log2(room)) - 1);
  const round = rounding === 'up' ? Math.ceil : Math.floor;
  const scaled = new Float64Array(values.length);
  let roundedCount = 0;
  for (let at = 0; at < values.length; at++) {
    const stretched = values[at] * factor;
    // A double may lie on the grid while the decimal that it stands for lies just beside it.
    const side = Number.isInteger(stretched) ? Decimal.sideOf(values[at]) : 0;
    scaled[at] = side === 0 ? round(stretched) : stretched + round(side / 2);
    if (side !== 0 || scaled[at] !== stretched) roundedCount++;
  }
  return { values: scaled, scale: { factor, precision: 'rounded' }, roundedCount };
}
