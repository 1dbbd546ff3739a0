import type { Search } from '@bracket/core';
import { loadHighs } from '@bracket/mip';
import { PathSolver } from '../models/path-solver.ts';
import { Flows } from '../routing/flows.ts';
import { open } from '../routing/opening.ts';
import type { Router } from '../routing/router.ts';
import { Savings } from '../routing/savings.ts';
import {
  capacitiesWith,
  padded,
  planCost,
  remainder,
  roundedDown,
  type Plan,
  type Routing,
  type Task,
} from '../task.ts';
import { completeByRerouting } from './greedy.ts';

/** What is known of a set of upgrades, in whatever order they were made. */
interface Memo {
  /** The least cost of the periods before, over the visits so far. */
  arrival: number;
  /** LP bounds on its own period, and by LB-H on those after it. */
  own: number;
  later: number;
  routed?: Search<Plan>;
}

/** Herszterg and Savelsbergh, Algorithm 3: depth-first search with partial enumeration. */
export async function dfspe(task: Task, search: Search<Plan>): Promise<void> {
  const opening = open(task, search);
  if (!opening) return;
  await loadHighs();
  new Enumeration(opening.router, search).run(opening.routing);
}

class Enumeration {
  readonly #router: Router;
  readonly #search: Search<Plan>;
  readonly #solver: PathSolver;
  readonly #savings: Savings;
  readonly #memos = new Map<string, Memo>();
  /** A bound on z with every upgrade made. */
  #finalCost = 0;

  constructor(router: Router, search: Search<Plan>) {
    this.#router = router;
    this.#search = search;
    this.#solver = new PathSolver(router, search.random);
    this.#savings = new Savings(router);
  }

  run(start: Routing | undefined): void {
    const { task } = this.#router;
    const search = this.#search;
    const root = { order: [], periods: [] };
    const initial = this.#solver.route([], start ?? []).best?.periods[0];
    if (initial) {
      search.offer(padded(task, [], [initial]));
      this.#complete(root, initial);
    }
    const final = this.#solver.route(task.upgrades, initial ?? []);
    if (final.verdict) {
      search.proveInfeasible();
      return;
    }
    this.#finalCost = Math.max(0, final.bound);
    search.proveRemainder(roundedDown(task, task.periodCount * this.#finalCost));
    search.limits.throwIfStopped();
    const bound = this.#solver.relax(remainder(task));
    if (bound === Infinity) {
      search.proveInfeasible();
      return;
    }
    search.proveRemainder(bound);
    this.#visit(root, initial, 0);
    search.figures.states = this.#memos.size;
    search.proveOptimal();
  }

  /** `cost` is what the periods of `prefix` are proved to cost at least. */
  #visit(prefix: Plan, routing: Routing | undefined, cost: number): void {
    const search = this.#search;
    if (prefix.order.length === this.#router.task.periodCount) return;
    for (const arc of this.#children(prefix, routing)) {
      if (search.isClosed) return;
      const order = [...prefix.order, arc];
      const memo = this.#memoOf(order);
      if (memo.arrival <= cost) continue;
      memo.arrival = cost;
      if (!search.improves(cost + memo.own + memo.later)) continue;
      const { best, bound } = (memo.routed ??= this.#solver.route(order, routing ?? []));
      const child = best && { order, periods: [...prefix.periods, best.periods[0]] };
      if (child) this.#complete(child, best.periods[0]);
      search.limits.throwIfStopped();
      if (child && search.improves(cost + bound + memo.later))
        this.#visit(child, best.periods[0], cost + bound);
    }
  }

  /** By falling score. Ties go to the upgrade from which UB-H finds the cheaper plan. */
  #children(prefix: Plan, routing: Routing | undefined): number[] {
    const { task } = this.#router;
    const flows = this.#flows(prefix, routing);
    const left = task.upgrades.filter((arc) => !prefix.order.includes(arc));
    const scores = left.map((arc) => this.#savings.score(flows, arc));
    const children = left.map((arc, at) => {
      const score = scores[at];
      if (!routing || scores.indexOf(score) === scores.lastIndexOf(score))
        return { arc, score, value: 0 };
      const next = this.#flows(prefix, routing);
      this.#savings.upgrade(next, arc);
      const rerouted = next.routing as Routing;
      const child = { order: [...prefix.order, arc], periods: [...prefix.periods, rerouted] };
      return { arc, score, value: this.#complete(child, rerouted) };
    });
    return children
      .sort((one, other) => other.score - one.score || one.value - other.value)
      .map(({ arc }) => arc);
  }

  #memoOf(order: number[]): Memo {
    const { task } = this.#router;
    const key = Int32Array.from(order).sort().join();
    let memo = this.#memos.get(key);
    if (!memo) {
      const rest = remainder(task, order);
      const own = this.#solver.relax({ done: order, counts: [0] });
      const later = Math.max(rest.counts.length * this.#finalCost, this.#solver.relax(rest));
      this.#memos.set(key, (memo = { arrival: Infinity, own, later }));
    }
    return memo;
  }

  /** Offers UB-H's completion of a prefix, and gives its cost. */
  #complete(prefix: Plan, routing: Routing): number {
    const plan = completeByRerouting(
      this.#savings,
      this.#flows(prefix, routing),
      prefix,
      this.#search.random,
    );
    this.#search.offer(plan);
    return planCost(this.#router.task, plan);
  }

  #flows({ order }: Plan, routing: Routing | undefined): Flows {
    return new Flows(this.#router, capacitiesWith(this.#router.task, order), routing);
  }
}
