import { positionsUpTo, Search, sumAt, sumOf, type Limits } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import { pack } from '@bracket/knapsack/kernel';
import { MipModel, solveMip } from '@bracket/mip';
import type { Task } from '../task.ts';

/** Sites I of which one must be in use, since the others fall short of the coverage. */
export interface SiteCover {
  sites: number[];
  /** By customer: whether a site outside I can serve it. These are R(Ī). */
  isServedOutside: Uint8Array;
  /** D − d(R(Ī)), which is positive. */
  shortfall: number;
}

/** LP values become whole profits at this resolution. */
const RESOLUTION = 10_000;
/** Beyond this, the search for the best cover would cost more than the cut could save. */
const MOST_NODES = 1000;

/** Gives nothing unless the sites `outside` fall short of `need`, in exact whole numbers. */
export function coverWithout(
  task: Task,
  outside: ReadonlySet<number>,
  need: number,
): SiteCover | undefined {
  const { linksOfSite, links, demands } = task;
  const isServedOutside = new Uint8Array(demands.length);
  for (const site of outside)
    for (const link of linksOfSite[site]) isServedOutside[links.customer[link]] = 1;
  const shortfall = need - sumOf(demands.filter((_, customer) => isServedOutside[customer]));
  const sites = [...linksOfSite.keys()].filter(
    (site) => !outside.has(site) && linksOfSite[site].length > 0,
  );
  return shortfall > 0 ? { sites, isServedOutside, shortfall } : undefined;
}

/** The demand that a site adds to that of the customers already `isServed`. */
export function gainOf(
  { linksOfSite, links, demands }: Task,
  site: number,
  isServed: Uint8Array,
): number {
  let gain = 0;
  for (const link of linksOfSite[site])
    if (!isServed[links.customer[link]]) gain += demands[links.customer[link]];
  return gain;
}

/** Algorithm 1. Every site that still fits goes outside, so the cover is minimal. */
export function greedyCover(
  task: Task,
  inUse: Float64Array,
  need: number,
  first: readonly number[] = [],
): SiteCover | undefined {
  const { linksOfSite, linksOfCustomer, links, demands } = task;
  const keys = linksOfSite.map((own, site) => {
    const shares = own.map(
      (link) => demands[links.customer[link]] / linksOfCustomer[links.customer[link]].length,
    );
    return -inUse[site] / Math.max(1e-9, sumOf(shares));
  });
  const outside = new Set<number>();
  const isServed = new Uint8Array(demands.length);
  let served = 0;
  for (const site of [...first, ...sortByKey(positionsUpTo(keys.length), keys)]) {
    const gain = gainOf(task, site, isServed);
    if (served + gain >= need) continue;
    served += gain;
    outside.add(site);
    for (const link of linksOfSite[site]) isServed[links.customer[link]] = 1;
  }
  return coverWithout(task, outside, need);
}

/** The cover of least value, by the MIP (19). */
export function exactCover(
  task: Task,
  inUse: Float64Array,
  need: number,
  limits: Limits,
): SiteCover | undefined {
  if (need === 0) return undefined;
  const model = new MipModel('max');
  const profits = inUse.map((value) => Math.round(RESOLUTION * value));
  const isOutside = Array.from(profits, (profit) => model.addBinary(profit));
  const isServed = Array.from(task.linksOfCustomer, (own) => {
    const column = model.addBinary();
    for (const link of own) model.term(isOutside[task.links.site[link]]).term(column, -1).atMost(0);
    return column;
  });
  model.terms(isServed, task.demands).atMost(need - 1);
  const objective = (outside: number[]) => sumAt(profits, outside);
  const search = new Search({ sense: 'max', objective, isWhole: true, limits });
  solveMip(model, search, {
    maxNodes: MOST_NODES,
    decode(values) {
      const outside = isOutside.filter((site) => values[site] === 1);
      return coverWithout(task, new Set(outside), need) && outside;
    },
  });
  return greedyCover(task, inUse, need, search.best);
}

/** The customers J of (16) of least value: those left out of the best knapsack that falls short. */
export function customerCover(
  { demands }: Task,
  served: Float64Array,
  need: number,
  limits: Limits,
): number[] | undefined {
  if (need === 0) return undefined;
  const profits = served.map((value) => 1 + Math.round(RESOLUTION * Math.max(0, value)));
  const outside = new Set(pack(profits, demands, need - 1, { limits }).selection);
  return [...demands.keys()].filter((customer) => !outside.has(customer));
}

/** The right side of (14). */
export function fewestCustomers({ demands }: Task, need: number): number {
  const largestFirst = demands.slice().sort().reverse();
  let count = 0;
  for (let served = 0; served < need; count++) served += largestFirst[count];
  return count;
}
