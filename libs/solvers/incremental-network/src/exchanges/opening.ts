import { positionsUpTo, type Limits, type Search } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import { lowered, paidThroughout } from './model.ts';
import type { Matroid, Plan, Task } from './task.ts';

export interface Opening {
  /** All elements by rising cost. Existing ones come first among equals, so none is ever "built". */
  sorted: Int32Array;
  /** X: the cheapest basis of the existing elements. */
  initial: Int32Array;
}

/** Offers the plan that builds nothing. Gives nothing if the instance is infeasible. */
export function open(task: Task, search: Search<Plan>): Opening | undefined {
  const { matroid, costs, isExisting } = task;
  const all = positionsUpTo(costs.length);
  const existing = sortByKey(
    all.filter((element) => isExisting[element]),
    costs,
  );
  const potential = all.filter((element) => !isExisting[element]);
  const span = matroid.growing(search.limits);
  const initial = existing.filter((element) => span.add(element));
  const isShort =
    matroid.rank === undefined
      ? potential.some((element) => span.add(element))
      : initial.length < matroid.rank;
  if (isShort) {
    search.proveInfeasible();
    return undefined;
  }
  search.offer({ initial, removed: new Int32Array(0), added: new Int32Array(0) });
  search.limits.throwIfStopped();
  all.set(existing);
  all.set(potential, existing.length);
  return { sorted: sortByKey(all, costs), initial };
}

/** Y: the cheapest basis of all elements. No period costs less, which is a bound. */
export function ultimateBasis(task: Task, sorted: Int32Array, search: Search<Plan>): Int32Array {
  const basis = greedyBasis(task.matroid, sorted, search.limits);
  search.proveBound(lowered(paidThroughout(task, basis).toNumber()));
  return basis;
}

function greedyBasis(matroid: Matroid, sorted: Int32Array, limits: Limits): Int32Array {
  const span = matroid.growing(limits);
  return sorted.filter((element) => span.add(element));
}

/** Each element's place in `sorted`, counted from 1. */
export function ranksIn(sorted: Int32Array, count: number): Int32Array {
  const ranks = new Int32Array(count);
  for (let at = 0; at < sorted.length; at++) ranks[sorted[at]] = at + 1;
  return ranks;
}
