import { BracketError, greatestOf } from '@bracket/core';
import type { Loads } from './units.ts';

/** A step of a tariff: the cheapest way to carry any load above the step before, up to `capacity`. */
export interface Module {
  capacity: number;
  cost: number;
}

/** Real costs this close are a tie. */
const TIE = 1e-14;
const MOST_STEPS = 1_000_000;
const LONGEST_TABLE = 1 << 16;

/**
 * The price of carrying a load, by one cable or by the cheapest bundle. A load of 0 takes one cable
 * too. The covering knapsack is solved step by step and not load by load, and only until it repeats.
 */
export class Tariff {
  /** The largest load that can be carried, and at most the total demand. */
  readonly reach: number;
  /** No load is carried for less than this for each unit. */
  readonly unitPrice: number;

  readonly #loads: Loads;
  readonly #rates: ArrayLike<number>;
  /** The cable of the least cost for each unit of capacity. */
  readonly #best: number;
  /** Step s is step `#before[s]` and one more of `#cable[s]`. Step 0 is empty. */
  readonly #capacity = [0];
  readonly #cost = [0];
  readonly #cable = [-1];
  readonly #before = [0];
  readonly #table: Float64Array;

  /** `share` divides the memory allowed, where an instance has that many tariffs. */
  constructor(loads: Loads, rates: ArrayLike<number>, combines: boolean, share = 1) {
    const { capacities, unit, total, slack } = loads;
    this.#loads = loads;
    this.#rates = rates;
    const ratio = (cable: number) => rates[cable] / capacities[cable];
    this.#best = capacities.reduce((best, _, at) => (ratio(at) < ratio(best) ? at : best), 0);
    this.unitPrice = capacities.reduce(
      (least, capacity, cable) => Math.min(least, (rates[cable] / (capacity + slack)) * unit),
      Infinity,
    );
    if (combines) this.#listBundles(Math.max(1000, MOST_STEPS / share));
    else this.#listCables();
    this.reach = combines ? total : Math.min(total, this.#loadIn(this.#top));
    const length = Math.min(this.reach + 1, Math.floor(LONGEST_TABLE / share) + 16);
    this.#table = new Float64Array(length).map((_, load) => this.#look(load));
  }

  /** `Infinity` beyond the reach. */
  priceOf(load: number): number {
    return load < this.#table.length ? this.#table[load] : this.#look(load);
  }

  /** How many of each cable type carry a load within the reach at that price. */
  countsOf(load: number): number[] {
    const counts = this.#loads.capacities.map(() => 0);
    counts[this.#best] = this.#repeats(load);
    for (let step = this.#step(load); step > 0; step = this.#before[step])
      counts[this.#cable[step]]++;
    return counts;
  }

  /** The steps for loads from `least` to `most`, or nothing if there are more than `limit`. */
  modules(least: number, most: number, limit: number): Module[] | undefined {
    const { capacities } = this.#loads;
    const modules: Module[] = [];
    const lastCost = this.priceOf(most);
    for (let load = least; load <= most;) {
      if (modules.length >= limit) return undefined;
      const cost = this.priceOf(load);
      const room = this.#capacity[this.#step(load)] + this.#repeats(load) * capacities[this.#best];
      const capacity = cost === lastCost ? most : Math.min(most, this.#loadIn(room));
      modules.push({ capacity, cost });
      load = capacity + 1;
    }
    return modules;
  }

  get #top(): number {
    return this.#capacity[this.#capacity.length - 1];
  }

  #loadIn(room: number): number {
    return Math.floor((room + this.#loads.slack) / this.#loads.unit);
  }

  #roomFor(load: number): number {
    return Math.max(1, load * this.#loads.unit - this.#loads.slack);
  }

  #look(load: number): number {
    if (load > this.reach) return Infinity;
    return this.#cost[this.#step(load)] + this.#repeats(load) * this.#rates[this.#best];
  }

  /** How many of the best cable bring a load down to the listed steps. */
  #repeats(load: number): number {
    const { capacities } = this.#loads;
    const excess = this.#roomFor(load) - this.#top;
    return excess > 0 ? Math.ceil(excess / capacities[this.#best]) : 0;
  }

  #step(load: number): number {
    const { capacities } = this.#loads;
    const rest = this.#roomFor(load) - this.#repeats(load) * capacities[this.#best];
    let [low, high] = [0, this.#capacity.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#capacity[middle] < rest) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #push(before: number, cable: number): void {
    this.#capacity.push(this.#capacity[before] + this.#loads.capacities[cable]);
    this.#cost.push(this.#cost[before] + this.#rates[cable]);
    this.#cable.push(cable);
    this.#before.push(before);
  }

  #listCables(): void {
    const [{ capacities }, rates] = [this.#loads, this.#rates];
    const byCost = [...capacities.keys()].sort(
      (a, b) => rates[a] - rates[b] || capacities[b] - capacities[a],
    );
    for (const cable of byCost) if (capacities[cable] > this.#top) this.#push(0, cable);
  }

  /** Once the best cable is in every bundle over a span of the widest, it is in all later ones. */
  #listBundles(mostSteps: number): void {
    const { capacities, unit, total } = this.#loads;
    const [rates, best] = [this.#rates, this.#best];
    if (rates[best] === 0) return;
    const widest = greatestOf(capacities);
    const order = [best, ...[...capacities.keys()].filter((cable) => cable !== best)];
    const bases = new Int32Array(capacities.length);
    let lastWithoutBest = 0;
    while (this.#top < Math.max(1, total * unit) && this.#top - lastWithoutBest < widest) {
      let [chosen, leastCost, itsRoom] = [best, Infinity, 0];
      for (const cable of order) {
        while (this.#capacity[bases[cable]] + capacities[cable] <= this.#top) bases[cable]++;
        const cost = this.#cost[bases[cable]] + rates[cable];
        const room = this.#capacity[bases[cable]] + capacities[cable];
        if (cost < leastCost * (1 - TIE) || (cost <= leastCost * (1 + TIE) && room > itsRoom))
          [chosen, leastCost, itsRoom] = [cable, cost, room];
      }
      this.#push(bases[chosen], chosen);
      if (chosen !== best) lastWithoutBest = this.#top;
      if (this.#cost.length > mostSteps) {
        const reason = `they combine into over ${Math.floor(mostSteps)} useful bundles; round the capacities, or leave out the smallest`;
        throw new BracketError('too-large', reason, { path: ['cables'] });
      }
    }
  }
}
