import { positionsUpTo, type Limits } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import { withLp } from '@bracket/mip';
import { insertInOrder, slacksOf, type Plan } from '../../insertion/horizon.ts';
import { nestingModel, periodOf } from '../nesting-model.ts';
import type { Stream } from '../stream.ts';

/** The paper's h, ť and t̄: the most profitable item that is in by `split`, and when it enters. */
export interface Guess {
  top: number;
  entry: number;
  split: number;
}

/** Solves D(t̄, ť, h) and the LP of Lemma 8, and rounds down. Gives nothing if it is infeasible. HiGHS must be loaded. */
export function roundedLp(
  stream: Stream,
  { top, entry, split }: Guess,
  limits: Limits,
): Plan | undefined {
  const { values, capacities, multipliers, rows } = stream;
  const entries = Array.from(values, (value, item) => ({
    item,
    from: item === top ? entry : value > values[top] ? split + 1 : 0,
  }));
  const { model, columns } = nestingModel(stream, entries, capacities, limits);
  const unit = values[top] * rows[0];
  const addEarnings = (early: number, late: number) => {
    columns.forEach((own, item) => {
      own.forEach((column, period) => {
        const share = period < split ? early : late;
        if (column >= 0 && share !== 0)
          model.term(column, (share * multipliers[period] * values[item]) / unit);
      });
    });
    return model.atLeast(0);
  };
  model.term(columns[top][entry], 1).atLeast(1);
  const thirds = [addEarnings(2, -1), addEarnings(-1, 2)];
  const sides = [addEarnings(1, 0), addEarnings(0, 1)];
  return withLp(model, limits, (lp) => {
    if (lp.solve() !== 'optimal') return undefined;
    const third = (lp.objective / unit / 3) * (1 - 1e-9);
    for (const row of thirds) lp.setSides(row, -Infinity, Infinity);
    for (const row of sides) lp.setSides(row, third, Infinity);
    if (lp.solve() !== 'optimal') return undefined;
    const plan = Int32Array.from(columns, (own) => periodOf(own, lp.values));
    if (slacksOf(stream, plan).every((slack) => slack >= 0)) return plan;
    return insertInOrder(stream, sortByKey(positionsUpTo(plan.length), plan), limits);
  });
}
