import { positionsUpTo, tolerableRise, type Search } from '@bracket/core';
import { bothWays, Graph, ShortestPaths, sortByKey, traverse } from '@bracket/graph';
import { findSteinerTree } from '@bracket/steiner/kernel';
import { Assignment } from '../plans/assignment.ts';
import { joinInOrder, type Tree } from '../plans/trees.ts';
import { lifetimeOf, planCost, type Plan, type Task } from '../task.ts';
import { chooseCustomers } from './covering.ts';
import { PeriodCost } from './period-cost.ts';

/** After each stage the tree is built anew and the plan priced exactly. */
const MOST_STAGES = 30;
/** The last temperature, as a share of the plan's cost for each open site. */
const COLD = 0.002;

/** Anneals the period in which each site opens. */
export class Annealer {
  readonly #task: Task;
  readonly #search: Search<Plan>;
  readonly #periods: PeriodCost[] = [];
  readonly #usable: Int32Array;
  readonly #opening: Int32Array;
  readonly #streets: Graph;
  readonly #edgePrices: Float64Array;
  readonly #lengths: Float64Array;

  constructor(task: Task, search: Search<Plan>) {
    const { graph, needs, linksOfSite } = task;
    this.#task = task;
    this.#search = search;
    search.limits.reserve(12 * needs.length * (task.links.cost.length + graph.linkCount));
    for (const period of needs.keys()) {
      this.#periods.push(new PeriodCost(task, period));
      search.limits.throwIfStopped();
    }
    this.#usable = positionsUpTo(linksOfSite.length).filter((site) => linksOfSite[site].length > 0);
    this.#opening = new Int32Array(linksOfSite.length);
    const [from, to] = [graph.from, graph.to].map((ends) => ends.filter((_, arc) => arc % 2 === 0));
    this.#streets = Graph.undirected({ nodeCount: graph.nodeCount, from, to });
    this.#edgePrices = lifetimeOf(task, task.edges, 0);
    this.#lengths = bothWays(this.#edgePrices);
  }

  /** Cools from `heat`, starting at the best plan. A stage has `effort` moves for each site. */
  run(heat: number, effort: number): void {
    const search = this.#search;
    const best = search.best as Plan;
    this.#opening.fill(best.length);
    for (const period of positionsUpTo(best.length).reverse()) {
      for (const site of best[period].sites) this.#opening[site] = period;
    }
    const unit = search.objective / Math.max(1, this.#openSites().length);
    const stages = Math.min(MOST_STAGES, this.#usable.length);
    let tree = this.#realise();
    for (let stage = 1; stage <= stages && !search.shouldStop(); stage++) {
      this.#anneal(
        tree,
        unit * heat * (COLD / heat) ** (stage / stages),
        effort * this.#usable.length,
      );
      tree = this.#realise();
    }
  }

  #anneal(tree: Tree, temperature: number, moves: number): void {
    const { random, limits } = this.#search;
    const { linksOfSite, linksOfCustomer, links } = this.#task;
    const opening = this.#opening;
    const never = this.#periods.length;
    this.#periods.forEach((period, at) => {
      period.reset(tree);
      for (const site of this.#usable) if (opening[site] <= at) period.open(site);
    });
    let value = this.#value();
    let open = this.#openSites();
    for (let move = 0; move < moves && open.length > 0; move++) {
      // An add, a drop or a shift; or else a swap with a site nearby or anywhere.
      const isSwap = random.chance(0.6);
      const site = random.pick(isSwap || random.chance(0.3) ? open : this.#usable);
      const before = opening[site];
      let other = site;
      if (isSwap && random.chance(0.2)) other = random.pick(this.#usable);
      else if (isSwap)
        other =
          links.site[random.pick(linksOfCustomer[links.customer[random.pick(linksOfSite[site])]])];
      const after = isSwap ? opening[other] : (before + random.integer(1, never)) % (never + 1);
      if (after === before) continue;
      if (isSwap) this.#shift(other, before);
      this.#shift(site, after);
      const next = this.#value();
      if (next <= value + tolerableRise(temperature, random)) {
        value = next;
        if (before === never || after === never) open = this.#openSites();
      } else {
        this.#shift(site, before);
        if (isSwap) this.#shift(other, after);
      }
      limits.spend(never * (200 + 8 * linksOfSite[site].length));
    }
  }

  #shift(site: number, first: number): void {
    for (let period = first; period < this.#opening[site]; period++)
      this.#periods[period].open(site);
    for (let period = this.#opening[site]; period < first; period++)
      this.#periods[period].close(site);
    this.#opening[site] = first;
  }

  #value(): number {
    let total = 0;
    for (const period of this.#periods) total += period.value;
    return total;
  }

  #openSites(): Int32Array {
    return this.#usable.filter((site) => this.#opening[site] < this.#periods.length);
  }

  /**
   * Offers the plans for the open sites on two trees: one grown forwards, and one made for the last
   * period. Gives the better one, extended to all nodes by shortest paths.
   */
  #realise(): Tree {
    const [task, search] = [this.#task, this.#search];
    const { graph, root } = task;
    const { limits, random } = search;
    const sites = sortByKey(random.shuffle(this.#openSites()), this.#opening);
    const forwards = joinInOrder(task, sites, this.#lengths, limits);
    const { tree: edges } = findSteinerTree(this.#streets, {
      algorithm: 'local-search',
      restarts: 0,
      costs: this.#edgePrices,
      root,
      terminals: [root, ...sites.map((site) => task.sites.node[site])],
      limits,
      random,
    });
    const isChosen = new Set(edges);
    const trees = [forwards];
    if (edges) trees.push(traverse(graph.outgoing, [root], (arc) => isChosen.has(arc >> 1)).via);

    const assignment = new Assignment(task, this.#opening, limits);
    const starts = chooseCustomers(task, assignment);
    const costs = trees.map((tree) => {
      const plan = assignment.plan(
        starts,
        this.#periods.map(() => tree),
      );
      search.offer(plan);
      return planCost(task, plan);
    });
    const tree = trees[costs.indexOf(Math.min(...costs))];
    const joined = positionsUpTo(graph.nodeCount).filter(
      (node) => node === root || tree[node] >= 0,
    );
    const { via } = new ShortestPaths(graph.outgoing).run(joined, this.#lengths, limits);
    return tree.map((arc, node) => (arc >= 0 ? arc : via[node]));
  }
}
