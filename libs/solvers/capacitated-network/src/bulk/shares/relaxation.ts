import { valuesAt, type Limits } from '@bracket/core';
import { ShortestPaths } from '@bracket/graph';
import { Auction } from './auction.ts';
import type { Links } from './links.ts';
import type { Region } from './region.ts';

/** States of a pair. One that is idle has no share, and has never been on a route. */
const IDLE = 0;
const ACTIVE = 1;
const RESERVED = 2;

/**
 * The Lagrangian relaxation in which each customer pays a share for each link of its route. It takes
 * its cheapest route, and each link takes its best level and customers; for any shares, the payments
 * and the links' losses add up to a lower bound. At the best shares that is the LP with every inequality
 * that holds for one link by itself.
 */
export class Relaxation {
  readonly links: Links;
  /** By pair. `Infinity` bars the customer from the link. */
  readonly shares: Float64Array;
  /** By pair: on the route, less taken by the link. `evaluate` adds to it. */
  readonly excess: Float64Array;
  /** The pairs whose shares may move. */
  readonly active: Int32Array;
  activeCount = 0;
  /** By link. */
  readonly low: Int32Array;
  readonly high: Int32Array;
  readonly reservedLoads: Float64Array;
  /** By link, from the last `evaluate`. */
  readonly levels: Int32Array;
  readonly losses: Float64Array;
  /** By customer, likewise. */
  readonly payments: Float64Array;
  /** The most that rounding may have added to that evaluation. It is taken off already. */
  noise = 0;
  readonly auction: Auction;

  readonly #limits: Limits;
  readonly #paths: ShortestPaths;
  readonly #sharesOf: Float64Array[];
  readonly #states: Uint8Array;
  /** For each link, a row of its active customers. */
  readonly #members: Int32Array;
  readonly #memberCounts: Int32Array;
  #reserved: readonly number[] = [];
  #steps = 0;

  constructor(links: Links, limits: Limits) {
    const { count, origins, graph } = (this.links = links);
    const pairCount = origins.length * count;
    this.shares = new Float64Array(pairCount);
    this.excess = new Float64Array(pairCount);
    this.active = new Int32Array(pairCount);
    this.low = new Int32Array(count);
    this.high = new Int32Array(count);
    this.reservedLoads = new Float64Array(count);
    this.levels = new Int32Array(count);
    this.losses = new Float64Array(count);
    this.payments = new Float64Array(origins.length);
    this.auction = new Auction(origins.length);
    this.#limits = limits;
    this.#paths = new ShortestPaths(graph.outgoing);
    this.#sharesOf = Array.from(origins, (_, at) =>
      this.shares.subarray(at * count, (at + 1) * count),
    );
    this.#states = new Uint8Array(pairCount);
    this.#members = new Int32Array(pairCount);
    this.#memberCounts = new Int32Array(count);
  }

  /** Simple steps so far: a repeatable measure of work. */
  get work(): number {
    return this.#steps + this.auction.work;
  }

  /** Gives false if the reserved loads do not fit. */
  load({ low, high, reserved, barred, pairs, shares }: Region): boolean {
    const { count, ladders, demands } = this.links;
    this.excess.fill(0);
    this.#states.fill(IDLE);
    this.#memberCounts.fill(0);
    this.activeCount = 0;
    this.low.set(low);
    this.high.set(high);
    this.reservedLoads.fill(0);
    for (const pair of (this.#reserved = reserved)) {
      const link = pair % count;
      this.#states[pair] = RESERVED;
      this.reservedLoads[link] += demands[(pair - link) / count];
      while (ladders[link].capacities[this.low[link]] < this.reservedLoads[link]) this.low[link]++;
      if (this.low[link] > high[link]) return false;
    }
    const rooms = this.reservedLoads.map(
      (load, link) => ladders[link].capacities[high[link]] - load,
    );
    for (let customer = 0, pair = 0; customer < demands.length; customer++) {
      for (let link = 0; link < count; link++, pair++) {
        const isBarred = barred[pair] > 0 || demands[customer] > rooms[link];
        this.shares[pair] = isBarred && this.#states[pair] === IDLE ? Infinity : 0;
      }
      this.#spend(2 * count);
    }
    pairs.forEach((pair, at) => {
      if (this.#states[pair] === RESERVED || this.shares[pair] === Infinity) return;
      this.shares[pair] = shares[at];
      this.#activate(Math.floor(pair / count), pair % count);
    });
    return true;
  }

  save(): Region {
    const { shares } = this;
    const barred = new Uint8Array(shares.length);
    for (let pair = 0; pair < shares.length; pair++)
      if (shares[pair] === Infinity) barred[pair] = 1;
    const pairs = this.active
      .subarray(0, this.activeCount)
      .filter((pair) => shares[pair] > 0 && shares[pair] < Infinity);
    const [low, high] = [this.low.slice(), this.high.slice()];
    return { low, high, reserved: this.#reserved, barred, pairs, shares: valuesAt(shares, pairs) };
  }

  isReserved(pair: number): boolean {
    return this.#states[pair] === RESERVED;
  }

  /** A bound on the region, without the bridges. `Infinity` if a customer has no route. */
  evaluate(): number {
    const { count, origins, graph } = this.links;
    let bound = 0;
    for (let customer = 0; customer < origins.length; customer++) bound += this.#pay(customer);
    if (bound === Infinity) return bound;
    let size = bound;
    for (let link = 0; link < count; link++) {
      const offered = this.#sell(link);
      bound += this.losses[link];
      size += 2 * offered + Math.abs(this.losses[link]);
    }
    this.#spend(count + 4 * this.activeCount);
    this.noise = (count + graph.nodeCount + 2 * origins.length + 16) * Number.EPSILON * size;
    return bound - this.noise;
  }

  /** The links of a customer's cheapest route, from its node to the sink. It must have one. */
  routeOf(customer: number): number[] {
    this.#search(customer);
    return this.#paths.pathTo(this.links.sink).reverse();
  }

  /** Puts the shares in a link before the auction. */
  collectBids(link: number): void {
    const { auction, shares } = this;
    const { count, demands } = this.links;
    const members = this.#members;
    const start = link * demands.length;
    let idle = start;
    auction.clear();
    for (let at = start; at < start + this.#memberCounts[link]; at++) {
      const customer = members[at];
      const share = shares[customer * count + link];
      if (share > 0) auction.bid(customer, share, demands[customer]);
      else members[idle++] = customer;
    }
    // The next bids then come nearly in order.
    for (let at = 0; at < auction.count; at++) members[idle + at] = auction.bidders[at];
  }

  #pay(customer: number): number {
    const { count, sink } = this.links;
    const { via, previous } = this.#paths;
    const payment = (this.payments[customer] = this.#search(customer));
    if (payment === Infinity) return payment;
    for (let node = sink; via[node] >= 0; node = previous[node]) {
      const pair = customer * count + via[node];
      if (this.#states[pair] === IDLE) this.#activate(customer, via[node]);
      if (this.#states[pair] === ACTIVE) this.excess[pair]++;
    }
    return payment;
  }

  #search(customer: number): number {
    const { origins, sink } = this.links;
    const paths = this.#paths;
    const { distance } = paths;
    const shares = this.#sharesOf[customer];
    let settled = 0;
    paths.reset();
    paths.addSource(origins[customer]);
    for (; paths.nextDistance < distance[sink]; settled++)
      paths.expand(paths.takeNext(), shares, distance[sink]);
    this.#spend(20 * settled);
    return distance[sink];
  }

  /** Sets the link's level and loss, and gives the sum of its shares. */
  #sell(link: number): number {
    const { auction, shares } = this;
    const { count, demands, ladders, lengths } = this.links;
    const low = this.low[link];
    const start = link * demands.length;
    let offered = 0;
    for (let at = start; at < start + this.#memberCounts[link]; at++)
      offered += shares[this.#members[at] * count + link];
    if (low === 0 && offered <= lengths[link] * ladders[link].prices[1]) {
      this.levels[link] = this.losses[link] = 0;
      return offered;
    }
    const before = auction.work;
    this.collectBids(link);
    this.losses[link] = auction.settle(
      ladders[link],
      lengths[link],
      low,
      this.high[link],
      this.reservedLoads[link],
    );
    this.levels[link] = auction.level;
    if (auction.level > 0) {
      for (let at = 0; at < auction.count; at++)
        this.excess[auction.bidders[at] * count + link] -= auction.taken[at];
    }
    this.#limits.spend(auction.work - before);
    return offered;
  }

  #activate(customer: number, link: number): void {
    const { count, origins } = this.links;
    this.#states[customer * count + link] = ACTIVE;
    this.active[this.activeCount++] = customer * count + link;
    this.#members[link * origins.length + this.#memberCounts[link]++] = customer;
  }

  #spend(steps: number): void {
    this.#steps += steps;
    this.#limits.spend(steps);
  }
}
