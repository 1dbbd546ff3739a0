import {
  Decimal,
  fitsWithin,
  idAt,
  IdIndex,
  positionsUpTo,
  sumAt,
  type Model,
} from '@bracket/core';
import type { Selection } from '../zero-one/knapsack.ts';
import { reach, type Intervals } from './intervals.ts';
import type { Instance, Solution } from './schema.ts';
import { wholeUnits } from './whole-units.ts';

/**
 * A plan says only which items are on, since their amounts follow from that. Items that cannot be
 * used are out, and ranges are cut off at the capacity.
 */
export function model(instance: Instance): Model<Intervals, Selection, Solution> {
  const { items, capacity, maxItems = Infinity } = instance;
  const positions = positionsUpTo(maxItems > 0 && capacity > 0 ? items.length : 0).filter((at) => {
    const { min, max } = items[at];
    return max > 0 && fitsWithin(min, capacity);
  });
  const [mins, maxes] = [new Float64Array(positions.length), new Float64Array(positions.length)];
  for (let item = 0; item < positions.length; item++) {
    mins[item] = Math.min(items[positions[item]].min, capacity);
    maxes[item] = Math.min(items[positions[item]].max, capacity);
  }
  const { scale, ...whole } = wholeUnits(mins, maxes, capacity);
  const data = { ...whole, maxItems: maxItems < positions.length ? maxItems : Infinity };

  return {
    data,
    scale,
    bound: data.capacity,
    mayOvershoot: scale.precision !== 'exact',
    objective: (selection) => reach(data, selection),
    toSolution(plan) {
      const selection = plan.toSorted();
      // A min that fits only by the tolerance is met by the capacity, as the model has it.
      const ranges = Array.from(selection, (item) => {
        const range = items[positions[item]];
        return range.min > capacity ? { ...range, min: capacity } : range;
      });
      const entries = amountsOf(ranges, capacity, countAtMax(data, selection)).map(
        (amount, at) => ({
          id: idAt(items, positions[selection[at]]),
          amount,
        }),
      );
      return { items: entries.filter(({ amount }) => amount > 0) };
    },
    toPlan(solution) {
      const used = solution.items.filter(({ amount }) => amount > 0).map(({ id }) => id);
      const selection = IdIndex.of(items).selectAmong(positions, used, 'items');
      return sumAt(data.mins, selection) <= data.capacity ? selection : undefined;
    },
  };
}

/** With all at their min, how many items can be raised in turn and still leave room. */
function countAtMax({ mins, maxes, capacity }: Intervals, selection: Selection): number {
  let room = capacity - sumAt(mins, selection);
  let count = 0;
  for (const item of selection) {
    room -= maxes[item] - mins[item];
    if (room <= 0) break;
    count++;
  }
  return count;
}

/** Equation 5.3, in the user's own numbers: the item after those at their max takes what is left. */
function amountsOf(ranges: Instance['items'], capacity: number, atMax: number): number[] {
  const amounts = ranges.map(({ min, max }, at) => (at < atMax ? max : min));
  let spare = Decimal.of(capacity).minus(Decimal.sum(amounts));
  // On a grid, one item too many may have been raised, and gives back what is over.
  for (let at = Math.min(atMax, ranges.length - 1); at >= 0; at--) {
    const left = spare.plus(amounts[at]);
    amounts[at] = Math.max(ranges[at].min, Math.min(ranges[at].max, left.toNumber()));
    if (left.compare(ranges[at].min) >= 0) break;
    spare = left.minus(amounts[at]);
  }
  return amounts;
}
