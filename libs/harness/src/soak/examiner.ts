import {
  BracketError,
  judge,
  type AnyInstance,
  type Options,
  type Problem,
  type Random,
  type Result,
} from '@bracket/core';
import { solveHere } from '../solve-here.ts';
import { variantsOf } from '../test-algorithm.ts';
import type { Trial } from '../test-problem.ts';
import { falsehoodIn, leewayOn, NO_LEEWAY, withStrictLoads, type Truth } from '../truth.ts';

/** In seconds. Some algorithms never finish on large numbers, however few. */
const [SMALL_LIMIT, MIDDLING_LIMIT] = [0.2, 0.1];

/** Processor time beyond the limit, with room for compiling, that counts as a hang. */
const OVERRUN_SECONDS = 2;

const LARGEST_ALLOCATION = 2 ** 27;

/** An instance with a number, or a result, of this size counts as huge. */
const HUGE = 1e12;

type Run = Options & { algorithm: string };

interface Answer {
  options: Run;
  result: Result;
}

export interface Chance {
  /** Stops a quarter of the solves at a random poll, and varies their seeds. */
  random?: Random;
  /** Told of each instance before its solves, in case one never ends. Only then are they timed. */
  onInstance?: (instance: unknown) => void;
}

/** Runs a problem's algorithms, and collects their false claims, errors and overruns. */
export class Examiner {
  /** `huge` and `exact` count solves: with huge numbers, and of those, checked to the last unit. */
  readonly tally = { solves: 0, huge: 0, exact: 0, refusals: 0 };
  readonly #problem: Problem;
  readonly #trial: Trial;
  readonly #chance: Chance;
  readonly #faults = new Map<string, string>();

  constructor(problem: Problem, trial: Trial, chance: Chance = {}) {
    this.#problem = problem;
    this.#trial = trial;
    this.#chance = chance;
  }

  /** The shortest example of each kind of fault, in `exact` and in the other algorithms. */
  get faults(): string[] {
    return [...this.#faults.values()];
  }

  async againstBruteForce(raw: unknown): Promise<void> {
    const [problem, trial] = [this.#problem, this.#trial];
    const instance = problem.instance.parse(raw);
    const runs = Object.keys(problem.algorithms)
      .filter((name) => trial.algorithms?.[name]?.suits?.(instance as never) !== false)
      .flatMap((algorithm) =>
        variantsOf(problem, algorithm, trial).map((options) => ({ ...options, algorithm })),
      );
    const answers = await this.#solve(raw, runs, SMALL_LIMIT);
    if (answers.length === 0) return;
    const optimum = () => trial.bruteForce(instance as never);
    const known = unlessTooLarge(() => ({
      reached: withStrictLoads(optimum),
      unbeaten: optimum(),
    }));
    await this.#check(raw, answers, known ?? { reached: null });
  }

  /** No solution, of any copy, may beat a bound on a copy where it is valid. */
  async againstEachOther(copies: object[], random: Random): Promise<void> {
    const problem = this.#problem;
    const solved: { raw: object; instance: AnyInstance; answers: Answer[] }[] = [];
    for (const raw of copies) {
      const instance = checked(problem, raw);
      if (!instance) continue;
      const runs = Object.keys(problem.algorithms)
        .filter((name) => name === 'exact' || random.chance(0.5))
        .map((name) => ({
          ...random.pick(variantsOf(problem, name, this.#trial)),
          algorithm: name,
        }));
      solved.push({ raw, instance, answers: await this.#solve(raw, runs, MIDDLING_LIMIT) });
    }
    const solutions = solved.flatMap(({ answers }) =>
      answers.flatMap(({ result }) => result.solution ?? []),
    );
    const best = problem.sense === 'max' ? Math.max : Math.min;
    for (const { raw, instance, answers } of solved) {
      if (answers.length === 0) continue;
      const values = withStrictLoads(() =>
        solutions.flatMap(
          (solution) => unlessTooLarge(() => judge(problem, instance, solution))?.objective ?? [],
        ),
      );
      await this.#check(raw, answers, { reached: values.length > 0 ? best(...values) : null });
    }
  }

  async #check(
    raw: unknown,
    answers: Answer[],
    known: Pick<Truth, 'reached' | 'unbeaten'>,
  ): Promise<void> {
    const instance = this.#problem.instance.parse(raw);
    const leeway = this.#trial.isAlwaysExact ? NO_LEEWAY : await leewayOn(this.#problem, instance);
    const truth = { ...known, ...leeway };
    if (hasHuge([raw, answers.map(({ result }) => result.objective)])) {
      this.tally.huge += answers.length;
      if (truth.unit !== undefined) this.tally.exact += answers.length;
    }
    for (const { options, result } of answers) {
      const falsehood = falsehoodIn(this.#problem, instance, result, truth);
      if (!falsehood) continue;
      const { objective, bound, guarantee, stats } = result;
      const details = { objective, bound, guarantee, stop: stats.stop, ...known, unit: truth.unit };
      this.#note(`${falsehood} ${JSON.stringify(details)}`, options, raw);
    }
  }

  /** A refusal is no fault, and gives no answer. */
  async #solve(raw: unknown, runs: Run[], timeLimit: number): Promise<Answer[]> {
    const { random, onInstance } = this.#chance;
    onInstance?.(raw);
    const answers: Answer[] = [];
    for (const run of runs) {
      const options = { ...run, timeLimit, seed: random?.integer(0, 9) ?? 0 };
      let patience = random?.chance(0.25) ? Math.floor(2 ** random.between(0, 8)) - 1 : Infinity;
      const before = process.cpuUsage();
      try {
        const result = await solveHere(this.#problem, raw, options, {
          isCancelled: () => patience-- <= 0,
          hasRoomFor: (bytes) => bytes <= LARGEST_ALLOCATION,
        });
        answers.push({ options, result });
        this.tally.solves++;
      } catch (error) {
        const code = error instanceof BracketError ? error.code : 'internal';
        if (code === 'not-applicable' || code === 'too-large') this.tally.refusals++;
        else this.#note(String(error), options, raw);
      }
      const seconds = process.cpuUsage(before).user / 1e6;
      if (onInstance && seconds > timeLimit + OVERRUN_SECONDS)
        this.#note(`an overrun of ${seconds} s`, options, raw);
    }
    return answers;
  }

  #note(fault: string, options: Run, raw: unknown): void {
    const kind = fault.replace(options.algorithm, '').replace(/[\d{].*/, '');
    const key = `${options.algorithm === 'exact'} ${kind}`;
    const report = `${fault}, with ${JSON.stringify(options)} on ${JSON.stringify(raw)}`;
    if (report.length < (this.#faults.get(key)?.length ?? Infinity)) this.#faults.set(key, report);
  }
}

/** Gives nothing if the problem does not take the instance. */
export function checked(problem: Problem, raw: unknown): AnyInstance | undefined {
  return unlessTooLarge(() => problem.instance.safeParse(raw).data);
}

function unlessTooLarge<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof BracketError && error.code === 'too-large') return undefined;
    throw error;
  }
}

function hasHuge(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) >= HUGE;
  return typeof value === 'object' && value !== null && Object.values(value).some(hasHuge);
}
