import { positionsUpTo } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import type { Tree } from '../plans/trees.ts';
import { shareOf, type Task } from '../task.ts';

/** Links are classed by price for each unit of demand. More classes are finer and slower. */
const CLASSES = 96;

/**
 * An estimate of a period's share of the cost, kept up as sites open and close. Sites hang on a
 * fixed spanning tree, and the cheapest customers are served, in classes and in part.
 */
export class PeriodCost {
  readonly #task: Task;
  readonly #need: number;
  readonly #edgePrices: Float64Array;
  readonly #sitePrices: Float64Array;
  readonly #linkPrices: Float64Array;
  readonly #classOf: Uint8Array;
  readonly #classDemands = new Float64Array(CLASSES);
  readonly #classPrices = new Float64Array(CLASSES);
  readonly #isOpen: Uint8Array;
  /** By customer: its cheapest link to an open site, or -1. */
  readonly #nearest: Int32Array;
  /** By node: its open sites and its children in use. */
  readonly #dependants: Int32Array;
  #tree: Tree = new Int32Array(0);
  #corePrice = 0;

  constructor(task: Task, period: number) {
    const { links, demands } = task;
    this.#task = task;
    this.#need = task.needs[period];
    this.#edgePrices = shareOf(task, task.edges, period);
    this.#sitePrices = shareOf(task, task.sites, period);
    this.#linkPrices = shareOf(task, links, period);
    const ratios = this.#linkPrices.map(
      (price, link) => price / Math.max(1e-9, demands[links.customer[link]]),
    );
    this.#classOf = new Uint8Array(ratios.length);
    sortByKey(positionsUpTo(ratios.length), ratios).forEach((link, rank) => {
      this.#classOf[link] = Math.floor((CLASSES * rank) / ratios.length);
    });
    this.#isOpen = new Uint8Array(task.linksOfSite.length);
    this.#nearest = new Int32Array(demands.length);
    this.#dependants = new Int32Array(task.graph.nodeCount);
  }

  /** `Infinity` if the open sites fall short of the coverage. */
  get value(): number {
    let missing = this.#need;
    let total = this.#corePrice;
    for (let at = 0; at < CLASSES && missing > 0; at++) {
      const demand = this.#classDemands[at];
      total +=
        demand > missing ? (this.#classPrices[at] * missing) / demand : this.#classPrices[at];
      missing -= demand;
    }
    return missing > 0 ? Infinity : total;
  }

  /** Closes all sites. */
  reset(tree: Tree): void {
    this.#tree = tree;
    this.#corePrice = 0;
    this.#nearest.fill(-1);
    for (const list of [this.#isOpen, this.#dependants, this.#classDemands, this.#classPrices])
      list.fill(0);
  }

  open(site: number): void {
    const { linksOfSite, links } = this.#task;
    this.#hang(site, 1);
    for (const link of linksOfSite[site]) {
      const old = this.#nearest[links.customer[link]];
      if (old < 0 || this.#linkPrices[link] < this.#linkPrices[old])
        this.#assign(links.customer[link], link);
    }
  }

  close(site: number): void {
    const { linksOfSite, linksOfCustomer, links } = this.#task;
    const prices = this.#linkPrices;
    this.#hang(site, -1);
    for (const link of linksOfSite[site]) {
      const customer = links.customer[link];
      if (this.#nearest[customer] !== link) continue;
      let best = -1;
      for (const other of linksOfCustomer[customer]) {
        if (this.#isOpen[links.site[other]] && (best < 0 || prices[other] < prices[best]))
          best = other;
      }
      this.#assign(customer, best);
    }
  }

  #hang(site: number, change: number): void {
    const { graph, root, sites } = this.#task;
    this.#isOpen[site] += change;
    this.#corePrice += change * this.#sitePrices[site];
    for (let node = sites.node[site]; node !== root; node = graph.from[this.#tree[node]]) {
      this.#dependants[node] += change;
      if (this.#dependants[node] !== (change > 0 ? 1 : 0)) return;
      this.#corePrice += change * this.#edgePrices[this.#tree[node] >> 1];
    }
  }

  #assign(customer: number, link: number): void {
    const demand = this.#task.demands[customer];
    const old = this.#nearest[customer];
    this.#nearest[customer] = link;
    if (demand === 0) return;
    if (old >= 0) {
      this.#classDemands[this.#classOf[old]] -= demand;
      this.#classPrices[this.#classOf[old]] -= this.#linkPrices[old];
    }
    if (link < 0) return;
    this.#classDemands[this.#classOf[link]] += demand;
    this.#classPrices[this.#classOf[link]] += this.#linkPrices[link];
  }
}
