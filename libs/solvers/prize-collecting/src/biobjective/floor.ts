import { firstWhere } from '@bracket/core';
import type { Weights } from '../trees/trade-off.ts';
import type { FrontNetwork } from './front.ts';

/** Up to here, areas that differ are different doubles in the user's units too. */
export const LARGEST_EXACT_AREA = 1e15;

/** Above that, a bound gives up more than its roundings, so that it never ties with a front by chance. */
const AREA_MARGIN = 1e-11;

/** The area is summed over so many levels of prize at most, each at its lowest cost. */
const MOST_LEVELS = 20_000;

/** What is proved about the least cost of reaching each prize. It never falls as the prize rises. */
export class Floor {
  readonly #network: FrontNetwork;
  readonly #lines: { weights: Weights; least: number }[] = [];
  /** Both prize and cost rise. */
  readonly #steps: { prize: number; cost: number }[] = [];
  /** Level 0 is the prize 0; the others share out the prizes from 1, and the last only ends them. */
  readonly #levels: Float64Array;
  readonly #costs: Float64Array;

  constructor(network: FrontNetwork) {
    const { mostPrize } = network;
    const stride = Math.max(1, Math.ceil(mostPrize / MOST_LEVELS));
    this.#network = network;
    this.#costs = new Float64Array(1 + Math.ceil(mostPrize / stride));
    this.#levels = Float64Array.from({ length: this.#costs.length + 1 }, (_, at) =>
      at === 0 ? 0 : Math.min(mostPrize + 1, 1 + (at - 1) * stride),
    );
  }

  /** States that no tree's weighted sum of cost and lost prize is below `least`. */
  addLine(weights: Weights, least: number): void {
    this.#lines.push({ weights, least });
    this.#costs.forEach((cost, at) => {
      this.#costs[at] = Math.max(cost, this.#onLine(weights, least, this.#levels[at]));
    });
  }

  /** States that no tree with at least this prize costs less. */
  addStep(prize: number, cost: number): void {
    const [steps, costs] = [this.#steps, this.#costs];
    if (cost <= this.#onSteps(prize)) return;
    const start = firstWhere(steps.length, (at) => steps[at].prize >= prize);
    const end = firstWhere(steps.length, (at) => steps[at].cost > cost);
    steps.splice(start, end - start, { prize, cost });
    let level = firstWhere(costs.length, (at) => this.#levels[at] >= prize);
    for (; level < costs.length && costs[level] < cost; level++) costs[level] = cost;
  }

  leastCost(prize: number): number {
    return this.#lines.reduce(
      (most, { weights, least }) => Math.max(most, this.#onLine(weights, least, prize)),
      this.#onSteps(prize),
    );
  }

  /** No front's shortfall area is below this. */
  get area(): number {
    const [levels, costs, { areaPerStep }] = [this.#levels, this.#costs, this.#network];
    let steps = 0;
    for (let at = 1; at < costs.length; at++) steps += costs[at] * (levels[at + 1] - levels[at]);
    const area = costs[0] * areaPerStep.cheapest + steps * areaPerStep.prize;
    return area <= LARGEST_EXACT_AREA ? area : area * (1 - AREA_MARGIN);
  }

  #onLine(weights: Weights, least: number, prize: number): number {
    return Math.ceil((least - weights.prize * (this.#network.totalPrize - prize)) / weights.cost);
  }

  #onSteps(prize: number): number {
    const above = firstWhere(this.#steps.length, (at) => this.#steps[at].prize > prize);
    return above > 0 ? this.#steps[above - 1].cost : 0;
  }
}
