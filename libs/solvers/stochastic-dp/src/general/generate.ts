import { defineFamily } from '@bracket/core';
import { drawDistribution, paperParameters } from '../program/draws.ts';

export const families = {
  storage: defineFamily({
    summary: 'A store of size 4 M, to be kept half full against random flows spread over M.',
    parameters: paperParameters,
    generate: ({ size, range, outcomes, exponent }, random) => {
      const half = Math.floor(range / 2);
      const cost = (center: number) =>
        ({
          kind: 'power',
          coefficient: random.integer(1, 10) / (exponent === 3 ? 1000 : 1),
          exponent,
          center,
        }) as const;
      return {
        initialState: range,
        terminalCost: cost(2 * range),
        periods: Array.from({ length: size }, () => ({
          action: { min: -range, max: range },
          nextState: { min: 0, max: 4 * range },
          actionCost: cost(0),
          nextStateCost: cost(2 * range),
          outcomes: drawDistribution(random, outcomes, [], [-half, half]).map(
            ({ value, probability }) => ({ probability, shift: value }),
          ),
        })),
      };
    },
  }),
};
