import { amount, BracketError, Decimal, IdIndex, Limits, parse, Stopped } from '@bracket/core';
import * as z from 'zod';
import type { Solution } from '../insertion/schema.ts';

export interface LightestPlanOptions {
  /** What the plan should earn. */
  profit: number;
  /** The share of `profit` that it may miss. Defaults to 0.1. */
  epsilon?: number;
  /** In seconds. Defaults to 30. */
  timeLimit?: number;
}

export interface LightestPlan {
  solution: Solution;
  objective: number;
  /** Of all its items. */
  weight: number;
}

/**
 * The inverse of an `incremental-knapsack`: a plan that is no heavier in the end than any plan worth
 * `profit`, and is itself worth at least 1 - epsilon of that. Gives `null` only if no plan is worth
 * `profit`. It runs on the calling thread, and throws `too-large` at its time limit.
 */
export async function lightestPlan(
  given: unknown,
  options: LightestPlanOptions,
): Promise<LightestPlan | null> {
  const [schema, { model }, { verify }, lightest] = await Promise.all([
    import('./schema.ts'),
    import('./model.ts'),
    import('./verify.ts'),
    import('./classes/lightest.ts'),
  ]);
  const settings = z.strictObject({
    profit: amount,
    epsilon: z.number().gt(0).lt(1).default(0.1),
    timeLimit: z.number().gt(0).default(30),
  });
  const { profit, epsilon, timeLimit } = parse(settings, options);
  const instance = parse(schema.instance, given);
  const { data, scale, offset = 0, toSolution } = model(instance);
  const limits = new Limits(timeLimit, { hasRoomFor: (bytes) => bytes < 2 ** 31 });
  try {
    const plan = lightest.lightestPlan(data, profit * scale.factor - offset, epsilon, limits);
    if (!plan) return null;
    const solution = toSolution(plan);
    const index = IdIndex.of(instance.items);
    const weight = Decimal.sum(
      solution.insertions.map(({ item }) => instance.items[index.find(item)].weight),
    );
    return { solution, objective: verify(instance, solution), weight: weight.toNumber() };
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    throw new BracketError(
      'too-large',
      `the table needs too much ${limits.interruption ?? 'time'}; raise epsilon, or use fewer distinct profits`,
    );
  }
}
