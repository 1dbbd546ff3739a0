import type { Horizon } from '../horizon.ts';
import { weightRange } from './part.ts';

/** The geometric intervals of section 2.2, in which the lightest item weighs 3. */
export class Intervals {
  readonly #unit: number;
  readonly #growth: number;
  readonly #accuracy: number;

  constructor(horizon: Horizon, items: Int32Array, resolution: number) {
    this.#unit = weightRange(horizon, items)[0] / 3;
    this.#accuracy = 1 / resolution;
    this.#growth = Math.log1p(this.#accuracy);
  }

  indexOf(load: number): number {
    return Math.max(0, Math.ceil(Math.log(load / this.#unit) / this.#growth));
  }

  topOf(index: number): number {
    return this.#unit * Math.exp(index * this.#growth);
  }

  /** An item of this weight or more is heavy for the interval. */
  heavyFrom(index: number): number {
    return this.#accuracy ** 2 * this.topOf(index);
  }
}
