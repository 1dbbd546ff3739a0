import {
  greatestOf,
  leastPositive,
  Limits,
  powerOfTenFrom,
  Search,
  WIDE_SPREAD,
  type Scale,
} from '@bracket/core';
import { ration } from './ration.ts';

/** A grid that gives the least amount this many units is fine enough as it is. */
const FINE_UNITS = 1e10;
/** The search for a plan comes before the clock is watched, so it gets about a tenth of a second. */
const QUICK_POLLS = 1000;

/** A power of ten well above `amount`. */
export function capAbove(amount: number): number {
  return powerOfTenFrom(2 * amount);
}

/**
 * One huge amount, as for a forbidden link, would make the grid too coarse for the others. So the
 * amounts are capped above what some plan pays in all, which keeps every bound and the optimum.
 * `paidIn` gives that in the model's own units.
 */
export function finestModel<Capped extends { scale: Scale }>(
  amounts: Float64Array,
  modelAt: (cap: number) => Capped,
  paidIn: (model: Capped) => number,
): Capped {
  const least = leastPositive(amounts);
  for (let cap = greatestOf(amounts, 0); ;) {
    const model = modelAt(cap);
    const { factor, precision } = model.scale;
    if (precision === 'exact' || least * factor >= FINE_UNITS || cap < WIDE_SPREAD * least)
      return model;
    // Each amount may have lost a unit.
    const next = capAbove(least + (paidIn(model) + amounts.length) / factor);
    if (next >= cap) return model;
    cap = next;
  }
}

/** The value that a heuristic reaches in a short time; `Infinity` if it finds no plan. */
export function quickValue<Plan>(
  objective: (plan: Plan) => number,
  heuristic: (search: Search<Plan>) => void,
): number {
  const limits = ration(new Limits(), QUICK_POLLS);
  const search = new Search({ sense: 'min', isWhole: true, objective, limits });
  limits.attempt(() => heuristic(search));
  return search.objective;
}
