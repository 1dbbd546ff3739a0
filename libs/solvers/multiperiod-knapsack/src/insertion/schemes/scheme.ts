import type { Search } from '@bracket/core';
import { UPWARD, type Plan } from '../horizon.ts';

/** The least whole 1/δ with δ at most `accuracy`. */
export function resolutionFor(accuracy: number): number {
  return Math.max(2, Math.ceil(1 / accuracy - 1e-9));
}

/** Whether the bound already shows the best plan to be within `ratio`. If so, that is the guarantee. */
export function takesShortcut(search: Search<Plan>, ratio: number, isAllowed: boolean): boolean {
  if (!isAllowed || ratio <= 0 || !search.hasCertificate(ratio)) return false;
  search.guarantee = ratio;
  return true;
}

/** Claims the ratio of a scheme that has run to its end, and the bound that follows from it. */
export function conclude(search: Search<Plan>, ratio: number): void {
  search.guarantee = ratio > 0 ? ratio : null;
  if (ratio > 0) search.proveBound((search.objective / ratio) * UPWARD);
}
