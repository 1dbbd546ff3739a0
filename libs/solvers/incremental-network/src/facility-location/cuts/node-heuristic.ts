import { positionsUpTo, type Search } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import { costRatios, openInOrder, reachOf } from '../plans/greedy.ts';
import type { Plan, Task } from '../task.ts';
import type { Formulation } from './formulation.ts';

/** Section 5.3 at a node of the tree: arcs are as long as 1 − x̂, and the sites' order is drawn. */
export function nodeHeuristic(
  task: Task,
  { periods, openings }: Formulation,
  { random, limits }: Search<Plan>,
) {
  const ratios = costRatios(task, limits);
  const largestFirst = reachOf(task).map((demand) => -demand);

  function drawOrder(values: Float64Array): Int32Array {
    const sites = positionsUpTo(ratios.length);
    const draw = random.next();
    if (draw < 0.02) return random.shuffle(sites);
    if (draw < 0.27) {
      for (const period of positionsUpTo(periods.length).reverse()) {
        sortByKey(
          sites,
          openings.map((firsts) => -values[firsts[period]]),
        );
      }
      return sites;
    }
    const last = periods[periods.length - 1];
    const isPassedOver = sites.map((site) => Number(!random.chance(2 * values[last.sites + site])));
    return sortByKey(sortByKey(sites, draw < 0.52 ? largestFirst : ratios), isPassedOver);
  }

  return ({ values }: { values: Float64Array }): Plan =>
    openInOrder(task, drawOrder(values), limits, (period) =>
      values
        .subarray(periods[period].arcs, periods[period].links)
        .map((value) => Math.max(0, 1 - value)),
    );
}
