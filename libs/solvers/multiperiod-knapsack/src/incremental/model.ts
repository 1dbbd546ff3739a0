import { scaleToWhole, sumOf, type Model } from '@bracket/core';
import type { Plan } from '../insertion/horizon.ts';
import type { Solution } from '../insertion/schema.ts';
import { horizonModel } from '../insertion/model.ts';
import { scaleOfProducts, wholeIfExact, wholeLoads } from '../insertion/whole-units.ts';
import type { Instance } from './schema.ts';
import { tailSums, type Stream } from './stream.ts';

/** Periods that count for nothing are dropped, and those of equal capacity are merged. */
export function model(instance: Instance): Model<Stream, Plan, Solution> {
  const { items, periods, discountRate } = instance;
  const worths = wholeIfExact(
    Float64Array.from(
      periods,
      ({ multiplier }, at) => multiplier * Math.exp(-discountRate * (at + 1)),
    ),
    'the multipliers',
  );
  const counting = [...periods.keys()].filter((period) => worths.values[period] > 0);
  const earns = (item: number) => items[item].profit > 0 && counting.length > 0;
  const loads = wholeLoads(
    instance,
    counting.map((period) => periods[period].capacity),
    earns,
  );
  const { positions, weights } = loads;

  const starts = [...counting.keys()].filter(
    (at) => at === 0 || loads.capacities[at] > loads.capacities[at - 1],
  );
  const groups = starts.map((start, at) => counting.slice(start, starts.at(at + 1)));
  const multipliers = Float64Array.from(groups, (group) =>
    sumOf(group.map((period) => worths.values[period])),
  );
  const capacities = Float64Array.from(starts, (start) => loads.capacities[start]);

  const weightless = [...items.keys()].filter((item) => items[item].weight === 0 && earns(item));
  const profits = scaleToWhole(
    Float64Array.from([...positions, ...weightless], (item) => items[item].profit),
    { label: "the items' profits", rounding: 'up' },
  );
  const values = profits.values.subarray(0, positions.length);
  const data = { weights, capacities, values, rows: tailSums(multipliers), stride: 0, multipliers };
  const groupFrom = periods.map(() => groups.length);
  groups.forEach((group, at) =>
    groupFrom.fill(at, (groups[at - 1]?.at(-1) ?? -1) + 1, group[group.length - 1] + 1),
  );
  return horizonModel(instance, data, {
    positions,
    mayOvershoot: loads.mayOvershoot,
    toUser: (_, period) => groups[period][0],
    fromUser: (period) => groupFrom[period],
    weightless: weightless.map((item) => [item, 0]),
    offset: sumOf(profits.values.subarray(positions.length)) * sumOf(multipliers),
    scale: scaleOfProducts(
      [profits.scale, worths.scale],
      sumOf(profits.values) * sumOf(multipliers),
    ),
  });
}
