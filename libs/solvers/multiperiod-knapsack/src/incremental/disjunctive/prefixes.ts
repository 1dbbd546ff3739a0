import type { Limits } from '@bracket/core';
import { emptyPlan, type Plan } from '../../insertion/horizon.ts';
import { earliest, occupy } from '../../periods/rooms.ts';
import type { Stream } from '../stream.ts';

/**
 * The proof uses only the periods before the split. There, the densest of the items that earn no more
 * than `top` are the LP's choice in every period at once, whatever the split is.
 */
export class Prefixes {
  readonly #stream: Stream;
  readonly #top: number;
  readonly #limits: Limits;
  readonly #items: Int32Array;
  /** Of the first one, two and more items. */
  readonly #loads: Float64Array;
  readonly #earnings: Float64Array;

  constructor(stream: Stream, order: Int32Array, top: number, limits: Limits) {
    const { values, weights } = stream;
    limits.spend(20 * order.length);
    this.#stream = stream;
    this.#top = top;
    this.#limits = limits;
    this.#items = order.filter((item) => item !== top && values[item] <= values[top]);
    let [load, earning] = [0, 0];
    this.#loads = Float64Array.from(this.#items, (item) => (load += weights[item]));
    this.#earnings = Float64Array.from(this.#items, (item) => (earning += values[item]));
  }

  profit(entry: number): number {
    const { values, rows, multipliers } = this.#stream;
    const earned = (sum: number, count: number, period: number) =>
      sum + (count > 0 ? multipliers[period] * this.#earnings[count - 1] : 0);
    return this.#counts(entry).reduce(earned, values[this.#top] * rows[entry]);
  }

  plan(entry: number): Plan {
    const plan = emptyPlan(this.#stream);
    plan[this.#top] = entry;
    let at = 0;
    this.#counts(entry).forEach((count, period) => {
      while (at < count) plan[this.#items[at++]] = period;
    });
    return plan;
  }

  #counts(entry: number): Float64Array {
    const { capacities, weights } = this.#stream;
    this.#limits.spend(20 * capacities.length);
    return occupy(capacities.slice(), entry, weights[this.#top]).map((room) =>
      earliest(this.#loads, room + 1),
    );
  }
}
