import { firstWhere, type Search } from '@bracket/core';
import type { PrizeTree } from '@bracket/steiner/kernel';
import { loneNode } from '../trees/plain-trees.ts';
import { Floor } from './floor.ts';
import { pointOf, type Front, type FrontNetwork, type Point } from './front.ts';

/** What is known of the front: the best points found, and the floor that no tree is below. */
export class Chart {
  readonly network: FrontNetwork;
  readonly search: Search<Front>;
  readonly floor: Floor;
  readonly #points: Point[];
  #hasNews = false;

  /** Offers a first front, which ends at the most prize. Gives nothing if there is no tree at all. */
  static #begin(network: FrontNetwork, search: Search<Front>): Chart | undefined {
    const { richest, required, prizes, nodeCosts } = network;
    if (!richest) {
      search.proveInfeasible();
      return undefined;
    }
    const chart = new Chart(network, search);
    chart.add(richest);
    if (required.length === 1) chart.add(loneNode(required[0]));
    if (required.length === 0) {
      prizes.forEach((prize, node) => {
        if (chart.wants(nodeCosts[node], prize)) chart.add(loneNode(node));
      });
    }
    chart.publish();
    return chart;
  }

  private constructor(network: FrontNetwork, search: Search<Front>) {
    this.network = network;
    this.search = search;
    this.floor = new Floor(network);
    this.#points = Array.from(search.best ?? []);
  }

  get points(): Front {
    return this.#points;
  }

  /** The place of the cheapest point with at least this prize. */
  placeFor(prize: number): number {
    return firstWhere(this.#points.length, (at) => this.#points[at].prize >= prize);
  }

  /** Whether no known point is as good in both. */
  wants(cost: number, prize: number): boolean {
    return cost < (this.#points.at(this.placeFor(prize))?.cost ?? Infinity);
  }

  /** Keeps the tree unless it is dominated, and gives its point either way. */
  add(tree: PrizeTree): Point {
    const points = this.#points;
    const point = pointOf(this.network, tree);
    if (!this.wants(point.cost, point.prize)) return point;
    const start = firstWhere(points.length, (at) => points[at].cost >= point.cost);
    points.splice(start, this.placeFor(point.prize + 1) - start, point);
    this.#hasNews = true;
    return point;
  }

  /** Tells the search. Gives whether the points have changed since the last time. */
  publish(): boolean {
    const hasNews = this.#hasNews;
    this.#hasNews = false;
    if (hasNews) this.search.prefer(this.#points.slice());
    this.search.proveBound(this.floor.area);
    return hasNews;
  }

  /** States that no point is missing. */
  close(): void {
    this.publish();
    this.search.proveOptimal();
  }

  /** Runs a method, and publishes what it has found however it ends. */
  static async draw(
    network: FrontNetwork,
    search: Search<Front>,
    method: (chart: Chart) => Promise<void>,
  ): Promise<void> {
    const chart = Chart.#begin(network, search);
    if (!chart || search.isClosed) return;
    try {
      await method(chart);
    } finally {
      chart.publish();
    }
  }
}
