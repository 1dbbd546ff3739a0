import { positionsUpTo, type Search } from '@bracket/core';
import { sortByKey } from '@bracket/graph';
import { pack } from '@bracket/knapsack/kernel';
import { isHard, type Book, type Selection } from '../book.ts';
import { open, type Relaxation } from '../relaxation.ts';
import { solveCore } from './core.ts';

/** Items for each stretch of periods. Small cores find the plans that let larger ones drop states. */
const FIRST_CORE = 8;

/** Enough states to be exact on weights in the thousands, and few enough to stay in the cache. */
const FIRST_WIDTH = 1 << 14;

/** `auto` and `exact` with known capacities: the dynamic program, on a core that doubles. */
export function exact(book: Book, search: Search<Selection>): void {
  const relaxation = open(book, search);
  if (search.shouldStop()) return;
  if (isHard(book) && book.prices.length === 1) {
    packOnePeriod(book, search);
    return;
  }

  const losses = lossesOf(book, relaxation);
  const boundIfChanged = (item: number) => relaxation.bound - losses[item];
  // Ties must not all fall to the first periods, or a core would leave the later ones unfilled.
  const byLoss = sortByKey(search.random.shuffle(positionsUpTo(losses.length)), losses);
  const ranks = ranksInStretch(book, relaxation, byLoss);
  for (let size = FIRST_CORE, width = FIRST_WIDTH; !search.shouldStop(); size *= 2) {
    const needed = search.worstWanted;
    const isInCore = (item: number) => ranks[item] < size && boundIfChanged(item) >= needed;
    const core = byLoss.filter(isInCore);
    const task = { core: core.sort(), needed, width };
    const { selection, bound, wasRounded } = solveCore(book, relaxation, task, search.limits);
    if (selection) search.offer(selection);
    const nearest = byLoss.find((item) => !isInCore(item));
    const outside = nearest === undefined ? -Infinity : boundIfChanged(nearest);
    search.proveRemainder(Math.max(bound, outside));
    if (outside < needed && !wasRounded) return;
    if (wasRounded) width *= outside < needed ? 4 : 2;
  }
}

/** What it costs the LP bound to decide each item against the LP: its reduced cost. */
function lossesOf(book: Book, { isTaken, worths }: Relaxation): Float64Array {
  return book.profits.map((profit, item) => {
    const surplus = profit - worths[book.deadlines[item]] * book.weights[item];
    return Math.max(0, isTaken[item] ? surplus : -surplus);
  });
}

/** Periods of one worth share a capacity to fill, so each such stretch needs items in the core. */
function ranksInStretch({ deadlines }: Book, { worths }: Relaxation, byLoss: Int32Array) {
  const firsts = new Int32Array(worths.length);
  for (let period = 1; period < worths.length; period++)
    firsts[period] = worths[period] === worths[period - 1] ? firsts[period - 1] : period;
  const counts = new Int32Array(worths.length);
  const ranks = new Int32Array(byLoss.length);
  for (const item of byLoss) ranks[item] = counts[firsts[deadlines[item]]]++;
  return ranks;
}

function packOnePeriod({ profits, weights, scenarios }: Book, search: Search<Selection>): void {
  const { limits, targetGap: epsilon } = search;
  const { selection, bound } = pack(profits, weights, scenarios[0].capacities[0], {
    limits,
    epsilon,
  });
  search.offer(selection);
  search.proveBound(bound);
}
