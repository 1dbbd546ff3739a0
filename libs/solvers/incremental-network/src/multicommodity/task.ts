import { Search, sumAt, type Limits } from '@bracket/core';
import type { Graph } from '@bracket/graph';

export interface Task {
  graph: Graph;
  /** By arc. */
  costs: Float64Array;
  capacities: Float64Array;
  upgradedCapacities: Float64Array;
  expansions: Float64Array;
  /** The arcs with an expansion. */
  upgrades: number[];
  /** By commodity. */
  origins: Int32Array;
  destinations: Int32Array;
  /** Demands in the whole units of the capacities. */
  sizes: Float64Array;
  /** Demands in the units of the objective. */
  weights: Float64Array;
  periodCount: number;
  isWhole: boolean;
}

/** Arcs in travel order. Paths are shared, and never changed. */
export type Route = readonly number[];
/** By commodity. */
export type Routing = readonly Route[];
export type PartialRouting = readonly (Route | undefined)[];

/** Upgrades that `order` leaves out come last. */
export interface Plan {
  order: readonly number[];
  periods: readonly Routing[];
}

/** A part of the problem: with `done` upgraded, periods in which so many more are. */
export interface Design {
  done: readonly number[];
  counts: readonly number[];
}

/** The periods that are left after `done`. */
export function remainder(task: Task, done: readonly number[] = []): Design {
  return {
    done,
    counts: Array.from({ length: task.periodCount - done.length }, (_, at) => at + 1),
  };
}

export function capacitiesWith(task: Task, upgraded: readonly number[]): Float64Array {
  const capacities = task.capacities.slice();
  for (const arc of upgraded) capacities[arc] = task.upgradedCapacities[arc];
  return capacities;
}

export function routingCost({ costs, weights }: Task, routing: Routing): number {
  return routing.reduce((sum, route, at) => sum + weights[at] * sumAt(costs, route), 0);
}

export function planCost(task: Task, { periods }: Plan): number {
  return periods.reduce((sum, routing) => sum + routingCost(task, routing), 0);
}

/** A routing stays feasible, so the last one can serve all later periods. */
export function padded(task: Task, order: readonly number[], periods: readonly Routing[]): Plan {
  return {
    order: [...order],
    periods: Array.from(
      { length: task.periodCount },
      (_, at) => periods[Math.min(at, periods.length - 1)],
    ),
  };
}

/** A search for a part of the problem. */
export function partSearch(task: Task, limits: Limits, targetGap = 0): Search<Plan> {
  const objective = (plan: Plan) => planCost(task, plan);
  return new Search({ sense: 'min', objective, isWhole: task.isWhole, limits, targetGap });
}

/** Allows for rounding in a sum of terms that are not negative. */
export function roundedDown(task: Task, bound: number): number {
  return task.isWhole ? bound : bound * (1 - 1e-11);
}
