import { flagsAt, risingOrder, toggled, type Search } from '@bracket/core';
import { noLosses } from '../scores/enumerate.ts';
import { OUTWARD, productOf, type Scores, type Selection } from '../scores/scores.ts';
import { Tuples } from '../scores/tuples.ts';
import type { Weighted } from '../scores/weighted.ts';
import { Leader } from './leader.ts';
import { productBound, relax } from './relaxation.ts';
import { swapToBalance } from './swaps.ts';
import { noWholeTotalsBeat } from './whole-totals.ts';

/** The items on each side of the relaxation's choice, by what changing each costs its weighted sum. */
interface Core {
  penalties: Float64Array;
  chosen: Selection;
  others: Selection;
}

/** Closes the gap down to the search's target, which is 0 for `exact` and epsilon for `auto`. */
export function exact(scores: Scores, search: Search<Selection>): void {
  const leader = new Leader(scores, search);
  if (search.isClosed) return;
  const weighted = relax(scores, search, leader);
  if (search.shouldStop()) return;
  const penalties = weighted.worths.map((worth) => Math.abs(worth - weighted.threshold));
  const order = risingOrder(penalties, search.limits);
  const isChosen = flagsAt(weighted.selection, scores.size);
  const chosen = order.filter((item) => isChosen[item] === 1);
  const core = { penalties, chosen, others: order.filter((item) => isChosen[item] === 0) };
  swapToBalance(scores, core, leader, search.limits);
  widenCore(scores, weighted, core, leader, search);
}

/** The dynamic program from the relaxation's choice, over the cheapest changes first. */
function widenCore(
  scores: Scores,
  weighted: Weighted,
  core: Core,
  leader: Leader,
  search: Search<Selection>,
): void {
  const { count } = scores;
  const { multipliers, threshold, most } = weighted;
  const { penalties, chosen, others } = core;
  const exactly = noLosses(scores).map(Math.log);
  const tuples = new Tuples(scores, { count, totals: weighted.totals }, exactly, search.limits);
  const penaltyAt = (items: Selection, at: number) =>
    at < items.length ? penalties[items[at]] : Infinity;
  const margin = most * (OUTWARD - 1) * multipliers.length;

  let [removed, added] = [0, 0];
  for (let checked; !tuples.isEmpty && removed + added < scores.size;) {
    if (checked !== leader.totals && noWholeTotalsBeat(scores, weighted, leader.totals)) break;
    checked = leader.totals;
    if (search.shouldStop()) return;
    const removes = added === others.length || (removed <= added && removed < chosen.length);
    const item = removes ? chosen[removed++] : others[added++];
    const [perRemoval, perAddition] = [penaltyAt(chosen, removed), penaltyAt(others, added)];
    const need = leastSumToBeat(leader, multipliers) - margin;
    let greatest = 0;
    const counts: [number, number] = [
      count - (others.length - added),
      count + chosen.length - removed,
    ];
    tuples.branch(item, removes ? -1 : 1, counts, (own, cells, at) => {
      const excess = own - count;
      let sum = -excess * threshold;
      for (let score = 0; score < multipliers.length; score++)
        sum += multipliers[score] * cells[at + score];
      if (excess !== 0) sum -= excess > 0 ? excess * perRemoval : -excess * perAddition;
      if (sum > greatest) greatest = sum;
      return sum >= need;
    });
    for (const tuple of tuples.withCount(count)) {
      leader.consider(tuple.totals, () =>
        toggled(weighted.selection, tuples.changesOf(tuple), scores.size),
      );
    }
    if (greatest + margin < most)
      search.proveRemainder(productBound({ multipliers, most: greatest + margin }));
    if (most - Math.min(perRemoval, perAddition) < need) break;
  }
  search.proveOptimal();
}

/** The inverse of `productBound`. */
function leastSumToBeat({ totals }: Leader, multipliers: readonly number[]): number {
  const product = productOf(totals.map((total, score) => total * multipliers[score]));
  return multipliers.length * product ** (1 / multipliers.length);
}
