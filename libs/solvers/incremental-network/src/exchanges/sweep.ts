import { positionsUpTo, type Search } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import { compareGains } from './gains.ts';
import { open, ranksIn, type Opening } from './opening.ts';
import type { Plan, Task } from './task.ts';

/** Engel, Kalinowski and Savelsbergh 2017, Algorithm 5. */
export function exchangeSweep(task: Task, search: Search<Plan>): void {
  const opening = open(task, search);
  if (opening) sweep(task, opening, search);
}

/** Pairs each element of X that Y lacks with its successor, in one pass over `sorted`. */
export function sweep(task: Task, { sorted, initial }: Opening, search: Search<Plan>): void {
  const { matroid, costs, isExisting, horizon } = task;
  const { limits } = search;
  // Only potential elements may leave Z, so existing ones get the lowest rank, whatever they cost.
  const ranks = ranksIn(sorted, costs.length).map((rank, at) => (isExisting[at] ? 0 : rank));
  const first = matroid.growing(limits); // X
  const last = matroid.growing(limits); // Y
  const mixed = matroid.exchanging(ranks, limits); // Z, which always spans what Y does
  const removed: number[] = [];
  const added: number[] = [];
  for (const element of sorted) {
    const isInFirst = isExisting[element] === 1 && first.add(element);
    if (last.add(element)) mixed.insert(element);
    else if (isInFirst) {
      const successor = mixed.dearest(element);
      mixed.exchange(successor, element);
      removed.push(element);
      added.push(successor);
    }
  }

  // Of equal gains the later goes first; else the sets between X and Y need not be bases.
  const losses = Float64Array.from(added, (element, at) => costs[element] - costs[removed[at]]);
  const byGain = (one: number, other: number) =>
    compareGains(
      costs[removed[other]],
      costs[added[other]],
      costs[removed[one]],
      costs[added[one]],
    ) || other - one;
  // The rounded losses nearly sort them, which leaves the exact sort about one pass.
  const nearly = Array.from(sortByKey(positionsUpTo(added.length).reverse(), losses));
  const order = Int32Array.from(nearly.sort(byGain)).subarray(0, horizon);
  search.offer({
    initial,
    removed: order.map((at) => removed[at]),
    added: order.map((at) => added[at]),
  });
  search.proveOptimal();
}
