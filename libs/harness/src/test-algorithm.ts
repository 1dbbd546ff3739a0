import {
  BracketError,
  takesStart,
  type Options,
  type Problem,
  type Result,
  type Surroundings,
} from '@bracket/core';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Case } from './cases.ts';
import { expectPromiseKept, expectSound } from './expectations.ts';
import { generateFrom, solveHere } from './solve-here.ts';
import type { AlgorithmTrial, Trial } from './test-problem.ts';
import type { Optimum } from './truth.ts';

interface Known {
  instance: unknown;
  optimum: Optimum;
}

export interface Evidence {
  cases: Case[];
  /** Solved by `exact` on first use, and shared by all algorithms. */
  middling: () => Promise<Known[]>;
}

const DEFAULT_RANDOM_RUNS = 60;

/** Set HARNESS_SEED and HARNESS_RUNS to look further than the tests do. */
const seed = Number(process.env.HARNESS_SEED ?? 1);
const runsOverride = Number(process.env.HARNESS_RUNS) || undefined;

/** The tests that every algorithm goes through. */
export function testAlgorithm(
  problem: Problem,
  name: string,
  trial: Trial,
  evidence: Evidence,
): void {
  const own: AlgorithmTrial = trial.algorithms?.[name] ?? {};
  const variants = variantsOf(problem, name, trial);
  const optimumOf = (instance: unknown) =>
    trial.bruteForce(problem.instance.parse(instance) as never);

  /** Gives nothing where the algorithm does not apply. */
  async function attempt(instance: unknown, options: Options, surroundings?: Surroundings) {
    if (own.suits && !own.suits(problem.instance.parse(instance) as never)) return undefined;
    try {
      return await solveHere(
        problem,
        instance,
        { timeLimit: 100, ...options, algorithm: name },
        surroundings,
      );
    } catch (error) {
      const isRefusal = error instanceof BracketError && error.code === 'not-applicable';
      if (isRefusal && name !== 'auto' && name !== 'exact') return undefined;
      throw error;
    }
  }

  /** Gives how many runs were checked, so that no test passes by refusing everything. */
  async function check({ instance, optimum }: Known, extra: Options = {}): Promise<number> {
    let checked = 0;
    for (const options of variants) {
      const result = await attempt(instance, { ...options, ...extra });
      if (!result) continue;
      expectSound(problem, instance, result, optimum, trial.tolerance);
      expectPromiseKept(problem, result, options.epsilon ?? (name === 'auto' ? 0 : 0.1));
      checked++;
    }
    return checked;
  }

  test('is right on the known cases and on middling instances', async () => {
    let checked = 0;
    for (const known of [...evidence.cases, ...(await evidence.middling())])
      checked += await check(known);
    expect(checked).toBeGreaterThan(0);
  });

  test('agrees with brute force, also when stopped early', async () => {
    let checked = 0;
    const property = fc.asyncProperty(
      own.instances ?? trial.instances,
      fc.nat(12),
      async (instance, patience) => {
        const optimum = optimumOf(instance);
        checked += await check({ instance, optimum });
        let polls = 0;
        const stopped = await attempt(instance, variants[0], {
          isCancelled: () => polls++ >= patience,
        });
        if (stopped) expectSound(problem, instance, stopped, optimum, trial.tolerance);
      },
    );
    await fc.assert(property, {
      seed,
      numRuns: runsOverride ?? own.runs ?? trial.runs ?? DEFAULT_RANDOM_RUNS,
    });
    expect(checked).toBeGreaterThan(0);
  });

  test('gives the same result twice', async () => {
    const known = [...evidence.cases.slice(0, 3), ...(await evidence.middling()).slice(0, 1)];
    for (const { instance } of known) {
      const first = await attempt(instance, variants[0]);
      expect(timeless(await attempt(instance, variants[0]))).toEqual(timeless(first));
    }
  });

  test('keeps its time limit on a large instance', async () => {
    // The clock moves only when it is read, so this shows that the algorithm looks at it and obeys.
    let milliseconds = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (milliseconds += 10));
    onTestFinished(() => clock.mockRestore());
    const instance = generateFrom(problem, own.large ?? trial.large);
    const { stats, bound, guarantee } = await solveHere(problem, instance, {
      ...variants[0],
      algorithm: name,
      timeLimit: 0.2,
    });
    expect(stats.seconds).toBeLessThanOrEqual(0.2 * 1.05 + 0.5);
    expect(bound).not.toBeNull();
    if (stats.stop === 'time') expect(guarantee).toBeNull();
  });

  if (!takesStart(problem, name)) return;
  test('goes on from a start, and never does worse', async () => {
    const solved = evidence.cases.filter(({ optimum, solution }) => optimum !== null && solution);
    for (const { instance, optimum, solution: start } of solved.slice(0, 10)) {
      await check({ instance, optimum }, { start });
      const stopped = await attempt(
        instance,
        { ...variants[0], start },
        { isCancelled: () => true },
      );
      if (stopped)
        expectSound(problem, instance, { ...stopped, guarantee: 1 }, optimum, trial.tolerance);
      expect(stopped?.objective).not.toBeNull();
    }
  });
}

export function variantsOf(problem: Problem, name: string, trial: Trial): Options[] {
  return trial.algorithms?.[name]?.options ?? defaultVariants(problem, name);
}

/** Schemes run with their shortcut off, so that their rounding is what gets tested. */
function defaultVariants(problem: Problem, name: string): Options[] {
  const { guarantee, usesEpsilon, parameters } = problem.algorithms[name];
  if (guarantee === 'gap') return [{}, { epsilon: 0.05 }];
  if (guarantee !== 'epsilon' && !usesEpsilon) return [{}];
  if (!parameters || !('shortcut' in parameters.shape)) return [{ epsilon: 0.1 }, { epsilon: 0.5 }];
  return [
    { epsilon: 0.1, parameters: { shortcut: false } },
    { epsilon: 0.5, parameters: { shortcut: false } },
    { epsilon: 0.2 },
  ];
}

function timeless(result: Result | undefined) {
  return result && { ...result, stats: result.stats.stop };
}
