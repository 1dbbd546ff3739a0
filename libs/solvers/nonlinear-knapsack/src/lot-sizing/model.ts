import {
  gcdOf,
  RELATIVE_TOLERANCE,
  roundingAllowance,
  runningTotals,
  scaleToWhole,
  type Model,
} from '@bracket/core';
import { Curve, shapeMaker } from '../stream/curve.ts';
import { streamModel } from '../stream/model.ts';
import { tightened, type Choices, type Stream } from '../stream/stream.ts';
import type { Instance, Solution } from './schema.ts';
import { stocksOf } from './verify.ts';

/** A stream whose taken weight is what has been made. Both choices pay for the stock. */
export function model(instance: Instance): Model<Stream, Choices, Solution> {
  const { periods, initialInventory, holdingCost } = instance;
  const count = periods.length;
  const scaled = scaleToWhole(
    [
      ...periods.map(({ batchSize }) => batchSize),
      ...periods.map(({ demand }) => demand),
      initialInventory,
    ],
    { label: 'the batch sizes, demands and initial inventory', rounding: 'up' },
  );
  const { values, scale, roundedCount } = scaled;
  const divisor = gcdOf(values.subarray(0, count)) || 1;
  const weights = values.slice(0, count).map((size) => size / divisor);
  const demanded = runningTotals(values.subarray(count, 2 * count));
  const initial = values[2 * count];
  const least = demanded.map((demand, at) => {
    // What was enough must still be enough after rounding.
    const tolerated = Math.floor(Math.min(roundedCount, (demand * RELATIVE_TOLERANCE) / 2));
    const slack = Math.max(tolerated, Math.min(roundingAllowance(scaled), at));
    return Math.max(0, Math.ceil((demand - slack - initial) / divisor));
  });

  const shape = shapeMaker(scale, 1);
  const leave = periods.map((period, at) => {
    const shift = initial - demanded[at + 1] - roundedCount;
    return new Curve(shape(period.holdingCost ?? holdingCost), divisor, shift);
  });
  const take = leave.map((curve, at) => curve.plus(periods[at].cost));
  const most = runningTotals(weights);
  const stream = tightened<Stream>({ weights, loads: weights, least, most, take, leave, sign: 1 });
  return streamModel(stream, {
    toSolution(taken): Solution {
      const plan = { periods: taken.map((at) => at + 1) };
      return {
        ...plan,
        stock: Array.from(stocksOf(instance, plan), ({ stock }) => stock.toNumber()),
      };
    },
    mayOvershoot: roundedCount > 0,
    takenIn: (solution) => solution.periods.map((period) => period - 1),
  });
}
