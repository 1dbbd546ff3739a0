import { defineFamily } from '@bracket/core';
import { powerCost, drawDistribution, paperParameters } from '../program/draws.ts';

export const families = {
  uniform: defineFamily({
    summary:
      'Appendix D.1 of Halman, Nannicini and Orlin: a top demand in [M/2, M], and others below.',
    parameters: paperParameters,
    generate: ({ size, range, outcomes, exponent }, random) => ({
      periods: Array.from({ length: size }, () => {
        const top = random.integer(Math.floor(range / 2), range);
        return {
          demand: drawDistribution(random, outcomes, [top], [1, top]),
          orderCost: powerCost(exponent, random.integer(1, 20)),
          holdingCost: powerCost(exponent, random.integer(1, 10)),
          backlogCost: powerCost(exponent, random.integer(1, 30)),
        };
      }),
    }),
  }),
};
