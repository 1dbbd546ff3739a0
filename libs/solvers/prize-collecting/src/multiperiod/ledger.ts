import type { PhasedNetwork } from './network.ts';

/** What is left of each resource. */
export class Ledger {
  readonly #network: PhasedNetwork;
  readonly #full: Float64Array;
  readonly #left: Float64Array;

  constructor(network: PhasedNetwork) {
    this.#network = network;
    this.#full = Float64Array.from(network.resources, ({ limit }) => limit);
    this.#left = this.#full.slice();
  }

  reset(): void {
    this.#left.set(this.#full);
  }

  fits(edge: number, period: number): boolean {
    const { resources, resourcesIn } = this.#network;
    const drawn = resourcesIn[period];
    for (let at = 0; at < drawn.length; at++) {
      if (resources[drawn[at]].loads[period][edge] > this.#left[drawn[at]]) return false;
    }
    return true;
  }

  /** With `times` -1, gives the resources back. */
  draw(edge: number, period: number, times = 1): void {
    const { resources, resourcesIn } = this.#network;
    const drawn = resourcesIn[period];
    for (let at = 0; at < drawn.length; at++)
      this.#left[drawn[at]] -= times * resources[drawn[at]].loads[period][edge];
  }
}
