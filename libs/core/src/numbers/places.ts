/** 10^0 to 10^22: the powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Every decimal of up to 15 digits survives the trip through a double. */
const DIGIT_LIMIT = 1e15;

/**
 * How many decimal places `value` was written with, or -1 if it is no short decimal, as with 1/3 or
 * 0.30000000000000004.
 */
export function decimalPlaces(value: number): number {
  if (Number.isInteger(value)) return 0;
  for (let places = 1; places < POWERS_OF_TEN.length; places++) {
    const digits = Math.round(value * POWERS_OF_TEN[places]);
    if (Math.abs(digits) >= DIGIT_LIMIT) break;
    if (digits / POWERS_OF_TEN[places] === value) return places;
  }
  return -1;
}

/** The decimal places that make all `values` whole; infinite if none do. */
export function mostPlacesOf(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) {
    const places = decimalPlaces(value);
    if (places < 0) return Infinity;
    most = Math.max(most, places);
  }
  return most;
}

/** The slack allowed where numbers cannot be compared exactly. */
export const RELATIVE_TOLERANCE = 1e-9;

/** A sum that has overflowed is near nothing. */
export function nearlyEqual(left: number, right: number): boolean {
  const size = Math.max(Math.abs(left), Math.abs(right));
  return size < Infinity && Math.abs(left - right) <= RELATIVE_TOLERANCE * size;
}
