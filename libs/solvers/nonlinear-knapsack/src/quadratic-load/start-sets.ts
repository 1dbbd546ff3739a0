import type { Search } from '@bracket/core';
import type { Award, Market } from './market.ts';
import { Packing } from './packing.ts';
import type { RowBound } from './row-bound.ts';

export interface Enumeration {
  enumerate: number;
  shortcut: boolean;
}

interface Plan extends Enumeration {
  row: RowBound;
  /** The guarantee, and the least depth at which it holds. */
  ratio: number;
  ratioFrom: number;
}

/** Up to this many start sets, all are tried even if the guarantee is met already. */
const ALWAYS_TRIED = 25_000;

/** Hands over each feasible start set that is not empty, unless the row shows that it cannot win. */
export function enumerateStarts(
  market: Market,
  search: Search<Award>,
  plan: Plan,
  complete: (start: Packing) => void,
): void {
  const { items } = market;
  const { enumerate: depth, row } = plan;
  const hasRatio = depth >= plan.ratioFrom;
  if (!hasRatio) search.guarantee = null;
  let setCount = 1;
  for (let size = 1; size <= depth; size++) setCount *= (items.length + 1 - size) / size;
  const mayStop = plan.shortcut && hasRatio && setCount > ALWAYS_TRIED;
  const isDone = () => search.isClosed || (mayStop && search.hasCertificate(plan.ratio));

  const extend = (start: Packing, from: number, bound: number): void => {
    for (let at = from; at < items.length && !isDone(); at++) {
      search.limits.spend(10);
      const own = bound + Math.min(0, row.gains[at]);
      if (Math.floor(own) <= search.objective) continue;
      const packing = new Packing(market, start);
      search.limits.spend(packing.totals.length);
      if (!packing.tryAdd(items[at])) continue;
      complete(new Packing(market, packing));
      if (packing.items.length < depth) extend(packing, at + 1, own);
    }
  };
  if (depth > 0) extend(new Packing(market), 0, row.bound);
}
