import type { Limits } from '../solving/limits.ts';

/** Below this many keys, clearing the counters of a radix sort costs more than comparing. */
const FEWEST_FOR_RADIX = 4096;
const DIGITS_PER_KEY = 4;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** 0, 1, ..., count - 1. */
export function positionsUpTo(count: number): Int32Array {
  const positions = new Int32Array(count);
  for (let at = 0; at < count; at++) positions[at] = at;
  return positions;
}

/** The `values` at `positions`. */
export function valuesAt(values: Float64Array, positions: Int32Array): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let at = 0; at < picked.length; at++) picked[at] = values[positions[at]];
  return picked;
}

/** `valuesAt` for whole numbers. A typed array's own `map` takes five times as long. */
export function integersAt(values: Int32Array, positions: Int32Array): Int32Array {
  const picked = new Int32Array(positions.length);
  for (let at = 0; at < picked.length; at++) picked[at] = values[positions[at]];
  return picked;
}

/** Those of `count` positions that pass a test. A typed array's own `filter` is several times slower. */
export function positionsWhere(count: number, test: (position: number) => boolean): Int32Array {
  const positions = new Int32Array(count);
  let kept = 0;
  for (let at = 0; at < count; at++) if (test(at)) positions[kept++] = at;
  return positions.slice(0, kept);
}

/** The positions of the `flags` that are set. */
export function flagged(flags: Uint8Array): Int32Array {
  const positions = new Int32Array(flags.length);
  let count = 0;
  for (let at = 0; at < flags.length; at++) if (flags[at]) positions[count++] = at;
  return positions.slice(0, count);
}

/** `count` flags, set at `positions`. */
export function flagsAt(positions: Int32Array, count: number): Uint8Array {
  const flags = new Uint8Array(count);
  for (const position of positions) flags[position] = 1;
  return flags;
}

/** Of `count` positions, rising: those that are in `positions` or in `changes`, but not in both. */
export function toggled(
  positions: Int32Array,
  changes: Iterable<number>,
  count: number,
): Int32Array {
  const flags = flagsAt(positions, count);
  for (const position of changes) flags[position] ^= 1;
  return flagged(flags);
}

/** A copy of `positions` in the `risingOrder` of their `keys`. */
export function byRising(positions: Int32Array, keys: Float64Array, limits: Limits): Int32Array {
  return risingOrder(valuesAt(keys, positions), limits).map((at) => positions[at]);
}

/**
 * The positions of `keys`, none negative, from the least key to the greatest; ties keep their order.
 * Such doubles compare as their bits do, so a radix sort serves, and it can be stopped on the way.
 */
export function risingOrder(keys: Float64Array, limits: Limits): Int32Array {
  let order = positionsUpTo(keys.length);
  if (keys.length < FEWEST_FOR_RADIX) return order.sort((a, b) => keys[a] - keys[b] || a - b);

  const digits = new Uint16Array(keys.buffer, keys.byteOffset, DIGITS_PER_KEY * keys.length);
  const column = new Uint16Array(keys.length);
  const starts = new Int32Array(2 ** 16 + 1);
  let sorted: Int32Array = new Int32Array(keys.length);
  for (let pass = 0; pass < DIGITS_PER_KEY; pass++) {
    const place = IS_LITTLE_ENDIAN ? pass : DIGITS_PER_KEY - 1 - pass;
    starts.fill(0);
    for (let at = 0; at < column.length; at++) {
      column[at] = digits[DIGITS_PER_KEY * at + place];
      starts[column[at] + 1]++;
    }
    if (starts[column[0] + 1] === keys.length) continue;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < order.length; at++) {
      sorted[starts[column[order[at]]]++] = order[at];
      if ((at & 0xffff) === 0) limits.spend(0xffff);
    }
    [order, sorted] = [sorted, order];
  }
  return order;
}
