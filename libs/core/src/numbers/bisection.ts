/**
 * The last integer from `low` to `high` that passes, where failures come last. `low` is taken to pass
 * and is never tried. Inner loops write their own bisection, to spare the call.
 */
export function lastThat(passes: (x: number) => boolean, low: number, high: number): number {
  while (low < high) {
    const middle = low + Math.ceil((high - low) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The first place at which a test holds that, once true, stays true; `length` if at none. */
export function firstWhere(length: number, holds: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** `firstWhere` for inner loops: the first of the rising `values` that reaches `least`. */
export function firstAtLeast(values: Float64Array, least: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] >= least) high = middle;
    else low = middle + 1;
  }
  return low;
}
