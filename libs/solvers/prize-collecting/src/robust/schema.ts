import { amount, instanceOf, listOf } from '@bracket/core';
import { linkFields, nodeFields } from '@bracket/graph';
import * as z from 'zod';
import { knownRequirements, requirementFields, treeFields } from '../trees/fields.ts';

const node = z
  .strictObject({
    ...nodeFields,
    prize: amount.default(0).describe('The least that the node may be worth.'),
    maxPrize: amount.optional().describe('The most that it may be worth. Defaults to prize.'),
  })
  .refine(({ prize, maxPrize = prize }) => maxPrize >= prize, {
    path: ['maxPrize'],
    error: 'is less than prize; give the upper end of the range, or leave it out',
  });

const edge = z
  .strictObject({
    ...linkFields,
    cost: amount.describe('The least that building the edge may cost.'),
    maxCost: amount.optional().describe('The most that it may cost. Defaults to cost.'),
  })
  .refine(({ cost, maxCost = cost }) => maxCost >= cost, {
    path: ['maxCost'],
    error: 'is less than cost; give the upper end of the range, or leave it out',
  });

export const variant = z
  .enum(['penalty', 'net-worth', 'budget', 'quota'])
  .default('penalty')
  .describe('What is minimised, and under which limit.');

export const instance = instanceOf('robust-prize-collecting', {
  nodes: listOf(node).min(1).describe('The customers and the junctions.'),
  edges: listOf(edge).describe('What can be built. Loops and parallel edges are allowed.'),
  edgeGamma: amount.default(0).describe('How many costs may go wrong. May be fractional.'),
  nodeGamma: amount.default(0).describe('How many prizes may go wrong. May be fractional.'),
  variant,
  budget: amount
    .optional()
    .describe('For the variant budget: the most that the worst cost may be.'),
  quota: amount.optional().describe('For the variant quota: the least that the sure prize may be.'),
  ...requirementFields,
})
  .superRefine(knownRequirements)
  .superRefine((given, context) => {
    for (const field of ['budget', 'quota'] as const) {
      const isNeeded = given.variant === field;
      if (isNeeded === (given[field] !== undefined)) continue;
      const message = isNeeded
        ? `is missing; the variant "${field}" needs it`
        : `has no meaning in the variant "${given.variant}"; set variant to "${field}", or leave it out`;
      context.addIssue({ code: 'custom', path: [field], message });
    }
  });

export const solution = z.strictObject(treeFields);

export type Instance = z.output<typeof instance>;
export type Solution = z.output<typeof solution>;
