import type { Ladder } from './links.ts';

/** A set of bidders is a mask of this many bits. With more, the knapsacks are solved as LPs. */
const MOST_EXACT_BIDS = 30;
/** A knapsack that needs more steps is taken as an LP too. */
const MOST_STEPS = 500;

/**
 * One link's side of the relaxation. Customers bid for room, and the link takes the level and the bids
 * that leave it the least loss: a knapsack for each level.
 */
export class Auction {
  /** The bids, by falling amount for each unit of demand. */
  count = 0;
  readonly bidders: Int32Array;
  /** After `settle`: how much of each bid is taken, and at which level. */
  readonly taken: Float64Array;
  level = 0;
  /** Steps so far: a repeatable measure of work. */
  work = 0;

  readonly #amounts: Float64Array;
  readonly #demands: Float64Array;
  readonly #rates: Float64Array;
  /** The sum of the amounts from each place on. */
  readonly #remaining: Float64Array;
  #demand = 0;
  #best = 0;
  #bestSet = 0;
  #stepsLeft = 0;

  constructor(customerCount: number) {
    this.bidders = new Int32Array(customerCount);
    this.taken = new Float64Array(customerCount);
    this.#amounts = new Float64Array(customerCount);
    this.#demands = new Float64Array(customerCount);
    this.#rates = new Float64Array(customerCount);
    this.#remaining = new Float64Array(customerCount + 1);
  }

  clear(): void {
    this.count = this.#demand = 0;
  }

  /** Quickest if the bids come nearly in order. */
  bid(bidder: number, amount: number, demand: number): void {
    const { bidders } = this;
    const amounts = this.#amounts;
    const demands = this.#demands;
    const rates = this.#rates;
    const rate = amount / demand;
    let at = this.count++;
    for (; at > 0 && rates[at - 1] < rate; at--) {
      bidders[at] = bidders[at - 1];
      amounts[at] = amounts[at - 1];
      demands[at] = demands[at - 1];
      rates[at] = rates[at - 1];
    }
    bidders[at] = bidder;
    amounts[at] = amount;
    demands[at] = demand;
    rates[at] = rate;
    this.#demand += demand;
    this.work += this.count - at;
  }

  /**
   * A lower bound on cost less bids taken, over the levels from `low` to `high`. Each must have room for
   * the load that is `reserved`.
   */
  settle(ladder: Ladder, length: number, low: number, high: number, reserved: number): number {
    const { capacities, prices } = ladder;
    const remaining = this.#remaining;
    remaining[this.count] = 0;
    for (let at = this.count - 1; at >= 0; at--) {
      remaining[at] = remaining[at + 1] + this.#amounts[at];
      this.taken[at] = 0;
    }
    let least = length * prices[low];
    this.level = low;
    for (let level = Math.max(1, low); level <= high; level++) {
      const cost = length * prices[level];
      if (cost - remaining[0] >= least) break;
      const room = capacities[level] - reserved;
      const needed = cost - least;
      const income = this.#pack(room, needed);
      if (income > needed) {
        least = cost - income;
        this.level = level;
      }
      if (room >= this.#demand) break;
    }
    return least;
  }

  /** The LP's bound on the bids that fit in `room`. With `isTaking`, it sets `taken`. */
  mostIncome(room: number, isTaking = false): number {
    const demands = this.#demands;
    let income = 0;
    if (isTaking) this.taken.fill(0, 0, this.count);
    for (let at = 0, left = room; at < this.count && left > 0; at++) {
      if (demands[at] > room) continue;
      const part = left < demands[at] ? left / demands[at] : 1;
      income += part * this.#amounts[at];
      left -= demands[at];
      if (isTaking) this.taken[at] = part;
    }
    this.work += this.count;
    return income;
  }

  /** Sets `taken` if the income that it gives is more than `needed`. */
  #pack(room: number, needed: number): number {
    if (this.mostIncome(room) <= needed) return needed;
    if (this.count > MOST_EXACT_BIDS || room >= this.#demand) return this.mostIncome(room, true);
    this.#best = needed;
    this.#bestSet = 0;
    this.#stepsLeft = MOST_STEPS;
    this.#extend(0, room, 0, 0);
    this.work += MOST_STEPS - this.#stepsLeft;
    if (this.#stepsLeft < 0) return this.mostIncome(room, true);
    if (this.#best > needed)
      for (let at = 0; at < this.count; at++) this.taken[at] = (this.#bestSet >> at) & 1;
    return this.#best;
  }

  #extend(first: number, room: number, income: number, set: number): void {
    if (income > this.#best) {
      this.#best = income;
      this.#bestSet = set;
    }
    for (let at = first; at < this.count; at++) {
      if (income + Math.min(room * this.#rates[at], this.#remaining[at]) <= this.#best) return;
      if (this.#demands[at] > room) continue;
      if (--this.#stepsLeft < 0) return;
      this.#extend(at + 1, room - this.#demands[at], income + this.#amounts[at], set | (1 << at));
    }
  }
}
