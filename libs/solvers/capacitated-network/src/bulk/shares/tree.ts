import { gcdOf, PriorityQueue, sumOf, type Search } from '@bracket/core';
import type { Module } from '../../cables/tariff.ts';
import { roundedDown } from '../../cables/units.ts';
import type { Design, Routes } from '../design.ts';
import { greedyRoutes, type Bought } from '../greedy.ts';
import { Ascent, type Schedule } from './ascent.ts';
import { splitLevels, splitOverload } from './branching.ts';
import { fixWithin } from './fixing.ts';
import { linksOf, routeAlong } from './links.ts';
import { wholeRegion, type Region } from './region.ts';
import { Relaxation } from './relaxation.ts';

/** The root starts far from good shares. Below it, many short ascents gain more than a few long ones. */
function atRoot(pairs: number): Schedule {
  const steps = Math.min(1000, 30 + 4 * Math.sqrt(pairs));
  return {
    steps,
    pace: 1,
    patience: Math.min(12, 4 + Math.floor(steps / 50)),
    blend: 0.2,
    reach: Infinity,
  };
}
const BELOW: Schedule = { steps: 30, pace: 1.2, patience: 5, blend: 0.2, reach: Infinity };
const BYTES_PER_PAIR = 70;

interface Node {
  region: Region;
  /** Like all bounds here, without the bridges. */
  bound: number;
  schedule: Schedule;
}

/** Best-first branch and bound on the relaxation by shares. The search must have a plan. */
export class ShareTree {
  readonly #design: Design;
  readonly #search: Search<Routes>;
  readonly #relaxation: Relaxation;
  readonly #ascent: Ascent;
  /** Every plan's cost is a multiple of this, bridges apart; 0 if costs are not whole. */
  readonly #grain: number;
  readonly #open = new PriorityQueue<Node>((one, other) => one.bound < other.bound);

  constructor(design: Design, modules: Module[], search: Search<Routes>) {
    const { limits } = search;
    const links = linksOf(design, modules);
    limits.reserve(BYTES_PER_PAIR * links.count * links.origins.length);
    this.#design = design;
    this.#search = search;
    this.#relaxation = new Relaxation(links, limits);
    this.#ascent = new Ascent(this.#relaxation, limits);
    this.#grain = search.isWhole ? grainOf(design) : 0;
    const region = wholeRegion(links, design.tariff.unitPrice, search.objective, limits);
    this.#open.push({ region, bound: 0, schedule: atRoot(region.barred.length) });
  }

  /** `onWork` hears of the simple steps so far, and may offer plans. */
  run(onWork?: (steps: number) => void): void {
    for (let node = this.#open.pop(); node && !this.#search.shouldStop(); node = this.#open.pop()) {
      if (node.bound <= this.#ceiling) this.#expand(node, onWork);
      this.#prove(Infinity);
    }
  }

  /** A plan that costs more than this need not be found. */
  get #ceiling(): number {
    const most = this.#search.worstWanted - this.#design.fixedCost;
    return this.#grain > 0 ? this.#grain * Math.floor(most / this.#grain) : most;
  }

  /** Given a bound on the node in hand. What was pruned lay above a ceiling, and those only fall. */
  #prove(bound: number): void {
    const grain = this.#grain;
    const { fixedCost } = this.#design;
    const open = Math.min(bound, this.#open.first?.bound ?? Infinity);
    this.#search.proveRemainder(
      grain > 0
        ? fixedCost + Math.min(grain * Math.ceil(open / grain), this.#ceiling + grain)
        : roundedDown(fixedCost + Math.min(open, this.#ceiling)),
    );
  }

  #expand(node: Node, onWork?: (steps: number) => void): void {
    const [design, relaxation, search] = [this.#design, this.#relaxation, this.#search];
    const { links } = relaxation;
    if (!relaxation.load(node.region)) return;
    const reached = this.#ascent.run(node.schedule, (bound) => {
      this.#prove(bound);
      if (search.shouldStop()) return -Infinity;
      onWork?.(relaxation.work);
      return this.#ceiling;
    });
    if (reached > this.#ceiling) return;
    if (search.shouldStop()) {
      this.#open.push({ ...node, bound: Math.max(node.bound, reached) });
      return;
    }

    const bound = relaxation.evaluate();
    const routes = design.customers.map((_, customer) => relaxation.routeOf(customer));
    search.offer(routes.map((route, customer) => routeAlong(design, customer, route)));
    search.offer(greedyRoutes(design, search, this.#bought()));
    if (bound > this.#ceiling) return;

    fixWithin(this.#ceiling - bound, relaxation, search.limits);
    const region = relaxation.save();
    const split = splitLevels(region, links, this.#ascent.tallies);
    const schedule = { ...BELOW, reach: split?.stake ?? Infinity };
    for (const part of split?.parts ?? splitOverload(region, links, routes))
      this.#open.push({ region: part, bound: Math.max(node.bound, bound), schedule });
  }

  #bought(): Bought {
    const built = this.#ascent.tallies.map((tally) => 1 - tally[0] / sumOf(tally));
    const edgeCount = this.#design.lengths.length;
    return { edges: built.slice(0, edgeCount), sites: built.slice(edgeCount) };
  }
}

function grainOf({ lengths, cables, sites }: Design): number {
  const ofEdges = gcdOf(lengths) * gcdOf(Float64Array.from(cables, ({ cost }) => cost));
  return gcdOf(Float64Array.from([ofEdges, ...sites.map(({ cost }) => cost)])) || 1;
}
