import type { Search } from '@bracket/core';
import { loadHighs } from '@bracket/mip';
import type { Plan } from '../../insertion/horizon.ts';
import { earliest } from '../../periods/rooms.ts';
import { byFallingDensity, open } from '../density.ts';
import { offerReplicated } from '../replicated.ts';
import type { Stream } from '../stream.ts';
import { Prefixes } from './prefixes.ts';
import { roundedLp } from './rounded-lp.ts';

/** Bienstock, Sethuraman and Ye 2013, Theorem 5. */
export async function disjunctiveRounding(
  stream: Stream,
  search: Search<Plan>,
  { relaxation }: { relaxation: 'prefix' | 'lp' },
): Promise<void> {
  const { weights, capacities, rows } = stream;
  const { limits } = search;
  open(stream, search, false);
  offerReplicated(stream, search, 0);
  if (relaxation === 'lp') await loadHighs();
  const order = byFallingDensity(stream, limits);
  // A split lies strictly between the first period and the last.
  const lastSplit = capacities.length > 2 ? capacities.length - 2 : -1;
  for (let top = 0; top < weights.length; top++) {
    const prefixes = new Prefixes(stream, order, top, limits);
    for (let entry = earliest(capacities, weights[top]); entry <= lastSplit; entry++) {
      if (relaxation === 'prefix') {
        if (search.improves(prefixes.profit(entry))) search.offer(prefixes.plan(entry));
        continue;
      }
      for (let split = Math.max(1, entry); split <= lastSplit; split++) {
        const plan = roundedLp(stream, { top, entry, split }, limits);
        if (plan) search.offer(plan);
      }
    }
  }
  const half = capacities.findIndex(
    (capacity) => capacity >= capacities[capacities.length - 1] / 2,
  );
  const imbalance = half < 0 ? 0 : (rows[0] - rows[half]) / rows[half];
  search.guarantee = search.figures.ratio = Math.min(1 / 9, 1 / (6 * Math.max(1, imbalance)));
}
