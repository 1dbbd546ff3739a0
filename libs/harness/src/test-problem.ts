import { judge, parse, type Options, type Problem } from '@bracket/core';
import type fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCases, readExample, readExtremes, type Case } from './cases.ts';
import { Examiner } from './soak/examiner.ts';
import { soak, type SoakSettings } from './soak/soak.ts';
import { generateFrom, solveHere, type Recipe } from './solve-here.ts';
import { testAlgorithm } from './test-algorithm.ts';
import type { Optimum } from './truth.ts';

/** What one algorithm needs beyond its problem's trial. */
export interface AlgorithmTrial {
  /** The option sets to run. By default they follow from the algorithm's guarantee. */
  options?: Options[];
  /** Keeps away instances that are beyond the algorithm's practical size. */
  suits?: (instance: never) => boolean;
  /** For an algorithm whose preconditions the problem's random instances seldom meet. */
  instances?: fc.Arbitrary<unknown>;
  large?: Recipe;
  runs?: number;
}

export interface Trial {
  /**
   * A JSON Lines file of instances with known optima. An `extremes.jsonl` beside it holds bare
   * instances on which rounding tempts an algorithm to a false claim.
   */
  cases: URL;
  /** Small enough for `bruteForce`. */
  instances: fc.Arbitrary<unknown>;
  /** Gets a checked instance. It must share no code with any algorithm. */
  bruteForce: (instance: never) => Optimum;
  /** Beyond brute force, and large enough that a scheme's rounding loses something. */
  middling: Recipe[];
  /** Large enough that the slower algorithms would run for a long time. */
  large: Recipe;
  /** The number of random instances for each algorithm. */
  runs?: number;
  /** Relative. For problems whose objective is not a sum of the user's decimals. */
  tolerance?: number;
  /** For a problem that counts in decimals of any length, so that the soak allows it no rounding. */
  isAlwaysExact?: boolean;
  algorithms?: Record<string, AlgorithmTrial>;
}

/** Registers the tests that every problem and each of its algorithms must pass. */
export function testProblem(problem: Problem, trial: Trial): void {
  const soaking = process.env.HARNESS_SOAK;
  if (soaking) {
    test(`${problem.id} survives the soak`, () =>
      soak(problem, trial, JSON.parse(soaking) as SoakSettings));
    return;
  }
  const cases = readCases(trial.cases);
  let solved: ReturnType<typeof solveAll> | undefined;
  const middling = () => (solved ??= solveAll(problem, trial.middling));

  describe(problem.id, () => {
    testDefinition(problem, cases);
    testExtremes(problem, trial);
    describe.each(Object.keys(problem.algorithms))('%s', (name) => {
      testAlgorithm(problem, name, trial, { cases, middling });
    });
  });
}

function testDefinition(problem: Problem, cases: Case[]): void {
  test('the verifier values known solutions and rejects broken ones', () => {
    for (const { instance: raw, optimum, solution, invalid = [] } of cases) {
      const instance = parse(problem.instance, raw);
      for (const broken of invalid) {
        expect(judge(problem, instance, broken).valid, JSON.stringify(broken)).toBe(false);
      }
      if (optimum === null) continue;
      const objective = problem.verify(instance, parse(problem.solution, solution));
      expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(1e-9 * Math.abs(optimum));
    }
  });

  test.each(Object.keys(problem.families))('the family %s is valid and seeded', (family) => {
    const instance = generateFrom(problem, { family, seed: 1 });
    expect(() => parse(problem.instance, instance)).not.toThrow();
    expect(generateFrom(problem, { family, seed: 1 })).toEqual(instance);
  });

  test('the example is solved to optimality and can be shown', async () => {
    const example = parse(problem.instance, readExample(problem.id));
    const { status, solution } = await solveHere(problem, readExample(problem.id));
    expect(status).toBe('optimal');
    const { summary, tables } = problem.view(example, parse(problem.solution, solution));
    expect(summary.join(' ')).toMatch(/^(?!.*(undefined|NaN|\[object))\w/s);
    for (const { columns, rows } of tables) {
      for (const row of rows) expect(row).toHaveLength(columns.length);
    }
  });
}

function testExtremes(problem: Problem, trial: Trial): void {
  const extremes = readExtremes(trial.cases, problem.id);
  if (extremes.length === 0) return;
  test('no algorithm claims too much at extreme magnitudes', async () => {
    const examiner = new Examiner(problem, trial);
    for (const instance of extremes) await examiner.againstBruteForce(instance);
    expect(examiner.faults).toEqual([]);
    expect(examiner.tally.solves + examiner.tally.refusals).toBeGreaterThan(0);
  });
}

async function solveAll(problem: Problem, recipes: Recipe[]) {
  const known = [];
  for (const recipe of recipes) {
    const instance = generateFrom(problem, recipe);
    const { status, objective } = await solveHere(problem, instance, {
      algorithm: 'exact',
      timeLimit: 100,
    });
    expect(status, `exact on ${JSON.stringify(recipe)}`).toBe('optimal');
    known.push({ instance, optimum: objective });
  }
  return known;
}
