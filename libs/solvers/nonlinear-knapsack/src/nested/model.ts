import { IdIndex, idsAt, runningTotals, type Model } from '@bracket/core';
import { Curve, shapeMaker } from '../stream/curve.ts';
import { streamModel } from '../stream/model.ts';
import { tightened, type Choices, type Stream } from '../stream/stream.ts';
import { roomFor, unitsOf } from '../stream/units.ts';
import { growthOf } from './growth.ts';
import { itemsOf, type Instance, type Item, type Solution } from './schema.ts';

export interface NestedKnapsack extends Stream {
  /** The greatest growth among the functions of each side. */
  takeGrowth: number;
  leaveGrowth: number;
  hasRoundedWeights: boolean;
}

export function model(instance: Instance): Model<NestedKnapsack, Choices, Solution> {
  const { items, capacity, constant } = instance;
  const sign = instance.problem === 'nested-knapsack' ? 1 : -1;
  const knapsack = nestedKnapsackOf(itemsOf(instance), sign, "the items' weights", capacity);
  return streamModel(knapsack, {
    toSolution: (taken): Solution => ({ items: idsAt(items, taken) }),
    takenIn: (solution) => IdIndex.of(items).select(solution.items, 'items'),
    mayOvershoot: knapsack.hasRoundedWeights,
    constant,
  });
}

/** `label` names the weights in an error. */
export function nestedKnapsackOf(
  items: Item[],
  sign: 1 | -1,
  label: string,
  capacity?: number,
): NestedKnapsack {
  const weights = unitsOf(
    items.map((item) => item.weight),
    label,
  );
  const loads = items.every((item) => item.load === item.weight)
    ? weights
    : unitsOf(
        items.map((item) => item.load),
        "the items' loads",
      );
  const most = new Float64Array(items.length + 1);
  items.forEach((item, at) => (most[at + 1] = roomFor(item.capacity, weights)));
  most[items.length] = Math.min(most[items.length], roomFor(capacity, weights));

  const { divisor, scaled } = loads;
  const shape = shapeMaker(scaled.scale, sign);
  const totals = runningTotals(scaled.values);
  // Loads that were rounded up must not raise a cost, or a bound would not hold.
  const shift = sign > 0 ? -scaled.roundedCount : 0;
  // A function that the items share may be long, and is read once for each run of them.
  const growth = (side: 'take' | 'leave') =>
    items.reduce(
      (r, item, at) =>
        at > 0 && item[side] === items[at - 1][side] ? r : Math.max(r, growthOf(item[side])),
      0,
    );
  return tightened({
    weights: weights.sizes,
    loads: loads.sizes,
    least: new Float64Array(most.length),
    most,
    take: items.map(({ take }) => new Curve(shape(take), divisor, shift)),
    leave: items.map(({ leave }, at) => new Curve(shape(leave), -divisor, totals[at + 1] + shift)),
    sign,
    takeGrowth: growth('take'),
    leaveGrowth: growth('leave'),
    hasRoundedWeights: weights.scaled.roundedCount > 0,
  });
}
