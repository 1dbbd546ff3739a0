import { amount, id, instanceOf, listOf } from '@bracket/core';
import { knownNodes, linkFields, nodeFields } from '@bracket/graph';
import * as z from 'zod';

const byPeriod = z.union([amount, z.array(amount)], {
  error: 'must be a number from 0, or a list with one for each period',
});

const node = z.strictObject({
  ...nodeFields,
  prize: byPeriod
    .default(0)
    .describe('Earned once, on joining. One number, or one for each period.'),
  income: byPeriod.default(0).describe('Earned in every period from joining on. Likewise.'),
});

const edge = z.strictObject({
  ...linkFields,
  cost: byPeriod.describe('Paid once, on building. One number, or one for each period.'),
  length: amount.default(0).describe("What the edge takes of its period's lengthLimit."),
});

const period = z.strictObject({
  lengthLimit: amount.optional().describe('The most length that can be built in the period.'),
  budget: amount.optional().describe('The most that can be spent in it.'),
});

const periodNumber = z.int().min(1);

const budget = z.strictObject({
  periods: z.array(periodNumber).min(1).describe('The periods that share it, counted from 1.'),
  budget: amount.describe('The most that can be spent in them together.'),
});

export const instance = instanceOf('multiperiod-prize-collecting', {
  periods: z.array(period).min(1).describe('The periods in order. Nothing unused carries over.'),
  budgets: z.array(budget).optional().describe('Caps on sets of periods, which may overlap.'),
  nodes: listOf(node).min(1).describe('The customers and the junctions.'),
  edges: listOf(edge).describe('What can be built. Loops and parallel edges are allowed.'),
  root: id.optional().describe('The existing network. With none, the plan starts at any node.'),
})
  .superRefine(knownNodes(({ root }) => [[['root'], root]]))
  .superRefine(({ periods, budgets = [], nodes, edges }, context) => {
    const fault = (path: (string | number)[], message: string) =>
      context.addIssue({ code: 'custom', path, message });
    const check = (list: string, at: number, field: string, value: ByPeriod) => {
      if (typeof value === 'number' || value.length === periods.length) return;
      fault(
        [list, at, field],
        `lists ${value.length} of ${periods.length} periods; give one number, or one for each period`,
      );
    };
    nodes.forEach(({ prize, income }, at) => {
      check('nodes', at, 'prize', prize);
      check('nodes', at, 'income', income);
    });
    edges.forEach(({ cost }, at) => check('edges', at, 'cost', cost));
    budgets.forEach((shared, at) => {
      const seen = new Set<number>();
      shared.periods.forEach((number, place) => {
        const path = ['budgets', at, 'periods', place];
        if (number > periods.length)
          fault(
            path,
            `is ${number}, but the last period is ${periods.length}; add periods or name an earlier one`,
          );
        else if (seen.has(number)) fault(path, `period ${number} is listed twice; keep one`);
        seen.add(number);
      });
    });
  });

const timed = (what: string) =>
  z.strictObject({ id, period: periodNumber.describe(`When it ${what}, counted from 1.`) });

export const solution = z.strictObject({
  nodes: z.array(timed('joins')).describe('All nodes of the tree, the root too.'),
  edges: z.array(timed('is built')).describe('The edges of the tree.'),
});

export type ByPeriod = number | number[];
export type Instance = z.output<typeof instance>;
export type Solution = z.output<typeof solution>;

/** `period` counts from 0. */
export function amountIn(value: ByPeriod, period: number): number {
  return typeof value === 'number' ? value : value[period];
}
