import type { Model } from '../definition/model.ts';
import { BracketError, toErrorBody } from '../errors.ts';
import { nearlyEqual } from '../numbers/places.ts';
import type { Request } from './request.ts';
import { gapBetween, type Progress, type Result, type Status, type Stop } from './result.ts';
import type { Search } from './search.ts';

interface Verified {
  solution: unknown;
  objective: number;
}

/** Covers the last digits that a spreadsheet's noise, or dividing by the scale, may move. */
const INEXACT_BOUND_MARGIN = 1e-14;

/** The one place where an algorithm's claims become an answer. It believes no objective unchecked. */
export class ResultBuilder {
  readonly #request: Request;
  readonly #model: Model<unknown, unknown, unknown>;
  readonly #search: Search<unknown>;
  readonly #sign: number;
  readonly #start: Verified | undefined;
  #verifiedPlan: unknown;
  #verified: Verified | undefined;

  constructor(request: Request, model: Model<unknown, unknown, unknown>, search: Search<unknown>) {
    const { problem, instance, start } = request;
    this.#request = request;
    this.#model = model;
    this.#search = search;
    this.#sign = problem.sense === 'max' ? 1 : -1;
    if (start !== undefined)
      this.#start = { solution: start, objective: problem.verify(instance, start) };
  }

  /** Cheap, since it verifies nothing. */
  progress(seconds: number): Progress {
    const objective = this.#toUserUnits(this.#search.objective);
    const bound = this.#toUserUnits(this.#search.bound);
    const gap = objective === null || bound === null ? null : gapBetween(objective, bound);
    return { objective, bound, gap, seconds };
  }

  /** `interruption` is why the algorithm has not finished, if it has not. */
  build(seconds: number, interruption: Stop | undefined): Result {
    const { problem, instance, algorithm } = this.#request;
    const search = this.#search;
    const best = this.#bestVerified();
    if (best && search.verdict === 'infeasible')
      throw this.#fault('called a solved instance infeasible');

    const bound = search.verdict ? null : this.#bound(best);
    const isOptimal = best !== undefined && bound === best.objective;
    const status = search.verdict ?? (isOptimal ? 'optimal' : best ? 'feasible' : 'unknown');
    const hasEnded = search.isClosed || isOptimal;
    const stop = hasEnded ? 'finished' : search.isGoodEnough ? 'gap' : (interruption ?? 'finished');
    const gap = best && bound !== null ? gapBetween(best.objective, bound) : null;
    return {
      problem: problem.id,
      ...(instance.name === undefined ? {} : { name: instance.name }),
      algorithm,
      status,
      sense: problem.sense,
      objective: best?.objective ?? null,
      bound,
      gap,
      guarantee: best ? this.#guarantee(best, status, stop, gap) : null,
      solution: best?.solution ?? null,
      stats: { seconds, stop, ...this.#figures() },
    };
  }

  /** An LP's `rootBound` is in the model's units, like any bound that an algorithm proves. */
  #figures(): Search<unknown>['figures'] {
    const { figures } = this.#search;
    if (typeof figures.rootBound !== 'number') return figures;
    return { ...figures, rootBound: this.#toUserUnits(figures.rootBound) };
  }

  /** The better of the search's plan and the start, which the model may not have expressed. */
  #bestVerified(): Verified | undefined {
    if (this.#search.verdict === 'unbounded') return undefined;
    if (this.#search.best !== this.#verifiedPlan) {
      this.#verified = this.#verify(this.#search.best);
      this.#verifiedPlan = this.#search.best;
    }
    const [found, start] = [this.#verified, this.#start];
    if (!found || !start) return found ?? start;
    return this.#sign * (start.objective - found.objective) > 0 ? start : found;
  }

  #verify(plan: unknown): Verified {
    const { problem, instance } = this.#request;
    try {
      const solution = this.#model.toSolution(plan);
      const objective = problem.verify(instance, solution);
      if (Math.abs(objective) === Infinity)
        throw new BracketError('too-large', "the plan's objective passes 1e308; use larger units");
      if (Number.isNaN(objective)) throw new Error('its objective is not a number');
      return { solution, objective };
    } catch (error) {
      if (error instanceof BracketError && error.code === 'too-large') throw error;
      if (error instanceof BracketError && this.#model.mayOvershoot) {
        const reason = `the amounts span too many digits to tell whether a plan fits (${error.reason}); round the smallest, or leave out the largest`;
        throw new BracketError('too-large', reason);
      }
      throw this.#fault(`gave a solution that fails verification (${toErrorBody(error).message})`);
    }
  }

  /** Equal to the objective just when that is proved optimal. */
  #bound(best: Verified | undefined): number | null {
    const bound = this.#toUserUnits(this.#search.bound);
    if (bound === null) return null;
    const isExact = this.#model.scale.precision === 'exact';
    if (best) {
      const { objective } = best;
      const agrees = bound === objective || (!isExact && nearlyEqual(bound, objective));
      const isCrossed = this.#sign * (bound - objective) < 0;
      if (agrees && (this.#search.isClosed || isCrossed)) return objective;
      if (isCrossed) throw this.#fault(`proved the bound ${bound}, which ${objective} beats`);
    }
    return isExact ? bound : bound + this.#sign * Math.abs(bound) * INEXACT_BOUND_MARGIN;
  }

  #guarantee(best: Verified, status: Status, stop: Stop, gap: number | null): number | null {
    if (gap === null || (stop !== 'finished' && stop !== 'gap')) return null;
    const ratio = this.#promisedRatio(status, gap);
    if (ratio === null || this.#model.scale.precision === 'exact') return ratio;
    // The ratio is one of rounded values, and a coarse grid may have flattered the plan.
    const counted = Number(this.#toUserUnits(this.#search.objective));
    const bound = Number(this.#toUserUnits(this.#search.bound));
    const reaches = (goal: number) =>
      this.#sign * (best.objective - goal) >= 0 || nearlyEqual(best.objective, goal);
    return reaches(counted) || reaches(ratio * bound) ? ratio : null;
  }

  #promisedRatio(status: Status, gap: number): number | null {
    if (this.#search.guarantee !== undefined) return this.#search.guarantee;
    const { problem, algorithm, epsilon } = this.#request;
    const { guarantee } = problem.algorithms[algorithm];
    if (guarantee === 'exact') return status === 'optimal' ? 1 : null;
    if (guarantee === 'epsilon') return 1 - this.#sign * epsilon;
    if (guarantee !== 'gap') return guarantee;
    if (gap > epsilon && !nearlyEqual(gap, epsilon)) return null;
    // Below zero, as with a net worth that is minimised, the optimum lies the other way from 0.
    const isNegative = Number(this.#toUserUnits(this.#search.objective)) < 0;
    return (problem.sense === 'max') !== isNegative ? 1 - epsilon : 1 / (1 - epsilon);
  }

  #toUserUnits(value: number): number | null {
    const { offset = 0, scale } = this.#model;
    return Number.isFinite(value) ? (value + offset) / scale.factor : null;
  }

  #fault(what: string): BracketError {
    const { problem, algorithm } = this.#request;
    const reason = `${problem.id}: ${algorithm} ${what}; this is a fault in Bracket, please report it`;
    return new BracketError('internal', reason);
  }
}
