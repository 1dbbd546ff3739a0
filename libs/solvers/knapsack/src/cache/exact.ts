import type { Search } from '@bracket/core';
import type { Selection } from '../zero-one/knapsack.ts';
import { solveLinear } from './linear/solve.ts';
import { greedyAndSwaps, openWithDearest } from './local-search.ts';
import type { Store } from './store.ts';
import { sweepTangents } from './tangents.ts';

/** Up to here the LP takes a fraction of a second, and its rounding is mostly the better plan. */
const MOST_FILES_FOR_BOUND_FIRST = 10_000;

/** Above this gap the tree may be slow to find a plan. */
const WIDE_GAP = 0.005;

/** Closes the gap down to the search's target, which is 0 for `exact` and epsilon for `auto`. */
export function exact(store: Store, search: Search<Selection>): void {
  if (!openWithDearest(store, search)) return;
  if (store.count === 0 || store.count === store.missCosts.length) search.proveOptimal();
  if (search.shouldStop()) return;
  const isLinear = store.exponent === 1;
  const isBoundQuick = isLinear && store.missCosts.length <= MOST_FILES_FOR_BOUND_FIRST;
  if (!isBoundQuick) greedyAndSwaps(store, search);
  if (search.shouldStop()) return;
  if (!isLinear) sweepTangents(store, search);
  else
    solveLinear(store, 1, search, () => {
      if (isBoundQuick && search.gap > WIDE_GAP && !search.shouldStop())
        greedyAndSwaps(store, search);
    });
}
