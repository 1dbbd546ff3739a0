import { positionOfGreatest, sumOf, type Search } from '@bracket/core';
import { OUTWARD, productOf, type Scores, type Selection, type Totals } from '../scores/scores.ts';
import { bestWeighted, dot, evenMultipliers, type Weighted } from '../scores/weighted.ts';
import type { Leader } from './leader.ts';

const MOST_ROUNDS = 100;
const MOST_SHIFTS = 300;
const HALVINGS = 60;

/** By the inequality of the means: the greatest product of totals whose weighted sum is `most`. */
export function productBound({
  multipliers,
  most,
}: Pick<Weighted, 'multipliers' | 'most'>): number {
  return (
    productOf(multipliers.map((multiplier) => most / multipliers.length / multiplier)) * OUTWARD
  );
}

/**
 * Seeks the multipliers of least bound, and offers each selection that it meets. They are the
 * inverses of the totals of the best mix of selections, which grows by one selection a round. No
 * score may be 0 for all items.
 */
export function relax(scores: Scores, search: Search<Selection>, leader: Leader): Weighted {
  const solve = (multipliers: number[]) => {
    const weighted = bestWeighted(scores, multipliers, search.limits);
    leader.consider(weighted.totals, () => weighted.selection);
    return weighted;
  };
  const even = evenMultipliers(scores);
  let best = solve(even);
  const corners = even.map((_, own) => solve(even.map((_, score) => Number(score === own))).totals);
  const mix = new Mix([best.totals, ...corners]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    search.proveBound(productBound(best));
    if (search.shouldStop()) break;
    const next = solve(mix.bestTotals().map((total) => 1 / total));
    if (productBound(next) <= productBound(best)) best = next;
    if (!mix.add(next.totals)) break;
  }
  search.proveBound(productBound(best));
  return best;
}

/** Shares of some selections, which add up to 1. */
class Mix {
  readonly #points: Totals[];
  readonly #shares: number[];

  constructor(points: Totals[]) {
    this.#points = points;
    this.#shares = points.map(() => 1 / points.length);
  }

  /** Gives false if the point is there already. */
  add(point: Totals): boolean {
    if (this.#points.some((known) => known.every((total, score) => total === point[score])))
      return false;
    this.#points.push(point);
    this.#shares.push(0);
    return true;
  }

  /** Shifts shares between the two points whose trade gains most, until none gains. */
  bestTotals(): number[] {
    const [points, shares] = [this.#points, this.#shares];
    const totals = points[0].map((_, score) =>
      dot(
        shares,
        points.map((point) => point[score]),
      ),
    );
    for (let shift = 0; shift < MOST_SHIFTS; shift++) {
      const worths = points.map((point) =>
        sumOf(point.map((value, score) => value / totals[score])),
      );
      const to = positionOfGreatest(worths);
      let best = { from: -1, gain: 0, change: totals };
      points.forEach((point, from) => {
        if (shares[from] === 0 || worths[to] - worths[from] < 1e-15) return;
        const change = point.map((value, score) => points[to][score] - value);
        const curvature = sumOf(change.map((value, score) => (value / totals[score]) ** 2));
        const slope = worths[to] - worths[from];
        const gain = slope * Math.min(shares[from], slope / curvature);
        if (gain > best.gain) best = { from, gain, change };
      });
      if (best.from < 0) break;
      const step = bestStep(totals, best.change, shares[best.from]);
      shares[best.from] -= step;
      shares[to] += step;
      best.change.forEach((value, score) => (totals[score] += step * value));
    }
    return totals;
  }
}

/** The step along `change`, up to `most`, that makes the product greatest. */
function bestStep(totals: number[], change: number[], most: number): number {
  const isRising = (step: number) => {
    let slope = 0;
    for (let score = 0; score < totals.length; score++) {
      const total = totals[score] + step * change[score];
      if (total <= 0) return false;
      slope += change[score] / total;
    }
    return slope > 0;
  };
  if (isRising(most)) return most;
  let [low, high] = [0, most];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (isRising(middle)) low = middle;
    else high = middle;
  }
  return low;
}
