import { sumOf, type Search } from '@bracket/core';
import { loadHighs } from '@bracket/mip';
import { PathSolver, type Budget } from '../models/path-solver.ts';
import { open } from '../routing/opening.ts';
import { ripUpAndReroute } from '../routing/rip-up.ts';
import type { Router } from '../routing/router.ts';
import {
  padded,
  partSearch,
  remainder,
  roundedDown,
  routingCost,
  type Plan,
  type Task,
} from '../task.ts';
import { Orders } from './orders.ts';
import { pricedBound } from './prices.ts';

/** Subgradient steps for the first period, and for each later one, which starts from its prices. */
const FIRST_STEPS = 200;
const LATER_STEPS = 50;
/** The passes over the periods' own MIPs. */
const BUDGETS: Budget[] = [
  { nodes: 1, rounds: 2 },
  { nodes: 500, rounds: 4 },
];

/** Local search and prices, then a MIP for each period, then one for all. */
export async function auto(task: Task, search: Search<Plan>): Promise<void> {
  const opening = open(task, search);
  if (!opening) return;
  const { router } = opening;
  const orders = new Orders(router, search);
  orders.construct({ order: [], periods: [] }, opening.routing ?? []);
  await loadHighs();
  let paths: PathSolver | undefined;
  const solver = () => (paths ??= new PathSolver(router, search.random));
  if (!search.best) {
    // The instance is feasible just if its first period is. The search ends at any plan.
    const first = partSearch(task, search.limits, 1);
    solver().solve({ done: [], counts: [1] }, first);
    if (first.verdict) search.proveInfeasible();
    if (!first.best) return;
    search.offer(padded(task, first.best.order, first.best.periods));
    orders.construct(first.best, []);
  }

  const bounds = new PeriodBounds(router, search);
  const prices = new Float64Array(task.costs.length);
  orders.best.periods.forEach((routing, period) => {
    const steps = period === 0 ? FIRST_STEPS : LATER_STEPS;
    if (search.shouldStop()) return;
    bounds.raise(
      period,
      pricedBound(router, period + 1, prices, routingCost(task, routing), steps),
    );
  });
  const improve = () => {
    orders.smooth(3);
    orders.reorder();
  };
  improve();
  improve();
  for (const budget of BUDGETS) {
    if (search.shouldStop()) return;
    solvePeriods(solver(), orders, bounds, budget);
    improve();
  }
  if (!search.shouldStop()) solver().solve(remainder(task), search);
}

/** Bounds on F_t, the cheapest routing with any t upgrades. They add up to one on the optimum. */
class PeriodBounds {
  readonly task: Task;
  readonly search: Search<Plan>;
  readonly values: Float64Array;

  constructor({ task, freeCost }: Router, search: Search<Plan>) {
    this.task = task;
    this.search = search;
    this.values = new Float64Array(task.periodCount).fill(roundedDown(task, freeCost));
  }

  /** With fewer upgrades, the periods before cost no less. */
  raise(period: number, bound: number): void {
    const rounded = this.task.isWhole ? Math.ceil(bound) : bound;
    for (let at = 0; at <= period; at++) this.values[at] = Math.max(this.values[at], rounded);
    this.search.proveRemainder(roundedDown(this.task, sumOf(this.values)));
  }
}

/** Bounds each F_t, tries the order that their best sets suggest, and polishes each routing. */
function solvePeriods(
  solver: PathSolver,
  orders: Orders,
  bounds: PeriodBounds,
  budget: Budget,
): void {
  const { task, search } = bounds;
  const votes = new Float64Array(task.costs.length);
  const guides = [...orders.best.periods];
  for (let period = 0; period < task.periodCount; period++) {
    if (search.shouldStop()) return;
    const { order, periods } = orders.best;
    const done = order.slice(0, period + 1);
    const free = partSearch(task, search.limits);
    free.offer({ order: done, periods: [periods[period]] });
    free.proveRemainder(bounds.values[period]);
    if (!free.isClosed) solver.solve({ done: [], counts: [period + 1] }, free, budget);
    bounds.raise(period, free.bound);
    const best = free.best as Plan;
    guides[period] = best.periods[0];
    for (const arc of best.order) votes[arc]++;
    if (best.order.every((arc) => done.includes(arc))) orders.replace(period, guides[period]);
    else
      orders.replace(
        period,
        ripUpAndReroute(solver.router, done, guides[period], 3, search.random),
      );
  }
  orders.follow(
    [...orders.best.order].sort((one, other) => votes[other] - votes[one]),
    guides,
  );
}
