import { positionsUpTo, type Search } from '@bracket/core';
import { proveSplitBound } from './bound.ts';
import { BuildUp } from './build-up.ts';
import type { Design, Route, Routes } from './design.ts';

/** How much of each edge and site an LP has bought. */
export interface Bought {
  edges: ArrayLike<number>;
  sites: ArrayLike<number>;
}

/** Algorithm 1 of Arulselvan, Rezapour and Welz. With `bought`, that of their section 4.5.1. */
export function greedyRoutes(design: Design, search: Search<Routes>, bought?: Bought): Routes {
  const network = new BuildUp(design, search.limits);
  if (bought) {
    const unpaid = (share: number) => Math.max(0, 1 - share);
    network.edgeFactors.set(Array.from(bought.edges, unpaid));
    network.siteFactors.set(Array.from(bought.sites, unpaid));
  }
  const routes = new Array<Route>(design.customers.length);
  for (const customer of search.random.shuffle(positionsUpTo(routes.length))) {
    const { node, demand } = design.customers[customer];
    const route = network.cheapest(node, demand);
    if (!route) throw new Error(`customer ${customer} reaches no site`);
    network.add((routes[customer] = route), demand);
  }
  return routes;
}

/** What every algorithm starts with. Gives the greedy plans, or none if nothing is left to do. */
export function open(design: Design, search: Search<Routes>, runs: number): Routes[] {
  if (!design.isFeasible) {
    search.proveInfeasible();
    return [];
  }
  const plans: Routes[] = [];
  while (plans.length < runs) {
    plans.push(greedyRoutes(design, search));
    search.offer(plans[plans.length - 1]);
    if (design.customers.length === 0) search.proveOptimal();
    else if (plans.length === 1) proveSplitBound(design, search);
    if (search.shouldStop()) return [];
  }
  return plans;
}

export function greedy(
  design: Design,
  search: Search<Routes>,
  { starts }: { starts: number },
): void {
  if (open(design, search, 1).length === 0) return;
  for (let run = 1; run < starts && !search.shouldStop(); run++)
    search.offer(greedyRoutes(design, search));
}
