import { parse, type Problem, type Result } from '@bracket/core';
import { expect } from 'vitest';
import { DEFAULT_TOLERANCE, falsehoodIn, type Optimum } from './truth.ts';

/** Holds all that a result claims against the true optimum, however early the run stopped. */
export function expectSound(
  problem: Problem,
  instance: unknown,
  result: Result,
  optimum: Optimum,
  tolerance = DEFAULT_TOLERANCE,
): void {
  const truth = { reached: optimum, unbeaten: optimum, tolerance, proofTolerance: tolerance };
  const { algorithm, objective, bound } = result;
  expect(
    falsehoodIn(problem, parse(problem.instance, instance), result, truth),
    `${algorithm} gave ${objective} and the bound ${bound}, against ${optimum}, ` +
      `on ${JSON.stringify(instance).slice(0, 2000)}`,
  ).toBeUndefined();
}

/** Holds a run that no limit cut short to what its algorithm declares. */
export function expectPromiseKept(problem: Problem, result: Result, epsilon: number): void {
  const { guarantee } = problem.algorithms[result.algorithm];
  const about = `what ${result.algorithm} promises`;
  expect(result.stats.stop, about).toBeOneOf(['finished', 'gap']);
  if (guarantee === null) return;
  expect(result.status, about).not.toBe('unknown');
  if (result.objective === null) return;
  if (guarantee === 'exact' || (guarantee === 'gap' && epsilon === 0)) {
    expect(result.status, about).toBe('optimal');
  } else if (guarantee === 'gap') {
    expect(result.gap, about).toBeLessThanOrEqual(epsilon * (1 + 1e-9));
  } else {
    const loss = guarantee === 'epsilon' ? epsilon : Math.abs(1 - guarantee);
    expect(result.guarantee, about).not.toBeNull();
    expect(Math.abs(1 - Number(result.guarantee)), about).toBeLessThanOrEqual(loss + 1e-12);
  }
}
