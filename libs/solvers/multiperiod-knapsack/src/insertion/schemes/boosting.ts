import type { Limits } from '@bracket/core';
import { occupy } from '../../periods/rooms.ts';
import type { Horizon } from '../horizon.ts';
import { priceBound, type Prices } from '../prices.ts';
import { extended, joined, NOTHING, type Chain } from './chain.ts';
import { lightOrder, refilled } from './light.ts';
import { periodsWorthTrying, weightRange, type Part } from './part.ts';
import { recurse, type Step } from './recursion.ts';
import { resolutionFor } from './scheme.ts';

export interface Boosting {
  resolution: number;
  /** The r of A_r. */
  rounds: number;
  /** What it promises; 0 or less for nothing. */
  ratio: number;
  /** A guess is cut if this share of its bound is already in hand. With none, all are tried. */
  cutAt?: number | undefined;
  prices?: Prices;
  /** In place of the 3 ln(nρ)/δ² of Lemma 3.6. */
  mostGuessed?: number;
}

/** The rounds that reach 1 - epsilon, by the recurrence of Lemma 3.9 with the light part's true loss. */
export function boostingFor(
  epsilon: number,
  limits: Limits,
  resolution = resolutionFor(epsilon ** 2 / 26),
): Boosting {
  let [rounds, ratio] = [0, 0];
  while (ratio < 1 - epsilon && rounds < Math.ceil(2 / epsilon)) {
    limits.spend(10);
    [rounds, ratio] = [rounds + 1, Math.max(0, 1 - 13 / resolution) / (2 - ratio)];
  }
  return { resolution, rounds, ratio: Math.min(ratio, 1 - epsilon) };
}

/**
 * Faenza, Segev and Zhang 2020, section 3: the better of the light assignment, and of every small plan
 * finished by the round before. HiGHS must be loaded.
 */
export function boost(
  horizon: Horizon,
  part: Part,
  settings: Boosting,
  limits: Limits,
  onBetter?: (chain: Chain) => void,
): Chain {
  const { items } = part;
  const { resolution, rounds, cutAt, prices } = settings;
  if (rounds === 0 || items.length === 0) return NOTHING;
  let best = refilled(horizon, part, lightOrder(horizon, part, resolution, limits), limits);
  onBetter?.(best);

  const [lightest, heaviest] = weightRange(horizon, items);
  const mostGuessed =
    settings.mostGuessed ?? 3 * Math.log((items.length * heaviest) / lightest) * resolution ** 2;
  // If every plan is a guess, no finish can improve on the best of them.
  const finishes = mostGuessed < items.length && rounds > 1;
  const allPrices = [new Float64Array(part.rooms.length), ...(prices ? [prices] : [])];

  function* guess(chain: Chain, rooms: Float64Array, unused: Int32Array, from: number): Step {
    limits.spend(100 + 2 * unused.length * rooms.length);
    const open = finishes ? unused : unused.subarray(from);
    const isCut = (own: Prices) =>
      (cutAt ?? Infinity) * (chain.profit + priceBound(horizon, own, open, rooms)) <= best.profit;
    if (allPrices.some(isCut)) return;
    const rest = finishes
      ? boost(horizon, { items: unused, rooms }, { ...settings, rounds: rounds - 1 }, limits)
      : NOTHING;
    if (chain.profit + rest.profit > best.profit) {
      best = joined(horizon, chain, rest);
      onBetter?.(best);
    }
    if (items.length - unused.length + 1 > mostGuessed) return;
    for (let at = from; at < unused.length; at++) {
      const item = unused[at];
      for (const period of periodsWorthTrying(horizon, item, rooms)) {
        const left = occupy(rooms.slice(), period, horizon.weights[item]);
        yield guess(
          extended(horizon, chain, item, period),
          left,
          unused.filter((other) => other !== item),
          at,
        );
      }
    }
  }
  recurse(guess(NOTHING, part.rooms, items, 0));
  return best;
}
