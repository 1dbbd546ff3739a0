import { idAt, IdIndex, sumOf, type Model, type Scale } from '@bracket/core';
import { earliest } from '../periods/rooms.ts';
import {
  emptyPlan,
  profitAt,
  profitOf,
  slacksOf,
  UPWARD,
  type Horizon,
  type Plan,
} from './horizon.ts';
import type { Fields, Solution } from './schema.ts';

export interface Translation {
  /** Where each of the horizon's items stands among the user's. */
  positions: Int32Array;
  /** The user's period, from 0, in which an item of the horizon earns its `profitAt`. */
  toUser: (item: number, period: number) => number;
  /** The horizon's period that stands for one of the user's. */
  fromUser: (period: number) => number;
  /** The items that weigh nothing, each with its best period. */
  weightless: [position: number, period: number][];
  offset: number;
  scale: Scale;
  mayOvershoot: boolean;
}

export function horizonModel<Data extends Horizon>(
  { items }: Fields,
  data: Data,
  translation: Translation,
): Model<Data, Plan, Solution> {
  const { positions, toUser, fromUser, weightless, offset, scale, mayOvershoot } = translation;
  const { weights, capacities } = data;
  const eachAlone = sumOf(
    weights.map((weight, item) => profitAt(data, item, earliest(capacities, weight))),
  );
  return {
    data,
    scale,
    offset,
    mayOvershoot,
    bound: scale.precision === 'exact' ? eachAlone : eachAlone * UPWARD,
    objective: (plan) => profitOf(data, plan),
    toSolution(plan) {
      const insertions = weightless.map(([position, period]) => ({
        item: idAt(items, position),
        period: period + 1,
      }));
      plan.forEach((period, item) => {
        if (profitAt(data, item, period) === 0) return;
        insertions.push({ item: idAt(items, positions[item]), period: toUser(item, period) + 1 });
      });
      return { insertions: insertions.sort((one, other) => one.period - other.period) };
    },
    toPlan({ insertions }) {
      const index = IdIndex.of(items);
      const periods = new Map(
        insertions.map(({ item, period }) => [index.find(item), fromUser(period - 1)]),
      );
      const plan = emptyPlan(data).map((never, item) => periods.get(positions[item]) ?? never);
      return slacksOf(data, plan).every((slack) => slack >= 0) ? plan : undefined;
    },
  };
}
