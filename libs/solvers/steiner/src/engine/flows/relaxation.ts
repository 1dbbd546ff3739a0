import { sumOf } from '@bracket/core';
import { Detours } from '../bounds/detours.ts';
import type { Ascent } from '../bounds/dual-ascent.ts';
import type { Stage } from '../stage.ts';
import type { Task } from '../task.ts';
import { certify } from './certificate.ts';
import { primalDualRound } from './primal-dual.ts';
import { Regions } from './regions.ts';
import { renumbered } from './renumbering.ts';

/** Costs are counted in so many parts of a unit, as far as all sums stay exact. */
const FINEST_SCALE = 2 ** 20;
const LARGEST_TOTAL = 2 ** 49;

/** The first weight, as a multiple of the typical cost of a link in a tree. */
const FIRST_WEIGHT = 20;

/** The weight moves this far, on a log scale, to a share of each round's balance (Applegate et al. 2021). */
const ADAPTATION = 0.3;
const BALANCE_SHARE = 0.8;

/** A node stays in a region while its potential is this share of the weight. */
const LEAST_POTENTIAL = 0.005;

const BYTES_PER_ENTRY = 100;
const MOST_ENTRIES = 6e6;

/**
 * The LP of directed cuts, in its form with a flow for each terminal, by a first-order method on
 * regions that follow the flows. It reaches graphs far too large for the simplex method. Each round's
 * prices are made an exact dual solution, so the bound is proved however rough they are. It can be paused.
 */
export class FlowRelaxation {
  readonly stage: Stage;
  /** By link: how far the last round used it, from 0 to about 1. */
  readonly usage: Float64Array;
  /** Directed and renumbered, with the costs multiplied by `#scale`, as are the figures of `#best`. */
  readonly #scaled: Task;
  readonly #scale: number;
  readonly #root: number;
  readonly #originalArcs: Int32Array;
  readonly #regions: Regions;
  readonly #arcUsage: Float64Array;
  #best: Ascent;
  #weight: number;

  /** The stage has been through the degree tests. */
  constructor(stage: Stage, root: number) {
    const { task, originalArcs } = renumbered(stage.task, root, stage.meter);
    const total = sumOf(task.costs);
    let scale = FINEST_SCALE;
    while (scale > 1 && scale * total > LARGEST_TOTAL) scale /= 2;
    const costs = task.costs.map((cost) => cost * scale);
    this.stage = stage;
    this.usage = new Float64Array(stage.task.graph.linkCount);
    this.#scale = scale;
    this.#root = root;
    this.#originalArcs = originalArcs;
    this.#scaled = task.withCosts(costs);
    this.#regions = new Regions(this.#scaled, stage.meter);
    this.#arcUsage = new Float64Array(costs.length);
    this.#best = this.#regions.ascent;
    this.#weight = FIRST_WEIGHT * this.#regions.typicalCost;
  }

  /** Whether it has closed the gap, or has outgrown the memory. */
  get isDone(): boolean {
    const { entryCount } = this.#regions;
    const { upper, meter } = this.stage;
    if (entryCount > MOST_ENTRIES || !meter.hasRoomFor(BYTES_PER_ENTRY * entryCount)) return true;
    return Math.ceil(this.bound) >= upper;
  }

  /** Exact, but not whole. */
  get bound(): number {
    return this.#best.bound / this.#scale;
  }

  /** For the bound-based tests, which may count on a better tree being a whole unit cheaper. */
  detours(): Detours {
    const { task, upper, meter } = this.stage;
    const reduced = new Float64Array(task.arcs.linkCount).fill(Infinity);
    this.#originalArcs.forEach((arc, at) => (reduced[arc] = this.#best.reduced[at] / this.#scale));
    const ascent = { root: this.#root, bound: this.bound, reduced };
    return new Detours(task, ascent, upper - 1 + 1 / this.#scale, meter);
  }

  round(): void {
    const { meter, task } = this.stage;
    const regions = this.#regions;
    const { commodities, rank, open } = regions;
    const network = { arcs: open.link, costs: this.#scaled.costs, usage: this.#arcUsage };
    const { potentials, usage, balance } = primalDualRound(
      commodities,
      network,
      this.#weight,
      meter,
    );
    const ascent = certify(this.#scaled, commodities, { potentials, rank }, meter);
    if (ascent.bound >= this.#best.bound) this.#best = ascent;
    this.usage.fill(0);
    this.#originalArcs.forEach((arc, at) => (this.usage[arc >> task.arcShift] += usage[at]));
    if (balance > 0 && balance < Infinity) {
      this.#weight *= ((BALANCE_SHARE * balance) / this.#weight) ** ADAPTATION;
    }
    regions.follow(this.#arcUsage, ascent.reduced, LEAST_POTENTIAL * this.#weight, meter);
  }
}
