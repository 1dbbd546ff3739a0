import type { Search } from '@bracket/core';
import { padded, roundedDown, type Plan, type Routing, type Task } from '../task.ts';
import { ripUpAndReroute } from './rip-up.ts';
import { Router } from './router.ts';

export interface Opening {
  router: Router;
  /** A quick routing with no upgrade, if one was found. */
  routing: Routing | undefined;
}

/**
 * Offers the plan that never reroutes, which every algorithm matches or beats, and proves the bound
 * without capacities. Gives nothing if that settles the instance.
 */
export function open(task: Task, search: Search<Plan>, order = task.upgrades): Opening | undefined {
  if (task.periodCount === 0) {
    search.offer({ order, periods: [] });
    return undefined;
  }
  const router = new Router(task, search.limits);
  if (router.shortest.includes(Infinity)) {
    search.proveInfeasible();
    return undefined;
  }
  search.proveBound(roundedDown(task, task.periodCount * router.freeCost));
  const routing = ripUpAndReroute(router, [], [], 0, search.random);
  if (routing) search.offer(padded(task, order, [routing]));
  return search.isClosed ? undefined : { router, routing };
}
