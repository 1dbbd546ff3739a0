import { decimalPlaces, leastPositive, scaleToWhole, type Scale } from '@bracket/core';
import { PRIZE_HEADROOM } from '@bracket/steiner/kernel';
import { capAbove } from '../trees/capping.ts';
import type { Instance } from './schema.ts';

/** Totals below this stay apart as doubles when they are divided by the scale. */
const LARGEST_TOTAL = Number.MAX_SAFE_INTEGER / PRIZE_HEADROOM / 2;

/** Low and high costs, then low and high prizes. */
export function amountsOf({ nodes, edges }: Instance): Float64Array {
  return Float64Array.from(
    [
      edges.map(({ cost }) => cost),
      edges.map(({ cost, maxCost = cost }) => maxCost),
      nodes.map(({ prize }) => prize),
      nodes.map(({ prize, maxPrize = prize }) => maxPrize),
    ].flat(),
  );
}

/** The part of the widest range that counts, if any does. */
export function leastShare(gamma: number): number {
  return Math.min(1, gamma || 1);
}

/**
 * The amounts in units that a gamma's fraction keeps whole. Those that a tree pays are cut to `cap`,
 * and those that alone break the budget or meet the quota to a size at which they still do.
 */
export function wholeAmounts(
  { edges, edgeGamma, nodeGamma, budget, quota }: Instance,
  written: Float64Array,
  { cap, countsSurePrize }: { cap: number; countsSurePrize: boolean },
): { values: Float64Array; scale: Scale } {
  const beyond = (limit: number) => capAbove(Math.max(limit, leastPositive(written)));
  const mostCost = budget === undefined ? cap : beyond(budget / leastShare(edgeGamma));
  const mostSure = quota === undefined ? Infinity : beyond(quota / (1 - (nodeGamma % 1)));
  const amounts = written.map((amount, at) => {
    if (at < 2 * edges.length) return Math.min(amount, mostCost);
    // A prize that lowers the objective is rounded up, as its negative is rounded down.
    return countsSurePrize ? -Math.min(amount, mostSure) : Math.min(amount, cap);
  });
  const whole = scaleToWhole(amounts, {
    label: 'the costs and prizes',
    rounding: 'down',
    headroom: PRIZE_HEADROOM,
  });
  const places = [edgeGamma, nodeGamma].map(decimalPlaces);
  const needed = places.includes(-1) ? Infinity : 10 ** Math.max(...places);
  const total = whole.values.reduce((sum, value) => sum + Math.abs(value), 1);
  const room = Math.min(LARGEST_TOTAL / total, 1e22 / whole.scale.factor);
  if (whole.scale.precision === 'exact' && (needed === 1 || needed <= room)) {
    const scale = { ...whole.scale, factor: whole.scale.factor * needed };
    return { values: whole.values.map((value) => Math.abs(value) * needed), scale };
  }
  // Cost and prize may cancel, so nothing is rounded to the nearest: all goes the safe way.
  const factor =
    2 ** Math.min(1000, Math.floor(Math.log2((LARGEST_TOTAL * whole.scale.factor) / total)));
  const values = Float64Array.from(amounts, (value) =>
    Math.abs(Math.floor(value * factor - Math.abs(value * factor) * 2 * Number.EPSILON)),
  );
  return { values, scale: { factor, precision: 'rounded' } };
}
