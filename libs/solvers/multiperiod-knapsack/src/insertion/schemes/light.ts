import { sumAt, type Limits } from '@bracket/core';
import { earliest, occupy } from '../../periods/rooms.ts';
import { profitAt, type Horizon } from '../horizon.ts';
import { roundAssignment, type Pairing } from './assignment.ts';
import { extended, NOTHING, type Chain } from './chain.ts';
import { Intervals } from './intervals.ts';
import { weightRange, type Part } from './part.ts';

/**
 * Faenza, Segev and Zhang 2020, section 2.4: a bucket for each interval, open to the items that are
 * light for the next. Gives the items that the buckets take, in their order. HiGHS must be loaded.
 */
export function lightOrder(
  horizon: Horizon,
  { items, rooms }: Part,
  resolution: number,
  limits: Limits,
): number[] {
  if (items.length === 0) return [];
  const { weights } = horizon;
  const intervals = new Intervals(horizon, items, resolution);
  const first = Math.max(
    1,
    intervals.indexOf(weightRange(horizon, items)[0] * resolution ** 2) - 2,
  );
  const end = intervals.indexOf(Math.min(sumAt(weights, items), rooms[rooms.length - 1] + 1));
  // A light item fills under δ(1 + δ)² of a bucket, so not all of so many buckets can be full. As later
  // ones earn no more, the LP loses nothing if each item is offered only its first ones.
  const mostOffers = Math.ceil((items.length * (1 + 1 / resolution) ** 2) / resolution) + 1;
  const offers = new Int32Array(items.length);
  const pairings: Pairing[] = [];
  for (let bin = first; bin < end; bin++) {
    limits.spend(20 * items.length);
    limits.reserve(500 * (pairings.length + items.length));
    const [top, heavyFrom] = [intervals.topOf(bin), intervals.heavyFrom(bin + 1)];
    const [period, length] = [earliest(rooms, top), top - intervals.topOf(bin - 1)];
    for (const [at, item] of items.entries()) {
      const profit = profitAt(horizon, item, period);
      if (profit > 0 && weights[item] < heavyFrom && offers[at]++ < mostOffers)
        pairings.push({ item, bin, profit, size: weights[item] / length });
    }
  }
  const assigned = roundAssignment(pairings, limits);
  assigned.sort(
    (one, other) => one.bin - other.bin || other.profit / other.size - one.profit / one.size,
  );
  let filled = 0;
  const fits = ({ bin, size }: Pairing, at: number) =>
    (filled = (at > 0 && assigned[at - 1].bin === bin ? filled : 0) + size) <= 1;
  return assigned.filter(fits).map(({ item }) => item);
}

/** Inserts the buckets' items, and then fills what they leave, densest first. */
export function refilled(horizon: Horizon, part: Part, order: number[], limits: Limits): Chain {
  const { weights } = horizon;
  const densityOf = (item: number) => profitAt(horizon, item, 0) / weights[item];
  const rooms = part.rooms.slice();
  let chain = NOTHING;
  for (const item of new Set([
    ...order,
    ...part.items.toSorted((a, b) => densityOf(b) - densityOf(a)),
  ])) {
    limits.spend(30 + rooms.length);
    const period = earliest(rooms, weights[item]);
    if (profitAt(horizon, item, period) === 0) continue;
    occupy(rooms, period, weights[item]);
    chain = extended(horizon, chain, item, period);
  }
  return chain;
}
