import { defineFamily } from '@bracket/core';
import * as z from 'zod';
import { dimensions, drawLoads, profitNear } from '../insertion/draws.ts';

export const families = {
  'weakly-correlated': defineFamily({
    summary: 'Each profit is within 100 of the weight.',
    parameters: z.strictObject(dimensions),
    generate(parameters, random) {
      const { weights, periods } = drawLoads(parameters, random);
      return {
        periods,
        items: weights.map((weight) => ({ profit: profitNear(weight, random), weight })),
      };
    },
  }),
  'few-profits': defineFamily({
    summary: 'Profits of 100, 170, 240 and so on, whatever the weight, discounted at 5% a period.',
    parameters: z.strictObject({
      ...dimensions,
      profits: z.int().min(1).max(1000).default(3).describe('The number of distinct profits.'),
    }),
    generate(parameters, random) {
      const { weights, periods } = drawLoads(parameters, random);
      const items = weights.map((weight) => ({
        profit: 30 + 70 * random.integer(1, parameters.profits),
        weight,
      }));
      return { periods, items, discountRate: 0.05 };
    },
  }),
};
