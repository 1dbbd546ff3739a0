import { toggled, type Search } from '@bracket/core';
import { needAfter } from '../../need.ts';
import { Trail } from '../../zero-one/exact/trail.ts';
import { TUNING } from '../../zero-one/exact/tuning.ts';
import type { Selection } from '../../zero-one/knapsack.ts';
import type { CountedKnapsack } from '../counted-knapsack.ts';
import type { Relaxation } from '../relaxation.ts';
import { CountedStates } from './counted-states.ts';
import { Penalties } from './penalties.ts';

/**
 * Dynamic programming over a core that widens from the LP's rounded solution, by the removal and
 * the addition of least penalty in turn, until the gap is at most `epsilon`.
 */
export function widenCore(
  knapsack: CountedKnapsack,
  relaxation: Relaxation,
  search: Search<Selection>,
  epsilon: number,
): void {
  const { profits, weights, capacity, count, exactly } = knapsack;
  const { rounded } = relaxation;
  const { limits } = search;
  const penalties = new Penalties(knapsack, relaxation, limits);
  const { removals, additions, ofItem, ofEmptyPlace } = penalties;
  const states = new CountedStates(
    rounded.items.length - count,
    rounded.weight,
    rounded.profit,
    limits,
  );
  const trail = new Trail(states, { limits, tuning: TUNING });
  const penaltyAt = (items: Int32Array, at: number) =>
    at < items.length ? ofItem[items[at]] : Infinity;

  let [removed, added] = [0, 0];
  let need = needAfter(search.objective, epsilon, search.bound);
  while (states.size > 0 && need <= search.bound) {
    const affordable = relaxation.bound - need + 1;
    const canRemove = penaltyAt(removals, removed) < affordable;
    const canAdd = penaltyAt(additions, added) < affordable;
    if (!canRemove && !canAdd) break;
    const sign = canRemove && (removed <= added || !canAdd) ? -1 : 1;
    const item = sign < 0 ? removals[removed++] : additions[added++];

    const perRemoval = penaltyAt(removals, removed);
    const perPlace = Math.min(penaltyAt(additions, added), ofEmptyPlace);
    const removable = removals.length - removed;
    let [kept, best, bestProfit, largestSurplus] = [0, -1, search.objective, -1];
    const [weight, profit] = [sign * weights[item], sign * profits[item]];
    states.branch(
      { count: sign, weight, profit, tag: trail.decide(item) },
      (excess, load, value) => {
        // Each item over the limit must go, and at least one unless there is a place and room to add.
        const leaving = Math.max(excess, excess === 0 || load > capacity ? 1 : 0);
        const entering = leaving - excess;
        const toPay =
          (leaving > 0 ? leaving * perRemoval : 0) + (entering > 0 ? entering * perPlace : 0);
        const surplus =
          leaving > removable ? -1 : penalties.surplus(excess, load, value, need) - toPay;
        const isBest =
          value > bestProfit && load <= capacity && (exactly ? excess === 0 : excess <= 0);
        if (!isBest && surplus < 0) return false;
        if (isBest) [best, bestProfit] = [kept, value];
        if (surplus > largestSurplus) largestSurplus = surplus;
        kept++;
        return true;
      },
    );
    if (best >= 0) search.offer(toggled(rounded.items, trail.picksOf(best), weights.length));
    search.proveRemainder(need + Math.floor(largestSurplus));
    if (search.shouldStop()) return;
    need = Math.max(need, needAfter(search.objective, epsilon, search.bound));
  }
  search.proveRemainder(need - 1);
}
