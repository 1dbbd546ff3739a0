import { Decimal, IdIndex, positionsUpTo, quote, reject } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import { horizonOf, type Element, type Solution } from './schema.ts';

/** The end of an element that is never replaced. */
export const NEVER = 2 ** 31 - 1;

/** When each element is there, for the verifiers and the views. */
export interface Arrivals {
  horizon: number;
  /** What is built within the horizon, in order. */
  built: Int32Array;
  /** By element: the period from which it is there. */
  arrival: Int32Array;
  /** All that ever arrives, by rising cost and then by arrival. */
  byCost: Int32Array;
}

/** An element is in the cheapest basis from its arrival until just before its `end`, if at all. */
export interface Timeline extends Arrivals {
  end: Int32Array;
}

export function arrivalsOf(
  elements: readonly Element[],
  givenHorizon: number | undefined,
  { order }: Solution,
): Arrivals {
  const listed = IdIndex.of(elements).select(order, 'order');
  const old = listed.findIndex((element) => elements[element].existing);
  if (old >= 0) reject(`${quote(order[old])} exists already and cannot be built`, ['order', old]);
  const horizon = horizonOf(elements, givenHorizon);
  const built = listed.subarray(0, horizon);
  const arrival = new Int32Array(elements.length);
  built.forEach((element, at) => (arrival[element] = at + 1));
  const existing = positionsUpTo(elements.length).filter((element) => elements[element].existing);
  const present = new Int32Array(existing.length + built.length);
  present.set(existing);
  present.set(built, existing.length);
  const costs = new Float64Array(elements.length);
  for (const element of present) costs[element] = elements[element].cost;
  return { horizon, built, arrival, byCost: sortByKey(present, costs) };
}

export function totalCost(elements: readonly Element[], timeline: Timeline): number {
  const { horizon, arrival, end } = timeline;
  let total = Decimal.of(0);
  for (let element = 0; element < elements.length; element++) {
    const periods = (end[element] === NEVER ? horizon + 1 : end[element]) - arrival[element];
    if (periods > 0) total = total.plus(Decimal.of(elements[element].cost).times(periods));
  }
  return total.toNumber();
}
