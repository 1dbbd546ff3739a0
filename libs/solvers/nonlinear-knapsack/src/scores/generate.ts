import { defineFamily, sumOf, type Random } from '@bracket/core';
import * as z from 'zod';

const parameters = z.strictObject({
  size: z
    .int()
    .min(0)
    .max(2_000_000)
    .default(40)
    .describe('The number of items. A quarter may be chosen.'),
  range: z.int().min(1).max(1e9).default(1000).describe('The largest score.'),
  scores: z.int().min(2).max(8).default(2).describe('The number of scores.'),
});

function family(
  summary: string,
  last: (others: number[], range: number, random: Random) => number,
) {
  return defineFamily({
    summary,
    parameters,
    generate({ size, range, scores }, random) {
      const items = Array.from({ length: size }, () => {
        const others = Array.from({ length: scores - 1 }, () => random.integer(1, range));
        return { profits: [...others, last(others, range, random)] };
      });
      return { maxItems: Math.floor(size / 4), items };
    },
  });
}

const complement = (others: number[], range: number) => range * others.length - sumOf(others);

export const families = {
  conflicting: family(
    'The last score falls as the others rise, give or take a tenth.',
    (others, range, random) => {
      const noise = random.integer(0, 2 * Math.floor(range / 10)) - Math.floor(range / 10);
      return Math.max(0, complement(others, range) + noise);
    },
  ),
  uncorrelated: family('Every score is uniform.', (_, range, random) => random.integer(1, range)),
  partition: family(
    'The scores of every item add up to the same, which is the hard case.',
    complement,
  ),
};
