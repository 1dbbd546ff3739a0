import { positionsUpTo, sumOf, type Limits, type Random } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import type { Book, Selection } from '../book.ts';
import { tiersOf } from './tiers.ts';

/** One scenario's purchases at one tier. They cost `price` times the largest shortfall. */
interface Market {
  price: number;
  capacities: Float64Array;
  /** The price, spread over "no shortfall" and then the periods of the tier. */
  stakes: Float64Array;
}

/** Moves go so many times as far as is best for one market. Exact ones stall on the items held in part. */
const OVERSHOOT = 1.8;

/**
 * Coordinate descent on the dual of the LP. A largest shortfall is at least any weighted mean of the
 * shortfalls, so any stakes give a worth to each period's capacity, and a bound. The items that are
 * denser than their period's worth are held, and one that is just as dense may be held in part.
 */
export class DualDescent {
  readonly #book: Book;
  readonly #limits: Limits;
  readonly #markets: Market[];
  /** The items by period, and in each by falling density. */
  readonly #order: Int32Array;
  readonly #densities: Float64Array;
  /** By period: the first place in the order that is not held whole, and how much of it is held. */
  readonly #margins: Int32Array;
  readonly #partly: Float64Array;
  readonly #worths: Float64Array;
  /** By period: the weight held that is due in it. */
  readonly #held: Float64Array;

  constructor(book: Book, limits: Limits) {
    const { profits, weights, deadlines, starts, prices, scenarios } = book;
    const tiers = tiersOf(book);
    const cells = scenarios.length * sumOf(tiers.map(({ period }) => period + 30));
    limits.reserve(Float64Array.BYTES_PER_ELEMENT * cells);
    this.#book = book;
    this.#limits = limits;
    this.#markets = scenarios.flatMap(({ mass, capacities }) =>
      tiers.map(({ period, surcharge }) => {
        limits.spend(50 + period);
        const stakes = new Float64Array(period + 2);
        return { price: (stakes[0] = mass * surcharge), capacities, stakes };
      }),
    );
    this.#densities = new Float64Array(profits.length);
    this.#held = new Float64Array(prices.length);
    const sparseness = new Float64Array(profits.length);
    for (let item = 0; item < profits.length; item++) {
      this.#densities[item] = profits[item] / weights[item];
      sparseness[item] = -this.#densities[item];
      this.#held[deadlines[item]] += weights[item];
    }
    this.#order = positionsUpTo(profits.length);
    for (let period = 0; period < prices.length; period++) {
      limits.spend(50 * (1 + starts[period + 1] - starts[period]));
      sortByKey(this.#order.subarray(starts[period], starts[period + 1]), sparseness);
    }
    this.#margins = starts.slice(1);
    this.#partly = new Float64Array(prices.length);
    this.#worths = new Float64Array(prices.length);
  }

  /** Lets each market move stakes from its least shortfall to its largest. */
  sweep(random: Random): void {
    for (const market of random.shuffle(this.#markets)) this.#move(market);
  }

  /** The items of which at least half is held. */
  rounded(): Selection {
    const { starts, weights } = this.#book;
    const chosen = new Int32Array(weights.length);
    let count = 0;
    this.#margins.forEach((margin, period) => {
      const partly = this.#partly[period];
      const end = margin + Number(partly > 0 && 2 * partly >= weights[this.#order[margin]]);
      chosen.set(this.#order.subarray(starts[period], end), count);
      count += end - starts[period];
    });
    return chosen.slice(0, count);
  }

  /** It is summed from the stakes alone, so it does not rest on the roundings of the descent. */
  bound(): number {
    const { profits, weights, deadlines, prices } = this.#book;
    const worths = new Float64Array(prices.length + 1);
    const inward = 1 - (prices.length + 8) * Number.EPSILON;
    let bound = 0;
    for (const { price, capacities, stakes } of this.#markets) {
      this.#limits.spend(stakes.length);
      let staked = 0;
      for (let slot = 1; slot < stakes.length; slot++) staked += stakes[slot];
      const factor = staked > price ? (inward * price) / staked : inward;
      for (let slot = 1; slot < stakes.length; slot++) {
        worths[slot - 1] += factor * stakes[slot];
        bound += factor * stakes[slot] * capacities[slot - 1];
      }
    }
    for (let period = prices.length - 1; period >= 0; period--)
      worths[period] += worths[period + 1];
    for (let item = 0; item < profits.length; item++)
      bound += Math.max(0, profits[item] - worths[deadlines[item]] * weights[item]);
    const roundings = profits.length + (this.#markets.length + 1) * prices.length + 16;
    return bound + roundings * Number.EPSILON * (sumOf(profits) + bound);
  }

  #move({ capacities, stakes }: Market): void {
    const held = this.#held;
    let from = 0;
    let to = 0;
    let least = stakes[0] > 0 ? 0 : Infinity;
    let most = 0;
    for (let slot = 1, load = 0; slot < stakes.length; slot++) {
      load += held[slot - 1];
      const shortfall = load - capacities[slot - 1];
      if (shortfall > most) {
        most = shortfall;
        to = slot;
      }
      if (shortfall < least && stakes[slot] > 0) {
        least = shortfall;
        from = slot;
      }
    }
    this.#limits.spend(stakes.length);
    if (most <= least) return;
    const weight = OVERSHOOT * (most - least);
    const moved =
      to > from
        ? this.#shift(from, to, 1, weight, stakes[from])
        : this.#shift(to, from, -1, weight, stakes[from]);
    stakes[from] -= moved;
    stakes[to] += moved;
  }

  /**
   * Raises the worths of the periods from `first` up to `end`, or lowers them if `sign` is -1, until
   * they have let go or taken up `weight`, but by at most `most`. Gives by how much.
   */
  #shift(first: number, end: number, sign: number, weight: number, most: number): number {
    const worths = this.#worths;
    let shift = 0;
    for (let left = weight; left > 0;) {
      this.#limits.spend(4 * (end - first));
      let next = -1;
      let nearest = most;
      for (let period = first; period < end; period++) {
        const item = this.#nextItem(period, sign);
        if (item < 0 || sign * (this.#densities[item] - worths[period]) >= nearest) continue;
        nearest = sign * (this.#densities[item] - worths[period]);
        next = period;
      }
      shift = Math.max(shift, nearest);
      if (next < 0) break;
      left -= sign > 0 ? this.#letGo(next, left) : this.#takeUp(next, left);
    }
    for (let period = first; period < end; period++) worths[period] += sign * shift;
    return shift;
  }

  /** The item that a rising worth would let go next, or a falling one take up; else -1. */
  #nextItem(period: number, sign: number): number {
    const { starts } = this.#book;
    const place = this.#margins[period] - Number(sign > 0 && this.#partly[period] === 0);
    return place >= starts[period] && place < starts[period + 1] ? this.#order[place] : -1;
  }

  #letGo(period: number, most: number): number {
    const partly = this.#partly;
    if (partly[period] === 0)
      partly[period] = this.#book.weights[this.#order[--this.#margins[period]]];
    const amount = Math.min(most, partly[period]);
    partly[period] -= amount;
    this.#held[period] -= amount;
    return amount;
  }

  #takeUp(period: number, most: number): number {
    const partly = this.#partly;
    const missing = this.#book.weights[this.#order[this.#margins[period]]] - partly[period];
    const amount = Math.min(most, missing);
    partly[period] = amount < missing ? partly[period] + amount : 0;
    if (amount === missing) this.#margins[period]++;
    this.#held[period] += amount;
    return amount;
  }
}
