import {
  fitsWithin,
  positionsUpTo,
  REAL_SCALE,
  scaleLimitLoosely,
  scaleToWhole,
  sumOf,
  type Scale,
} from '@bracket/core';
import { neverFalling } from '../periods/rooms.ts';
import type { Fields } from './schema.ts';

/** Of the `wanted` items, those that weigh something and fit under `capacities`, in whole units. */
export function wholeLoads(
  { items }: Fields,
  capacities: number[],
  wanted: (item: number) => boolean,
) {
  const last = capacities.at(-1) ?? 0;
  const candidates = positionsUpTo(items.length).filter((item) => {
    const { weight } = items[item];
    return weight > 0 && fitsWithin(weight, last) && wanted(item);
  });
  const scaled = scaleToWhole(
    new Float64Array(candidates).map((item) => items[item].weight),
    { label: "the items' weights", rounding: 'up' },
  );
  const total = sumOf(scaled.values);
  const limits = Float64Array.from(capacities, (capacity) =>
    Math.min(total, scaleLimitLoosely(capacity, scaled)),
  );
  neverFalling(limits);
  const fits = (_: number, at: number) => scaled.values[at] <= limits[limits.length - 1];
  return {
    positions: candidates.filter(fits),
    weights: scaled.values.filter(fits),
    capacities: limits,
    mayOvershoot: scaled.roundedCount > 0,
  };
}

/** The numbers in whole units if that loses nothing, and else as they are. */
export function wholeIfExact(
  values: Float64Array,
  label: string,
): { values: Float64Array; scale: Scale } {
  const scaled = scaleToWhole(values, { label, rounding: 'up' });
  return scaled.scale.precision === 'exact' ? scaled : { values, scale: REAL_SCALE };
}

/** Whole units serve if the parts are exact and no sum can pass 2^53. */
export function scaleOfProducts(parts: Scale[], greatestTotal: number): Scale {
  const factor = parts.reduce((product, part) => product * part.factor, 1);
  const isExact = parts.every(({ precision }) => precision === 'exact') && factor <= 1e22;
  return {
    factor,
    precision: isExact && greatestTotal <= Number.MAX_SAFE_INTEGER ? 'exact' : 'real',
  };
}
