import { byRising, nearlyEqual, positionsUpTo, Search, sumOf } from '@bracket/core';
import type { Selection } from '../zero-one/knapsack.ts';
import { partOf } from './linear/part.ts';
import { relax } from './linear/relaxation.ts';
import { inwardOf, solveLinear } from './linear/solve.ts';
import { INWARD, ownWeights, totalsOf, type Store } from './store.ts';

/** The share of the target gap that each linear problem may leave. */
const GAP_SHARE = 0.25;

/** The linear problem whose price per weight is the storage cost's slope at the weight `at`. */
interface Tangent {
  at: number;
  slope: number;
  /** No solution has a lower slope · weight + miss cost. */
  bound: number;
  /** Of the best solution found. */
  weight: number;
  missed: number;
}

/**
 * With a concave storage cost, the optimum is a corner of the lower hull of (weight, miss cost). Two
 * solved tangents bound all solutions whose weight lies between them, and the range with the lowest
 * bound is split at the slope of the chord between their solutions.
 */
export function sweepTangents(store: Store, search: Search<Selection>): void {
  const { exponent } = store;
  const range = rangeOfWeights(store, search);
  if (!range) {
    search.proveOptimal();
    return;
  }
  search.proveRemainder(chordBound(store, range, search));
  const tangents = range.map((at) => solveTangent(store, at, search));
  for (;;) {
    const bounds = tangents
      .slice(1)
      .map((right, at) => boundBetween(tangents[at], right, exponent));
    const lowest = bounds.indexOf(Math.min(...bounds));
    search.proveRemainder(bounds[lowest]);
    const [left, right] = tangents.slice(lowest);
    if (search.shouldStop() || nearlyEqual(left.at, right.at)) return;
    const chord = (left.missed - right.missed) / (right.weight - left.weight);
    const at = (chord / exponent) ** (1 / (exponent - 1));
    const isInside = at > left.at * (1 + 1e-9) && at < right.at * (1 - 1e-9);
    const next = isInside ? at : Math.sqrt(left.at * right.at);
    tangents.splice(lowest + 1, 0, solveTangent(store, next, search));
  }
}

/** Offers the best solution that stores nothing, and gives where the weights of the others lie. */
function rangeOfWeights(store: Store, search: Search<Selection>): [number, number] | undefined {
  const { missCosts, count } = store;
  const own = ownWeights(store);
  const free = positionsUpTo(own.length).filter((file) => own[file] === 0);
  if (free.length >= count) {
    search.offer(byRising(free, missCosts, search.limits).slice(free.length - count));
  }
  if (free.length === own.length) return undefined;
  own.sort();
  const most = Math.min(sumOf(store.weights), sumOf(own.subarray(own.length - count)));
  return [own[Math.max(count - 1, free.length)] * INWARD, most / INWARD];
}

/** The storage cost lies above its chord, so one LP bounds all solutions in the range. */
function chordBound(store: Store, [least, most]: [number, number], search: Search<Selection>) {
  const { exponent } = store;
  const slope = exponent * most ** (exponent - 1);
  const chord =
    most > 1.001 * least ? (most ** exponent - least ** exponent) / (most - least) : slope;
  const safeSlope = chord * (1 - 1e-9);
  const { cut } = relax(partOf(store, safeSlope, search.limits), search.limits);
  return (cut.bound * inwardOf(store) + least ** exponent - safeSlope * least) * INWARD;
}

function solveTangent(store: Store, at: number, outer: Search<Selection>): Tangent {
  const slope = store.exponent * at ** (store.exponent - 1);
  const search: Search<Selection> = new Search({
    sense: 'min',
    isWhole: false,
    limits: outer.limits,
    targetGap: GAP_SHARE * outer.targetGap,
    objective(kept) {
      outer.offer(kept);
      const { weight, missed } = totalsOf(store, kept);
      return slope * weight + missed;
    },
  });
  const start = outer.best ?? positionsUpTo(store.count);
  search.offer(start);
  search.proveBound(0);
  if (!outer.shouldStop()) solveLinear(store, slope, search);
  return { at, slope, bound: search.bound, ...totalsOf(store, search.best ?? start) };
}

/** The miss cost lies above both lines, so the least total is at an end or where they cross. */
function boundBetween(left: Tangent, right: Tangent, exponent: number): number {
  const totalAt = (weight: number) =>
    weight ** exponent +
    Math.max(left.bound - left.slope * weight, right.bound - right.slope * weight);
  const crossing = (left.bound - right.bound) / (left.slope - right.slope);
  const isInside = crossing > left.at && crossing < right.at;
  const corners = isInside ? [left.at, crossing, right.at] : [left.at, right.at];
  return Math.min(...corners.map(totalAt)) * INWARD;
}
