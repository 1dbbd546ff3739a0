import { positionsUpTo, sumAt, sumOf, type Limits, type Search } from '@bracket/core';
import { bothWays, ShortestPaths, sortByKey } from '@bracket/graph';
import { lifetimeOf, type Plan, type Task } from '../task.ts';
import { Assignment } from './assignment.ts';
import { joinInOrder } from './trees.ts';

/** Arulselvan, Bley and Ljubić, section 5.3, with the order of its first call. */
export function greedy(task: Task, search: Search<Plan>): void {
  const { needs, demands } = task;
  if (needs.some((need) => need > sumOf(demands))) {
    search.proveInfeasible();
    return;
  }
  if (needs.length === 0) {
    search.offer([]);
    return;
  }
  const order = sortByKey(positionsUpTo(task.linksOfSite.length), costRatios(task, search.limits));
  search.offer(openInOrder(task, order, search.limits));
}

/** By site: the demand of all the customers that it can serve. */
export function reachOf({ linksOfSite, links, demands }: Task): Float64Array {
  return Float64Array.from(linksOfSite, (own) =>
    own.reduce((sum, link) => sum + demands[links.customer[link]], 0),
  );
}

/** By site: its cost with all its links and its path to the root, for each unit of demand. */
export function costRatios(task: Task, limits: Limits): Float64Array {
  const [edges, sites, links] = [task.edges, task.sites, task.links].map((prices) =>
    lifetimeOf(task, prices, 0),
  );
  const { distance } = new ShortestPaths(task.graph.outgoing).run(
    [task.root],
    bothWays(edges),
    limits,
  );
  return reachOf(task).map((demand, site) =>
    demand > 0
      ? (sites[site] + sumAt(links, task.linksOfSite[site]) + distance[task.sites.node[site]]) /
        demand
      : Infinity,
  );
}

/**
 * Opens sites in order, and serves all their customers, until each period's coverage is met.
 * Without `lengthsIn`, an edge is as long as it is dear, and a built one costs maintenance only.
 */
export function openInOrder(
  task: Task,
  order: Int32Array,
  limits: Limits,
  lengthsIn?: (period: number) => Float64Array,
): Plan {
  const { needs, demands, links, edges } = task;
  const opening = new Int32Array(order.length).fill(needs.length);
  const starts = new Int32Array(demands.length).fill(needs.length);
  const unbuilt = { ...edges, cost: edges.cost.slice() };
  const opened: number[] = [];
  let [served, next] = [0, 0];
  const trees = Array.from(needs, (need, period) => {
    while (served < need) {
      const site = order[next++];
      for (const link of task.linksOfSite[site]) {
        const customer = links.customer[link];
        if (starts[customer] <= period || demands[customer] === 0) continue;
        starts[customer] = opening[site] = period;
        served += demands[customer];
      }
      if (opening[site] === period) opened.push(site);
    }
    const lengths = lengthsIn?.(period) ?? bothWays(lifetimeOf(task, unbuilt, period));
    const tree = joinInOrder(task, opened, lengths, limits);
    for (const arc of tree) if (arc >= 0) unbuilt.cost[arc >> 1] = 0;
    return tree;
  });
  return new Assignment(task, opening, limits).plan(starts, trees);
}
