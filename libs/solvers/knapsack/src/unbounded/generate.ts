import { defineFamily, type Random } from '@bracket/core';
import * as z from 'zod';

const parameters = z.strictObject({
  size: z.int().min(0).max(10_000_000).default(100).describe('The number of items.'),
  lightest: z.int().min(1).max(1e14).default(1000).describe('The least weight.'),
  range: z.int().min(1).max(1e14).default(100_000).describe('The largest weight.'),
  capacity: z.int().min(0).max(1e15).default(1_000_003).describe('The capacity.'),
});

type Dimensions = z.output<typeof parameters>;

function family(
  summary: string,
  draw: (dimensions: Dimensions, random: Random) => [number, number],
) {
  return defineFamily({
    summary,
    parameters,
    generate: (dimensions, random) => ({
      capacity: dimensions.capacity,
      items: Array.from({ length: dimensions.size }, () => {
        const [weight, profit] = draw(dimensions, random);
        return { profit, weight };
      }),
    }),
  });
}

function uniform(summary: string, profitOf: (weight: number, random: Random) => number) {
  return family(summary, ({ lightest, range }, random) => {
    const weight = random.integer(lightest, Math.max(lightest, range));
    return [weight, profitOf(weight, random)];
  });
}

export const families = {
  'weakly-correlated': uniform('Profit within a tenth of the weight.', (weight, random) =>
    Math.round(weight * random.between(0.9, 1.1)),
  ),
  'strongly-correlated': uniform('Profit = weight + 100.', (weight) => weight + 100),
  'inverse-strongly-correlated': uniform('Profit = weight - 100, or 1 if that is more.', (weight) =>
    Math.max(1, weight - 100),
  ),
  'subset-sum': uniform('Profit = weight.', (weight) => weight),
  'all-scales': family(
    'Weights uniform in their logarithm; profit = weight + 1 to 1,000.',
    ({ lightest, range }, random) => {
      const weight = Math.round(lightest * (range / lightest) ** random.next());
      return [weight, weight + random.integer(1, 1000)];
    },
  ),
};
