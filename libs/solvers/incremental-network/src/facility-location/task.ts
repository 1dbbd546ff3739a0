import { sumOf } from '@bracket/core';
import type { Graph } from '@bracket/graph';

export interface Prices {
  cost: Float64Array;
  maintenance: Float64Array;
}

/** A link is a connection between a site and a customer. Periods count from 0. */
export interface Task {
  /** Edge e is the arcs 2e and 2e + 1. */
  graph: Graph;
  root: number;
  edges: Prices;
  sites: Prices & { node: Int32Array };
  links: Prices & { site: Int32Array; customer: Int32Array };
  /** Only the links of sites that the root can reach. */
  linksOfSite: number[][];
  linksOfCustomer: number[][];
  /** Whole, and 0 for a customer that no site can serve. */
  demands: Float64Array;
  /** By period: the largest coverage so far, since a served customer stays served. */
  needs: Float64Array;
  /** By period: what a unit of cost, and of maintenance, adds to the objective. */
  setup: Float64Array;
  upkeep: Float64Array;
}

/** What is in use in one period. */
export interface Use {
  edges: number[];
  sites: number[];
  links: number[];
}

export type Plan = Use[];

export const KINDS = ['edges', 'sites', 'links'] as const;

export function planCost(task: Task, plan: Plan): number {
  let total = 0;
  for (const kind of KINDS) {
    const { cost, maintenance } = task[kind];
    const isBuilt = new Uint8Array(cost.length);
    plan.forEach((use, period) => {
      for (const thing of use[kind]) {
        total +=
          task.upkeep[period] * maintenance[thing] +
          (isBuilt[thing] ? 0 : task.setup[period] * cost[thing]);
        isBuilt[thing] = 1;
      }
    });
  }
  return total;
}

/**
 * A period's share of each price: its maintenance, and the interest on its cost. Over the periods
 * of use the shares add up to at most what is paid, and to just that if use never ends.
 */
export function shareOf(
  { setup, upkeep }: Task,
  { cost, maintenance }: Prices,
  period: number,
): Float64Array {
  const interest = Math.max(0, setup[period] - (setup.at(period + 1) ?? 0));
  return cost.map((once, at) => interest * once + upkeep[period] * maintenance[at]);
}

/** What each thing costs if it is used from `period` to the end. */
export function lifetimeOf(
  { setup, upkeep }: Task,
  { cost, maintenance }: Prices,
  period: number,
): Float64Array {
  const left = sumOf(upkeep.subarray(period));
  return cost.map((once, at) => setup[period] * once + left * maintenance[at]);
}
