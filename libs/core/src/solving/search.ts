import { nearlyEqual, RELATIVE_TOLERANCE } from '../numbers/places.ts';
import { Random } from '../numbers/random.ts';
import { Limits } from './limits.ts';
import { gapBetween, type Json, type Sense } from './result.ts';

export interface SearchSettings<Plan> {
  sense: Sense;
  /** The value of a feasible plan. */
  objective: (plan: Plan) => number;
  /** Whether every plan's value is a whole number, so that bounds may be rounded inward. */
  isWhole: boolean;
  limits?: Limits;
  epsilon?: number;
  /** The gap at which `shouldStop` says yes. */
  targetGap?: number;
  random?: Random;
  /** Called when the objective or the bound has moved. */
  onChange?: () => void;
}

/**
 * All that an algorithm says to the world: it offers plans, proves bounds and asks whether to stop.
 * Values are in the algorithm's own units. To run an algorithm inside another, give it a new one.
 */
export class Search<Plan> {
  readonly sense: Sense;
  readonly limits: Limits;
  readonly epsilon: number;
  readonly targetGap: number;
  readonly random: Random;
  /** Figures for the result's `stats`. */
  readonly figures: Record<string, Json> = {};
  /** Set by an algorithm whose ratio depends on the instance; `null` withdraws the declared one. */
  guarantee: number | null | undefined;

  readonly #settings: SearchSettings<Plan>;
  /** 1 when maximising and -1 when minimising: `sign * value` is always to be made large. */
  readonly #sign: number;
  #best: Plan | undefined;
  #objective: number;
  #bound: number;
  #verdict: 'infeasible' | 'unbounded' | undefined;
  #usedCertificate = false;

  constructor(settings: SearchSettings<Plan>) {
    this.#settings = settings;
    this.sense = settings.sense;
    this.limits = settings.limits ?? new Limits();
    this.epsilon = settings.epsilon ?? 0;
    this.targetGap = settings.targetGap ?? 0;
    this.random = settings.random ?? new Random(0);
    this.#sign = settings.sense === 'max' ? 1 : -1;
    this.#objective = -this.#sign * Infinity;
    this.#bound = this.#sign * Infinity;
  }

  /** Whether every plan's value is a whole number. */
  get isWhole(): boolean {
    return this.#settings.isWhole;
  }

  get best(): Plan | undefined {
    return this.#best;
  }

  /** The value of `best`; infinitely bad while there is none. */
  get objective(): number {
    return this.#objective;
  }

  get bound(): number {
    return this.#bound;
  }

  get verdict(): 'infeasible' | 'unbounded' | undefined {
    return this.#verdict;
  }

  get gap(): number {
    const isKnown = Number.isFinite(this.#objective) && Number.isFinite(this.#bound);
    return isKnown ? gapBetween(this.#objective, this.#bound) : Infinity;
  }

  /** Whether nothing is left to find or to prove. */
  get isClosed(): boolean {
    if (this.#verdict) return true;
    if (this.#best === undefined || !Number.isFinite(this.#bound)) return false;
    if (this.#sign * (this.#bound - this.#objective) <= 0) return true;
    return !this.#settings.isWhole && nearlyEqual(this.#bound, this.#objective);
  }

  /** Whether the algorithm may have ended early because its answer was good enough. */
  get isGoodEnough(): boolean {
    return this.#usedCertificate || (this.targetGap > 0 && this.gap <= this.targetGap);
  }

  /**
   * The worst value of a plan that is still worth finding: with none as good, the target gap is met.
   * For searches that have a plan, and no negative values.
   */
  get worstWanted(): number {
    const share = 1 - this.targetGap * (1 - 1e-6);
    const enough = this.sense === 'max' ? this.#objective / share : this.#objective * share;
    if (this.isWhole) return this.#sign * (Math.floor(this.#sign * enough) + 1);
    return enough * (1 + (this.#sign * RELATIVE_TOLERANCE) / 10);
  }

  /** Whether a plan of this value would be better than `best`. */
  improves(value: number): boolean {
    return this.#sign * value > this.#sign * this.#objective;
  }

  /** Keeps a feasible `plan` if it is the best so far. The caller must not change it afterwards. */
  offer(plan: Plan): boolean {
    const value = this.#settings.objective(plan);
    if (Number.isNaN(value)) throw new Error('a plan has no value');
    if (!this.improves(value)) return false;
    this.#best = plan;
    this.#objective = value;
    this.#settings.onChange?.();
    return true;
  }

  /** Like `offer`, for a plan that is known to be better than `best` even if their values tie. */
  prefer(plan: Plan): void {
    if (this.offer(plan) || this.#settings.objective(plan) !== this.#objective) return;
    this.#best = plan;
    this.#settings.onChange?.();
  }

  /**
   * States that no plan at all is better than `bound`. The caller has allowed for its own rounding
   * errors: with whole values, 6.9999999 is taken to mean 6 when maximising.
   */
  proveBound(bound: number): void {
    if (Number.isNaN(bound)) throw new Error('a bound is not a number');
    const signed = this.#settings.isWhole ? Math.floor(this.#sign * bound) : this.#sign * bound;
    if (signed >= this.#sign * this.#bound) return;
    this.#bound = this.#sign * signed + 0; // Adding 0 turns -0 into 0.
    this.#settings.onChange?.();
  }

  /** States that no plan is better than both `best` and `bound`, the bound of what is left open. */
  proveRemainder(bound: number): void {
    this.proveBound(this.improves(bound) || Number.isNaN(bound) ? bound : this.#objective);
  }

  /** States that no plan is better than `best`. With no plan, none exists. */
  proveOptimal(): void {
    if (this.#best === undefined) this.proveInfeasible();
    else this.proveBound(this.#objective);
  }

  proveInfeasible(): void {
    this.#verdict = 'infeasible';
  }

  proveUnbounded(): void {
    this.#verdict = 'unbounded';
  }

  /** True when the search is closed, the target gap is reached, or a limit is met. */
  shouldStop(): boolean {
    return this.isClosed || this.gap <= this.targetGap || this.limits.shouldStop();
  }

  /**
   * A scheme's shortcut: whether the bound already shows `best` to be within `ratio` of the optimum:
   * by default 1 - epsilon, or 1 + epsilon when minimising. Ask only if a yes ends the run.
   */
  hasCertificate(ratio = 1 - this.#sign * this.epsilon): boolean {
    const promised = ratio * this.#bound;
    this.#usedCertificate = this.#best !== undefined && !this.improves(promised);
    return this.#usedCertificate;
  }
}
