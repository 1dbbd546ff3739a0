import { positionsUpTo } from '@bracket/core';
import { earliest } from '../../periods/rooms.ts';
import { profitAt, type Horizon } from '../horizon.ts';

/** A residual instance: some of the items, and the rooms that are left for them. */
export interface Part {
  items: Int32Array;
  rooms: Float64Array;
}

export function wholeOf({ weights, capacities }: Horizon): Part {
  return { items: positionsUpTo(weights.length), rooms: capacities };
}

/** The periods with room for an item in which it earns more than by waiting. */
export function* periodsWorthTrying(
  horizon: Horizon,
  item: number,
  rooms: Float64Array,
): Generator<number> {
  for (let period = earliest(rooms, horizon.weights[item]); period < rooms.length; period++) {
    if (profitAt(horizon, item, period) > profitAt(horizon, item, period + 1)) yield period;
  }
}

/** The paper's p_max: the most that one item earns in a period that it fits. */
export function greatestProfit(horizon: Horizon): number {
  const { weights, capacities } = horizon;
  return weights.reduce(
    (most, weight, item) => Math.max(most, profitAt(horizon, item, earliest(capacities, weight))),
    0,
  );
}

export function weightRange(
  { weights }: Horizon,
  items: Int32Array,
): [least: number, most: number] {
  let [least, most] = [Infinity, 0];
  for (const item of items)
    [least, most] = [Math.min(least, weights[item]), Math.max(most, weights[item])];
  return [least, most];
}
