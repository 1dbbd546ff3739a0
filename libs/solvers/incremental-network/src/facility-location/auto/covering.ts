import { positionsUpTo } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import type { Assignment } from '../plans/assignment.ts';
import type { Task } from '../task.ts';

/** The customers with a demand and a finite cost, by rising cost for each unit. */
function byRatio({ demands }: Task, costs: Float64Array): Int32Array {
  const able = positionsUpTo(costs.length).filter(
    (customer) => demands[customer] > 0 && costs[customer] < Infinity,
  );
  return sortByKey(
    able,
    costs.map((cost, customer) => cost / demands[customer]),
  );
}

/** The least cost of meeting `need` if parts of customers could be served. */
export function fractionalCover(task: Task, costs: Float64Array, need: number): number {
  let [missing, total] = [need, 0];
  for (const customer of byRatio(task, costs)) {
    if (missing <= 0) break;
    total += costs[customer] * Math.min(1, missing / task.demands[customer]);
    missing -= task.demands[customer];
  }
  return total;
}

/** Each customer's first period, by a greedy covering knapsack for one period after the other. */
export function chooseCustomers(task: Task, { costs }: Assignment): Int32Array {
  const { demands, needs } = task;
  const starts = new Int32Array(demands.length).fill(needs.length);
  let served = 0;
  needs.forEach((need, period) => {
    const own = costs[period];
    const waiting = byRatio(task, own).filter((customer) => starts[customer] > period);
    const taken: number[] = [];
    while (served < need) {
      let next = waiting[taken.length];
      if (served + demands[next] >= need) {
        for (const other of waiting.subarray(taken.length)) {
          if (served + demands[other] >= need && own[other] < own[next]) next = other;
        }
      }
      taken.push(next);
      served += demands[next];
    }
    for (const customer of taken.reverse()) {
      if (served - demands[customer] >= need) served -= demands[customer];
      else starts[customer] = period;
    }
  });
  return starts;
}
