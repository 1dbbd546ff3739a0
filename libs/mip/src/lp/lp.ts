import type { Limits } from '@bracket/core';
import { modelStatus } from '../highs/codes.ts';
import { coefficientAt, type Column, type MipModel, type Row } from '../model.ts';
import { Certificate, type LateColumn } from './certificate.ts';
import { Simplex } from './simplex.ts';

/**
 * `infeasible` is proved. `stopped` is by the budget or the limits, and `failed` by numerical
 * trouble; after either, `bound` still holds and `values` mean little.
 */
export type LpStatus = 'optimal' | 'infeasible' | 'stopped' | 'failed';

export interface LpBudget {
  iterations?: number;
  /** The solve may stop once `bound` is worse than this. */
  cutoff?: number;
}

/** Ten times what HiGHS overlooks in a scaled row or reduced cost. */
const TOLERANCE = 1e-6;

const budgetStatuses: number[] = [
  modelStatus.iterationLimit,
  modelStatus.objectiveBound,
  modelStatus.interrupted,
];

/** A model's relaxation, kept alive and re-solved from its last basis. Dispose of it. */
export class Lp {
  /** Our own copy, as it now stands. Read it freely; change it only through the methods here. */
  readonly model: MipModel;
  /** The last point. It keeps the variables' bounds, but the rows only within a tolerance. */
  values: Float64Array = new Float64Array(0);
  /** Such that a reduced cost is `cost - Σ dual · coefficient`. When infeasible, a Farkas ray. */
  duals: Float64Array = new Float64Array(0);
  /** No feasible point is better than this, whatever the status. Infinitely bad if infeasible. */
  bound: number;
  /** When infeasible: by how much the ray shows it. */
  infeasibility = 0;

  readonly #late: LateColumn[] = [];
  readonly #simplex: Simplex;
  readonly #certificate: Certificate;
  #slacks: Float64Array = new Float64Array(0);

  constructor(model: MipModel, limits: Limits) {
    limits.reserve(12 * model.columns.length);
    this.model = model.clone();
    this.bound = -model.sign * Infinity;
    this.#certificate = new Certificate(this.model, this.#late);
    this.#simplex = new Simplex(this.model, limits);
  }

  /** The value of `values`: an estimate, never a bound. */
  get objective(): number {
    const { costs, offset } = this.model;
    let total = offset;
    for (let at = 0; at < this.values.length; at++) total += costs[at] * this.values[at];
    return total;
  }

  /**
   * Safe for fixing: a point whose variable lies k above its lower bound is worse than `bound` by
   * at least k times a positive penalty; likewise below the upper bound for a negative one.
   */
  get penalties(): Float64Array {
    return this.#certificate.rates;
  }

  /** Simplex iterations so far: a repeatable measure of work. */
  get iterations(): number {
    return this.#simplex.iterations;
  }

  /** Reduced costs smaller than this count as 0. */
  get costTolerance(): number {
    return TOLERANCE / this.#simplex.costFactor;
  }

  /** The size of the terms that made `bound`, by which to judge rounding errors. */
  get magnitude(): number {
    return this.#certificate.magnitude;
  }

  obey(limits: Limits): void {
    this.#simplex.session.limits = limits;
  }

  setBounds(column: number, lower: number, upper: number): void {
    if (!Number.isFinite(lower + upper)) throw new Error(`variable ${column} needs finite bounds`);
    this.model.lowers[column] = lower;
    this.model.uppers[column] = upper;
  }

  setCost(column: number, cost: number): void {
    this.model.costs[column] = cost;
    this.#simplex.hasStaleCosts = true;
  }

  setSides(row: number, lower: number, upper: number): void {
    this.model.rowLowers[row] = lower;
    this.model.rowUppers[row] = upper;
    this.#simplex.changeSides(row);
  }

  addRow(row: Row): number {
    return this.model.addRow(row);
  }

  addColumn({ cost, upper, rows, coefficients }: Column): number {
    this.#simplex.sendRows();
    const late = {
      column: this.model.addContinuous(cost, 0, upper),
      upper,
      rows: Array.from(rows),
      coefficients: Array.from(rows, (_, at) => coefficientAt(coefficients, at)),
    };
    this.#late.push(late);
    this.#simplex.addColumn(late);
    return late.column;
  }

  /** Gives each old row's new number, or -1. The basis survives if the rows were slack. */
  removeRows(rows: Iterable<number>): Int32Array {
    const sorted = Int32Array.from(new Set(rows)).sort();
    if (sorted.length > 0) this.#simplex.removeRows(sorted);
    const places = this.model.removeRows(sorted);
    for (const late of this.#late) {
      late.coefficients = late.coefficients.filter((_, at) => places[late.rows[at]] >= 0);
      late.rows = late.rows.map((row) => places[row]).filter((row) => row >= 0);
    }
    this.duals = this.duals.filter((_, row) => places[row] >= 0);
    this.#slacks = this.#slacks.filter((_, row) => places[row] >= 0);
    return places;
  }

  /** Whether the last solve left room in the row. */
  isSlack(row: number): boolean {
    return this.#slacks[row] > TOLERANCE;
  }

  /** Whether `values` break a row by so much that adding it would move them. */
  violates({ columns, coefficients, lower = -Infinity, upper = Infinity }: Row): boolean {
    const [values, units] = [this.values, this.#simplex.units];
    let [activity, largest] = [0, 0];
    for (let at = 0; at < columns.length; at++) {
      const coefficient = coefficientAt(coefficients, at);
      activity += coefficient * values[columns[at]];
      largest = Math.max(largest, Math.abs(coefficient) * units[columns[at]]);
    }
    return Math.max(lower - activity, activity - upper) > TOLERANCE * largest;
  }

  solve(budget: LpBudget = {}): LpStatus {
    const status = this.#attempt(budget);
    if (status !== 'failed') return status;
    this.#simplex.reset();
    return this.#attempt(budget);
  }

  /** A model of the LP as it stands, with the added columns made integer if asked. */
  toModel({ integerColumns = false } = {}): MipModel {
    const { rowCount, starts, columns, coefficients, rowLowers, rowUppers } = this.model;
    const copy = this.model.clone();
    copy.removeRows(rowLowers.keys());
    const lateTerms = rowLowers.map((): [column: number, coefficient: number][] => []);
    for (const late of this.#late) {
      copy.isInteger[late.column] = integerColumns;
      late.rows.forEach((row, at) => lateTerms[row].push([late.column, late.coefficients[at]]));
    }
    for (let row = 0; row < rowCount; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++)
        copy.term(columns[at], coefficients[at]);
      for (const [column, coefficient] of lateTerms[row]) copy.term(column, coefficient);
      copy.between(rowLowers[row], rowUppers[row]);
    }
    return copy;
  }

  dispose(): void {
    this.#simplex.session.dispose();
  }

  #attempt(budget: LpBudget): LpStatus {
    const { sign, offset, columnCount, rowCount } = this.model;
    // So many iterations mean that the simplex method is cycling.
    const { iterations = 20_000 + 100 * (columnCount + rowCount), cutoff = sign * Infinity } =
      budget;
    const { limits } = this.#simplex.session;
    if (this.#hasCrossedBounds()) return this.#refuted(new Float64Array(rowCount), Infinity);
    if (limits.shouldStop()) return this.#read('stopped', false);
    if (columnCount === 0) return this.#refute(undefined) ?? this.#read('optimal', false);

    const status = this.#simplex.run(iterations, sign * (cutoff - offset));
    if (status === modelStatus.optimal) return this.#read('optimal', true);
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible)
      return this.#refute(this.#simplex.ray()) ?? this.#read('failed', true);
    const isCycling = status === modelStatus.iterationLimit && budget.iterations === undefined;
    if (isCycling || !budgetStatuses.includes(status)) return this.#read('failed', true);
    this.#read('stopped', true);
    const isFalseAlarm =
      status === modelStatus.objectiveBound && sign * this.bound <= sign * cutoff;
    return isFalseAlarm ? this.#attempt({ ...budget, cutoff: sign * Infinity }) : 'stopped';
  }

  #hasCrossedBounds(): boolean {
    const { lowers, uppers, rowLowers, rowUppers } = this.model;
    for (let at = 0; at < lowers.length; at++) if (lowers[at] > uppers[at]) return true;
    for (let at = 0; at < rowLowers.length; at++) if (rowLowers[at] > rowUppers[at]) return true;
    return false;
  }

  #read(status: LpStatus, hasRun: boolean): LpStatus {
    const { sign, lowers, rowCount } = this.model;
    const point = hasRun ? this.#simplex.point() : undefined;
    const duals = point?.duals ?? new Float64Array(rowCount);
    this.values = point?.values ?? Float64Array.from(lowers);
    this.#slacks = point?.slacks ?? new Float64Array(0);
    this.bound = sign * this.#certificate.bound(duals, sign);
    this.#keepDuals(duals);
    return hasRun && !point && status === 'optimal' ? 'failed' : status;
  }

  /** Believes HiGHS's ray only if it checks, and else looks for one row that cannot be met. */
  #refute(claimed: Float64Array | undefined): LpStatus | undefined {
    const tryRay = (ray: Float64Array): LpStatus | undefined => {
      const margin = this.#certificate.bound(ray, 0);
      return margin > 0 ? this.#refuted(ray, margin) : undefined;
    };
    return (claimed && tryRay(claimed)) ?? tryRay(this.#certificate.singleRowRay());
  }

  #refuted(ray: Float64Array, margin: number): LpStatus {
    this.bound = this.model.sign * Infinity;
    this.infeasibility = margin;
    this.#slacks = new Float64Array(0);
    this.#keepDuals(ray);
    return 'infeasible';
  }

  #keepDuals(duals: Float64Array): void {
    if (this.model.sign < 0)
      for (let row = 0; row < duals.length; row++) duals[row] = 0 - duals[row];
    this.duals = duals;
  }
}

/** Gives `work` a live LP, and disposes of it however `work` ends. */
export function withLp<Value>(model: MipModel, limits: Limits, work: (lp: Lp) => Value): Value {
  const lp = new Lp(model, limits);
  try {
    return work(lp);
  } finally {
    lp.dispose();
  }
}
