import { sumOf, type Model } from '@bracket/core';
import type { Horizon, Plan } from '../insertion/horizon.ts';
import type { Solution } from '../insertion/schema.ts';
import { horizonModel } from '../insertion/model.ts';
import { scaleOfProducts, wholeIfExact, wholeLoads } from '../insertion/whole-units.ts';
import type { Instance } from './schema.ts';

export function model(instance: Instance): Model<Horizon, Plan, Solution> {
  const { items, periods } = instance;
  const stride = periods.length;
  const { table, scales } = bestFromEachPeriod(instance);
  const earns = (item: number) => table[item * stride] > 0;
  const { positions, weights, capacities, mayOvershoot } = wholeLoads(
    instance,
    periods.map(({ capacity }) => capacity),
    earns,
  );
  const rows = new Float64Array(positions.length * stride);
  positions.forEach((position, item) =>
    rows.set(table.subarray(position * stride, (position + 1) * stride), item * stride),
  );

  /** The last period that still earns as much is one that earns it by itself. */
  const bestPeriod = (position: number, from: number) => {
    const row = table.subarray(position * stride, (position + 1) * stride);
    return row.lastIndexOf(row[from]);
  };
  const weightless = [...items.keys()].filter((item) => items[item].weight === 0 && earns(item));
  const data = { weights, capacities, values: weights.map(() => 1), rows, stride };
  return horizonModel(instance, data, {
    positions,
    mayOvershoot,
    toUser: (item, period) => bestPeriod(positions[item], period),
    fromUser: (period) => period,
    weightless: weightless.map((item) => [item, bestPeriod(item, 0)]),
    offset: sumOf(weightless.map((item) => table[item * stride])),
    scale: scaleOfProducts(scales, sumOf(items.map((_, item) => table[item * stride]))),
  });
}

/** For each item and period, the most that it earns by going in then or later. */
function bestFromEachPeriod({ items, periods, ageFactors }: Instance) {
  const stride = periods.length;
  const given = new Float64Array(items.length * stride);
  items.forEach(({ profits, periodProfits }, item) =>
    given.set(profits ?? periodProfits ?? [], item * stride),
  );
  const { values: table, scale } = wholeIfExact(given, "the items' profits");
  const ages = ageFactors && wholeIfExact(Float64Array.from(ageFactors), 'the age factors');
  items.forEach(({ profits }, item) => {
    const row = table.subarray(item * stride, (item + 1) * stride);
    if (profits)
      row.forEach((profit, period) => (row[period] = profit * (ages?.scale.factor ?? 1)));
    else if (!ages)
      for (let period = stride - 2; period >= 0; period--) row[period] += row[period + 1];
    else {
      for (let period = 0; period < stride; period++) {
        row[period] *= ages.values[0];
        for (let later = period + 1; later < stride; later++)
          row[period] += ages.values[later - period] * row[later];
      }
    }
    for (let period = stride - 2; period >= 0; period--)
      row[period] = Math.max(row[period], row[period + 1]);
  });
  return { table, scales: ages ? [scale, ages.scale] : [scale] };
}
