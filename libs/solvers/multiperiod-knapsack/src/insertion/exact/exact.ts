import { positionsUpTo, type Search } from '@bracket/core';
import { emptyPlan, type Horizon, type Plan } from '../horizon.ts';
import { findPrices, priceBound, type Prices } from '../prices.ts';
import { needed, tolerated } from './worth-finding.ts';
import { improve } from './neighbourhoods.ts';
import { bestBySubsets, MOST_FOR_SUBSETS } from './subsets.ts';
import { searchWindows } from './window-search.ts';
import { affordableWindows } from './windows.ts';

const FIRST_NODES = 100_000;
const MOST_CELLS = 4e7;
/** A try at a neighbourhood costs about as much as this many nodes. */
const NODES_PER_TRY = 40_000;

/** Closes the gap down to the search's target, which is 0 for `exact` and epsilon for `auto`. */
export function exact(horizon: Horizon, search: Search<Plan>): void {
  search.offer(emptyPlan(horizon));
  if (!search.isClosed) closeGap(horizon, findPrices(horizon, search, { offers: true }), search);
}

/** Takes turns between neighbourhoods of the best plan and the whole search, with ever more effort. */
export function closeGap(horizon: Horizon, prices: Prices, search: Search<Plan>): void {
  const { weights, capacities } = horizon;
  const { limits, targetGap } = search;
  const atPrices = priceBound(horizon, prices, positionsUpTo(weights.length), capacities);
  const windows = (gap: number) =>
    affordableWindows(horizon, prices, Math.max(0, atPrices - needed(search, gap)), limits);
  for (let nodes = FIRST_NODES; !search.shouldStop(); nodes *= 4) {
    if (nodes > FIRST_NODES && weights.length <= MOST_FOR_SUBSETS) {
      search.offer(bestBySubsets(horizon, limits));
      search.proveOptimal();
      return;
    }
    if (weights.length > MOST_FOR_SUBSETS) {
      const plan = search.best ?? emptyPlan(horizon);
      const doubtful = windows(0).filter(
        ({ item, first, last }) => first < last || plan[item] !== first,
      );
      improve(horizon, prices, doubtful, capacities.length + nodes / NODES_PER_TRY, search);
      if (search.shouldStop()) return;
    }
    const effort = { nodes, cells: Math.min(MOST_CELLS, 20 * nodes), gap: targetGap };
    const bound = searchWindows(
      horizon,
      prices,
      emptyPlan(horizon),
      windows(targetGap),
      effort,
      search,
    );
    search.proveRemainder(Math.max(bound, tolerated(search, targetGap)));
    if (bound === -Infinity) return;
  }
}
