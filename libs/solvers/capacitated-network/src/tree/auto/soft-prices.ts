import { firstAtLeast } from '@bracket/core';
import type { Layout } from '../layout.ts';

/** Up to this load, its level is looked up and not searched for. */
const LONGEST_TABLE = 1 << 16;
/** Long links pay this share of their price for each unit on top, which drives bends to short ones. */
const FINE_SHARE = 0.1;

/**
 * Prices under which a cable can be bent: stretched to carry more, or shrunk to cost less, at the
 * best price for each unit plus a `fine`. At true prices no node can leave a long, full cable.
 */
export class SoftPrices {
  /** For each unit of load by which a cable is bent. */
  fine: number;
  readonly #layout: Layout;
  readonly #levels: Float64Array;
  readonly #table: Int32Array;

  constructor(layout: Layout, fine: number) {
    this.fine = fine;
    this.#layout = layout;
    this.#levels = Float64Array.from(layout.levels);
    const length = Math.min(LONGEST_TABLE, 2 * layout.reach + 1);
    this.#table = new Int32Array(length).map((_, load) => firstAtLeast(this.#levels, load));
  }

  /** For any load, even beyond the reach. */
  priceOf(edge: number, load: number): number {
    const layout = this.#layout;
    const levels = this.#levels;
    const tariff = layout.tariffs[layout.tariffOf[edge]];
    const weight = layout.weights[edge];
    const rate = weight * tariff.unitPrice;
    const fine = this.fine + FINE_SHARE * rate;
    const level = load < this.#table.length ? this.#table[load] : firstAtLeast(levels, load);
    let least = Infinity;
    if (level < levels.length) {
      least = weight * tariff.priceOf(load);
      if (rate > fine)
        least = Math.min(
          least,
          weight * tariff.priceOf(levels[level]) - (rate - fine) * (levels[level] - load),
        );
    }
    if (level === 0) return least;
    const below = levels[level - 1];
    return Math.min(least, weight * tariff.priceOf(below) + (rate + fine) * (load - below));
  }
}
