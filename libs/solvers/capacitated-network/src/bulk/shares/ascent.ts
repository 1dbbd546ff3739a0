import type { Limits } from '@bracket/core';
import type { Relaxation } from './relaxation.ts';

export interface Schedule {
  steps: number;
  /** The first step's length, as a multiple of `blend` times Polyak's. */
  pace: number;
  /** The pace falls after so many steps without a better bound. */
  patience: number;
  /** The weight of the newest subgradient in the direction. */
  blend: number;
  /** The most that the bound is expected to rise. Aiming farther makes the steps overshoot. */
  reach: number;
}

const SLOWING = 0.7;
const SLOWEST_PACE = 0.002;
/** The aim lies this share above the ceiling, so that the bound passes it and does not just near it. */
const OVERREACH = 0.002;
/** And at most so many times the gap: a huge cost that all plans pay would make each step overshoot. */
const MOST_GAPS = 5;
/** Dear links and large demands end with larger shares, and move faster by these powers. */
const COST_POWER = 0.3;
const DEMAND_POWER = 0.5;

/** Raises the bound by moving the shares along a running mean of the subgradients. */
export class Ascent {
  /** For each link, a row by level: how often it was chosen, with late steps counting more. */
  readonly tallies: Float64Array[];

  readonly #relaxation: Relaxation;
  /** By pair. */
  readonly #scales: Float64Array;
  /** By place among the active pairs. */
  readonly #direction: Float64Array;
  readonly #bestShares: Float64Array;

  constructor(relaxation: Relaxation, limits: Limits) {
    const { count, lengths, ladders, demands } = relaxation.links;
    this.#relaxation = relaxation;
    this.tallies = ladders.map(({ prices }) => new Float64Array(prices.length));
    this.#scales = new Float64Array(relaxation.shares.length);
    this.#direction = new Float64Array(this.#scales.length);
    this.#bestShares = new Float64Array(this.#scales.length);
    const byLink = lengths.map((length, link) => (length * ladders[link].prices[1]) ** COST_POWER);
    demands.forEach((demand, customer) => {
      const factor = demand ** DEMAND_POWER;
      this.#scales.set(
        byLink.map((scale) => scale * factor),
        customer * count,
      );
      limits.spend(10 * count);
    });
  }

  /**
   * Gives the best bound, and leaves its shares in place unless it has passed the ceiling. `ceilingAfter`
   * hears of that bound at each step.
   */
  run(schedule: Schedule, ceilingAfter: (bound: number) => number): number {
    const { steps, patience, blend, reach } = schedule;
    const relaxation = this.#relaxation;
    let { pace } = schedule;
    let [best, failures] = [-Infinity, 0];
    for (const tally of this.tallies) tally.fill(0);
    for (let step = 1, known = 0; step <= steps && pace > SLOWEST_PACE; step++) {
      const bound = relaxation.evaluate();
      this.#direction.fill(0, known, relaxation.activeCount);
      this.#bestShares.fill(0, known, relaxation.activeCount);
      known = relaxation.activeCount;
      if (bound > best) {
        [best, failures] = [bound, 0];
        this.#remember();
      } else if (++failures % patience === 0) pace *= SLOWING;
      const ceiling = ceilingAfter(best);
      if (best > ceiling) return best;

      this.#tally(step);
      const norm = this.#turn(Math.max(blend, 1 / step));
      const aim = ceiling + Math.min(OVERREACH * ceiling, MOST_GAPS * (ceiling - best));
      const length = (pace * blend * (Math.min(aim, best + reach) - bound)) / norm;
      if (!Number.isFinite(length)) break;
      this.#move(length, aim);
    }
    const { shares, active, activeCount } = relaxation;
    for (let at = 0; at < activeCount; at++) shares[active[at]] = this.#bestShares[at];
    return best;
  }

  #remember(): void {
    const { shares, active, activeCount } = this.#relaxation;
    for (let at = 0; at < activeCount; at++) this.#bestShares[at] = shares[active[at]];
  }

  #tally(weight: number): void {
    const { levels } = this.#relaxation;
    for (let link = 0; link < levels.length; link++) this.tallies[link][levels[link]] += weight;
  }

  /** Takes the last subgradient into the direction, and gives the square of its length. */
  #turn(weight: number): number {
    const { shares, excess, active, activeCount } = this.#relaxation;
    const direction = this.#direction;
    let norm = 0;
    for (let at = 0; at < activeCount; at++) {
      const pair = active[at];
      const slope = (direction[at] += weight * (excess[pair] - direction[at]));
      excess[pair] = 0;
      if (slope > 0 || shares[pair] > 0) norm += this.#scales[pair] * slope * slope;
    }
    return norm;
  }

  #move(length: number, most: number): void {
    const { shares, active, activeCount } = this.#relaxation;
    for (let at = 0; at < activeCount; at++) {
      const pair = active[at];
      const share = shares[pair] + length * (this.#scales[pair] * this.#direction[at]);
      shares[pair] = share > most ? most : share > 0 ? share : 0;
    }
  }
}
