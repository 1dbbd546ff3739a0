import type { Limits, Search } from '@bracket/core';
import type { Selection } from '../../zero-one/knapsack.ts';
import type { Store } from '../store.ts';
import {
  decide,
  IN,
  keptFiles,
  nodeCountOf,
  OUT,
  partOf,
  roundOff,
  userCountsOf,
  type Part,
} from './part.ts';
import { relax, type Relaxation } from './relaxation.ts';

/** The first ceiling lies this share of the gap above the bound. Each later one is twice as far. */
const FIRST_REACH = 1 / 64;

/**
 * Minimises `slope` times the stored weight, plus the miss costs. The search must have a plan, and the
 * count must leave a choice. `afterRoot` may offer more plans before the tree is searched.
 */
export function solveLinear(
  store: Store,
  slope: number,
  search: Search<Selection>,
  afterRoot?: () => void,
): void {
  const { limits, isWhole } = search;
  const inward = isWhole ? 1 : inwardOf(store);
  const root = partOf(store, slope, limits);
  const relaxation = relax(root, limits);
  search.offer(keptFiles(roundOff(relaxation.fractional, limits)));
  search.proveRemainder(relaxation.cut.bound * inward);
  afterRoot?.();

  const { bound } = relaxation.cut;
  for (let reach = FIRST_REACH * (search.objective - bound); !search.shouldStop(); reach *= 2) {
    const aim = isWhole ? Math.max(search.bound, Math.floor(bound + reach)) : bound + reach;
    const ceiling = () => Math.min(aim, search.worstWanted);
    searchUnder(ceiling, root, relaxation, search);
    search.proveRemainder(isWhole ? ceiling() + 1 : ceiling() * inward);
    if (aim >= search.worstWanted) return;
  }
}

/** Covers the roundings in sums of costs that are not whole. */
export const inwardOf = ({ missCosts, weights }: Store) =>
  1 - (missCosts.length + weights.length + 8) * Number.EPSILON;

/** Depth first, until no plan is left that costs at most the ceiling, which may fall meanwhile. */
function searchUnder(
  ceiling: () => number,
  root: Part,
  known: Relaxation,
  search: Search<Selection>,
): void {
  const { limits } = search;
  const open = [root];
  for (let part = open.pop(); part; part = open.pop()) {
    if (part.count < 0 || part.count > part.files.length) continue;
    const isPlain =
      part.chunks.length === 0 || part.count === 0 || part.count === part.files.length;
    const relaxation = isPlain ? undefined : part === root ? known : relax(part, limits);
    const rounded = roundOff(relaxation?.fractional ?? part, limits);
    if (search.improves(rounded.paid)) search.offer(keptFiles(rounded));
    if (!relaxation || relaxation.cut.bound > ceiling()) continue;

    const rest = decide(part, relaxation.cut.verdictsUnder(ceiling()), limits);
    if (rest.chunks.length === 0) open.push(rest);
    else open.push(...branch(rest, relaxation.fractional, limits));
  }
}

/** On the chunk that weighs most on the fractional files. Storing it is tried first. */
function branch(part: Part, fractional: Part, limits: Limits): Part[] {
  const counts = userCountsOf(fractional);
  const burdens = new Map(
    Array.from(fractional.chunks, (chunk, at) => [chunk, counts[at] * fractional.chunkCosts[at]]),
  );
  const scores = Array.from(part.chunks, (chunk) => burdens.get(chunk) ?? 0);
  const heaviest = scores.reduce((best, score, at) => (score > scores[best] ? at : best), 0);
  return [OUT, IN].map((verdict) => {
    const verdicts = new Int8Array(nodeCountOf(part));
    verdicts[part.files.length + heaviest] = verdict;
    return decide(part, verdicts, limits);
  });
}
