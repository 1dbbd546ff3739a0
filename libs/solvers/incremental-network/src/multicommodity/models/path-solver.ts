import { Search, type Random } from '@bracket/core';
import { solveMip, withLp } from '@bracket/mip';
import { ripUpAndReroute } from '../routing/rip-up.ts';
import type { Router } from '../routing/router.ts';
import { partSearch, roundedDown, type Design, type PartialRouting, type Plan } from '../task.ts';
import { FlowModel, type Draft } from './flow-model.ts';
import { PathList } from './path-list.ts';

/** The search of a relaxation. Its bounds hold for the real search, with which it also stops. */
class RelaxedSearch extends Search<Draft> {
  readonly #real: Search<Plan>;

  constructor(real: Search<Plan>) {
    super({
      sense: 'min',
      objective: ({ cost }) => cost,
      isWhole: real.isWhole,
      limits: real.limits,
    });
    this.#real = real;
  }

  override proveBound(bound: number): void {
    super.proveBound(bound);
    this.#real.proveRemainder(bound);
  }

  override proveInfeasible(): void {
    super.proveInfeasible();
    this.#real.proveOptimal();
  }

  override shouldStop(): boolean {
    return super.shouldStop() || this.#real.shouldStop();
  }
}

/** A repeatable limit on a solve. */
export interface Budget {
  nodes: number;
  rounds: number;
}

/** Solves any part of the problem over short lists of paths, lengthened until nothing escapes. */
export class PathSolver {
  readonly router: Router;
  readonly #random: Random;
  readonly #lists: PathList[];

  constructor(router: Router, random: Random) {
    this.router = router;
    this.#random = random;
    this.#lists = Array.from(router.shortest, (_, commodity) => new PathList(router, commodity));
  }

  /** The bound of the LP relaxation; `Infinity` if that is infeasible. */
  relax(design: Design): number {
    const { task, limits, freeCost } = this.router;
    if (design.counts.length === 0) return 0;
    if (this.#lists.some(({ routes }) => routes.length === 0)) return Infinity;
    let bound = roundedDown(task, design.counts.length * freeCost);
    for (let isGrowing = true; isGrowing;) {
      const model = new FlowModel(this.router, design, this.#lists);
      isGrowing = withLp(model.mip, limits, (lp) => {
        const isSolved = lp.solve() === 'optimal';
        bound = Math.max(bound, roundedDown(task, lp.bound));
        return isSolved && this.#extend(model.escaping(lp.values));
      });
      limits.throwIfStopped();
    }
    return bound;
  }

  /** Offers plans and proves bounds for `design`. With no budget, only a limit leaves it open. */
  solve(design: Design, search: Search<Plan>, budget?: Budget): void {
    const bound = this.relax(design);
    if (bound === Infinity) {
      search.proveOptimal();
      return;
    }
    search.proveRemainder(bound);
    for (let round = 0; round < (budget?.rounds ?? Infinity) && !search.shouldStop(); round++) {
      const model = new FlowModel(this.router, design, this.#lists);
      const relaxed = new RelaxedSearch(search);
      const escaping = new Set<number>();
      solveMip(model.mip, relaxed, {
        cutoff: search.objective,
        maxNodes: budget?.nodes,
        lazy: [(node) => model.cutOverloads(node)],
        decode: (values) => {
          const draft = model.decode(values);
          if (!draft || !relaxed.improves(draft.cost)) return draft;
          for (const commodity of model.escaping(values)) escaping.add(commodity);
          this.#complete(design, draft, search);
          return draft;
        },
      });
      if (search.shouldStop() || !this.#extend([...escaping])) return;
    }
  }

  /** z(S): the search for the cheapest routing with `done` upgraded, closed unless a limit is met. */
  route(done: readonly number[], start: PartialRouting): Search<Plan> {
    const search = partSearch(this.router.task, this.router.limits);
    const routing = ripUpAndReroute(this.router, done, start, 2, this.#random);
    if (routing) search.offer({ order: [], periods: [routing] });
    this.router.limits.attempt(() => this.solve({ done, counts: [0] }, search));
    return search;
  }

  #extend(commodities: number[]): boolean {
    for (const commodity of commodities) this.#lists[commodity].extend();
    return commodities.length > 0;
  }

  /** Finds room for the commodities that escaped. */
  #complete({ done, counts }: Design, { order, periods }: Draft, search: Search<Plan>): void {
    const routings = periods.map((routing, at) =>
      ripUpAndReroute(
        this.router,
        [...done, ...order.slice(0, counts[at])],
        routing,
        1,
        this.#random,
      ),
    );
    if (routings.every((routing) => routing !== undefined))
      search.offer({ order, periods: routings });
  }
}
