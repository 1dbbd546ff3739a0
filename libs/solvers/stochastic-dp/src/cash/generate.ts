import { defineFamily } from '@bracket/core';
import { powerCost, drawDistribution, paperParameters } from '../program/draws.ts';

export const families = {
  uniform: defineFamily({
    summary:
      'Appendix D.2 of Halman, Nannicini and Orlin: flows spread over M/2 to M, and linear fees.',
    parameters: paperParameters,
    generate: ({ size, range, outcomes, exponent }, random) => ({
      periods: Array.from({ length: size }, () => {
        const half = Math.floor(range / 2);
        const spread = random.integer(half, range);
        const lowest = random.integer(0, range - spread) - half;
        const ends: [number, number] = [lowest, lowest + spread];
        return {
          flow: drawDistribution(random, outcomes, ends, ends),
          buyCost: powerCost(1, random.integer(0, 5) / 40),
          sellCost: powerCost(1, random.integer(0, 5) / 40),
          holdingCost: powerCost(exponent, random.integer(1, 8) / 2),
          borrowCost: powerCost(exponent, random.integer(1, 16) / 2),
        };
      }),
    }),
  }),
};
