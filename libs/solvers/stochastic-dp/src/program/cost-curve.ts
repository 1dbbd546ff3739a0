import { costEvaluator, exactCost, segmentAt, stepBetween } from '@bracket/core';
import type { CostFunction, CostPoint } from '@bracket/core';
import type { Curve } from '../approximation/minimize.ts';

const WIDEST = Number.MAX_SAFE_INTEGER;

/**
 * A cost on the integers, right to a few roundings of its own value, as the error analysis of
 * Halman, Nannicini and Orlin assumes (appendix B). Plain doubles miss that where a line nears 0 far
 * from its given points: they would have 7e11 - 0.7 x to four places, and its slope no better.
 */
export function costCurve(cost: CostFunction | undefined): Curve {
  if (cost?.kind === 'piecewiseLinear') return segments(cost, cost.points);
  if (cost?.kind === 'linear' && cost.intercept !== 0)
    return line(cost, cost.slope, -WIDEST, WIDEST);
  if (cost?.kind === 'polynomial' && !cost.coefficients.slice(2).some(Boolean))
    return line(cost, cost.coefficients.at(1) ?? 0, -WIDEST, WIDEST);
  return costEvaluator(cost);
}

function segments(cost: CostFunction, points: readonly CostPoint[]): Curve {
  const last = points.length - 2;
  const lines: (Curve | undefined)[] = [];
  function lineAt(at: number): Curve {
    const [[fromX], [toX]] = [points[at], points[at + 1]];
    const { rise, run } = stepBetween(points[at], points[at + 1]);
    const low = at === 0 ? -WIDEST : Math.max(-WIDEST, Math.ceil(fromX));
    const high = at === last ? WIDEST : Math.min(WIDEST, Math.floor(toX));
    return line(cost, rise / run, low, high);
  }
  return (x) => {
    const at = segmentAt(points, x);
    return (lines[at] ??= lineAt(at))(x);
  };
}

/** Measures from the integer between `low` and `high` that is nearest the root, so nothing cancels. */
function line(cost: CostFunction, slope: number, low: number, high: number): Curve {
  const inside = (x: number) => Math.max(low, Math.min(high, Math.round(x)));
  const valueAt = (x: number) => exactCost(cost, x).toNumber();
  const towardRoot = (x: number) => (slope === 0 ? x : inside(x - valueAt(x) / slope));
  // The second step mends the rounding of the first.
  const anchor = towardRoot(towardRoot(inside(0)));
  const base = valueAt(anchor);
  return (x) => Math.max(0, base + slope * (x - anchor));
}
