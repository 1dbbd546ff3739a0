import { BracketError } from '../errors.ts';
import { Decimal } from '../numbers/decimal.ts';
import type { CostFunction, CostPoint } from './schema.ts';

export type CostEvaluator = (x: number) => number;

/** Higher powers are taken in doubles: their digits would cost more than they tell. */
const LARGEST_EXACT_EXPONENT = 32;

/** The function in doubles, for algorithms. A missing function is 0. */
export function costEvaluator(cost: CostFunction | undefined): CostEvaluator {
  switch (cost?.kind) {
    case undefined:
      return () => 0;
    case 'constant':
      return () => cost.value;
    case 'linear': {
      const { slope, intercept } = cost;
      return (x) => slope * x + intercept;
    }
    case 'polynomial': {
      const coefficients = Float64Array.from(cost.coefficients);
      return (x) => {
        let value = 0;
        for (let at = coefficients.length - 1; at >= 0; at--) value = value * x + coefficients[at];
        return value;
      };
    }
    case 'piecewiseLinear':
      return interpolation(cost.points);
    case 'power': {
      const { coefficient, exponent, center } = cost;
      if (coefficient === 0) return () => 0;
      if (exponent === 1) return (x) => coefficient * Math.abs(x - center);
      if (exponent === 2) return (x) => coefficient * (x - center) * (x - center);
      if (exponent === 3)
        return (x) => coefficient * (x - center) * (x - center) * Math.abs(x - center);
      return (x) => coefficient * Math.abs(x - center) ** exponent;
    }
  }
}

/**
 * The function in decimals, for verifiers. It is exact, except that a fractional power, and the
 * division within a segment of `piecewiseLinear`, are rounded to a double.
 */
export function exactCost(cost: CostFunction | undefined, at: Decimal | number): Decimal {
  const x = Decimal.of(at);
  switch (cost?.kind) {
    case undefined:
      return Decimal.of(0);
    case 'constant':
      return Decimal.of(cost.value);
    case 'linear':
      return x.times(cost.slope).plus(cost.intercept);
    case 'polynomial':
      return cost.coefficients.reduceRight((sum, next) => sum.times(x).plus(next), Decimal.of(0));
    case 'piecewiseLinear': {
      const start = segmentAt(cost.points, x.toNumber());
      const [[fromX, fromY], [toX, toY]] = [cost.points[start], cost.points[start + 1]];
      const width = Decimal.of(toX).minus(fromX);
      const weighted = x.minus(fromX).times(toY).minus(x.minus(toX).times(fromY));
      return quotient(weighted, width);
    }
    case 'power': {
      const distance = x.minus(cost.center).times(x.compare(cost.center));
      if (!Number.isInteger(cost.exponent) || cost.exponent > LARGEST_EXACT_EXPONENT)
        return finite(distance.toNumber() ** cost.exponent).times(cost.coefficient);
      let value = Decimal.of(cost.coefficient);
      for (let power = 0; power < cost.exponent; power++) value = value.times(distance);
      return value;
    }
  }
}

/** Exact if the quotient has at most 15 digits. */
function quotient(dividend: Decimal, divisor: Decimal): Decimal {
  const rounded = dividend.toNumber() / divisor.toNumber();
  const short = finite(Number(rounded.toPrecision(15)));
  return short.times(divisor).compare(dividend) === 0 ? short : finite(rounded);
}

function finite(value: number): Decimal {
  if (Number.isFinite(value)) return Decimal.of(value);
  throw new BracketError('too-large', 'a cost passes 1e308; use larger units or a lower exponent');
}

/** Measures from the nearer end of the segment, so that its ends and a flat one come out exact. */
function interpolation(points: readonly CostPoint[]): CostEvaluator {
  const steps = new Array<Step | undefined>(points.length).fill(undefined);
  return (x) => {
    const start = segmentAt(points, x);
    const from = points[start];
    const to = points[start + 1];
    const { rise, run } = (steps[start] ??= stepBetween(from, to));
    const nearer = x - from[0] <= to[0] - x ? from : to;
    return nearer[1] + (rise * (x - nearer[0])) / run;
  };
}

interface Step {
  rise: number;
  run: number;
}

/** By the decimals as written: close doubles cancel, and an end segment carries the error far out. */
export function stepBetween(from: CostPoint, to: CostPoint): Step {
  const along = (axis: 0 | 1) => {
    const rough = to[axis] - from[axis];
    return Number.isFinite(rough) ? Decimal.of(to[axis]).minus(from[axis]).toNumber() : rough;
  };
  return { rise: along(1), run: along(0) };
}

/** The first point of the segment that holds `x`. The end segments continue outward. */
export function segmentAt(points: readonly CostPoint[], x: number): number {
  let low = 0;
  let high = points.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (points[middle][0] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}
