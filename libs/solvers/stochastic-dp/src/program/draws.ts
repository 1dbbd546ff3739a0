import type { CostFunctionInput, Random } from '@bracket/core';
import * as z from 'zod';

/** The four parameters of the paper's generators (appendix D). */
export const paperParameters = z.strictObject({
  size: z.int().min(1).max(100_000).default(10).describe('The number of periods, T.'),
  range: z.int().min(4).max(1e12).default(100).describe('The widest demand or flow, M.'),
  outcomes: z.int().min(2).max(1000).default(5).describe('In each period, N; at most M/2.'),
  exponent: z.int().min(1).max(3).default(2).describe('Costs are c x, c x² or c x³/1000.'),
});

export function powerCost(exponent: number, coefficient: number): CostFunctionInput {
  if (exponent === 1) return { kind: 'linear', slope: coefficient };
  return { kind: 'power', coefficient: coefficient / (exponent === 3 ? 1000 : 1), exponent };
}

/** The `fixed` values and other distinct ones from `least` to `most`, each with a count to 10. */
export function drawDistribution(
  random: Random,
  size: number,
  fixed: number[],
  [least, most]: [number, number],
) {
  const values = new Set(fixed);
  while (values.size < Math.min(size, most - least + 1)) values.add(random.integer(least, most));
  return [...values]
    .sort((one, other) => one - other)
    .map((value) => ({ value, probability: random.integer(1, 10) }));
}
