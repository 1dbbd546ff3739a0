import { Decimal, judge, type AnyInstance, type Problem, type Result } from '@bracket/core';

/** The optimum; `null` if the instance is infeasible and `Infinity` if it is unbounded. */
export type Optimum = number | null;

/** Known optima were added up in doubles, so they carry a few roundings of their own. */
export const DEFAULT_TOLERANCE = 1e-13;

/** What `optimal` means where numbers cannot be counted exactly, with room for those roundings. */
const INEXACT_PROOF_TOLERANCE = 1.001e-9;

/** How far a result may be off. */
export interface Leeway {
  /** Relative, for an objective or a bound. */
  tolerance: number;
  /** Relative, for a claim of optimality or of a ratio. */
  proofTolerance: number;
  /** The step between two values of the objective, if it has one. No leeway hides that much. */
  unit?: number;
}

export const NO_LEEWAY: Leeway = { tolerance: 0, proofTolerance: 0, unit: 0 };

/** What is known of an instance's optimum. */
export interface Truth extends Leeway {
  /** The value of a solution; `null` if none is known. */
  reached: Optimum;
  /** No solution is better; `null` if there is none. Left out if it is not known. */
  unbeaten?: Optimum;
}

/** None where the model counts in exact units, and elsewhere what the manual allows. */
export async function leewayOn(problem: Problem, instance: AnyInstance): Promise<Leeway> {
  const { factor, precision } = (await problem.model())(instance).scale;
  const tolerance = DEFAULT_TOLERANCE;
  return precision === 'exact'
    ? { tolerance, proofTolerance: tolerance, unit: 1 / factor }
    : { tolerance, proofTolerance: INEXACT_PROOF_TOLERANCE };
}

/**
 * Loads with too many digits may pass their limit by a relative 1e-9. An algorithm may use that room
 * but need not, so its bound answers only for the solutions that `find` gives without it.
 */
export function withStrictLoads<Value>(find: () => Value): Value {
  const { prototype } = Decimal;
  const lenient = Object.getOwnPropertyDescriptors(prototype).fits;
  prototype.fits = function (limit) {
    return this.compare(limit) <= 0;
  };
  try {
    return find();
  } finally {
    Object.defineProperty(prototype, 'fits', lenient);
  }
}

/** The first false claim of a result, however early its run stopped. */
export function falsehoodIn(
  problem: Problem,
  instance: AnyInstance,
  { status, objective, bound, guarantee, solution }: Result,
  { reached, unbeaten, tolerance, proofTolerance, unit = Infinity }: Truth,
): string | undefined {
  if (status === 'infeasible') return reached === null ? undefined : 'a false infeasible';
  if (status === 'unbounded')
    return unbeaten === Infinity || unbeaten === undefined ? undefined : 'a false unbounded';
  if (unbeaten === null || reached === Infinity)
    return status === 'unknown' ? undefined : `a false ${status}`;
  if (bound === null) return 'no bound';

  const sign = problem.sense === 'max' ? 1 : -1;
  const fallsShort = (value: number, goal: number, share: number, most = unit / 2) =>
    !(sign * (goal - value) <= Math.min(most, share * Math.abs(goal)));
  if (objective !== null) {
    const verdict = judge(problem, instance, JSON.parse(JSON.stringify(solution)));
    if (verdict.objective !== objective) return "an objective that is not its solution's";
    if (unbeaten !== undefined && fallsShort(unbeaten, objective, tolerance))
      return 'an objective beyond the optimum';
  }
  if (reached === null) return undefined;
  if (status === 'optimal') {
    const isFalse = bound !== objective || fallsShort(bound, reached, proofTolerance);
    return isFalse ? 'a false optimal' : undefined;
  }
  if (fallsShort(bound, reached, tolerance)) return 'a false bound';
  if (objective === null || guarantee === null) return undefined;
  const most = guarantee === 1 ? undefined : Infinity;
  return fallsShort(objective, guarantee * reached, proofTolerance, most)
    ? 'a false guarantee'
    : undefined;
}
