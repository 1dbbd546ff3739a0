import type { Search } from '@bracket/core';
import type { Plan } from '../horizon.ts';

/** Less than what counts as equal, where profits are not whole. */
const INDIFFERENCE = 1 + 4e-10;

/** The greatest profit that is not worth finding, given the best plan and a gap that will do. */
export function tolerated(search: Search<Plan>, gap: number): number {
  const allowed = (search.objective / (1 - gap)) * (1 - 1e-12);
  return search.isWhole
    ? Math.max(search.objective, Math.floor(allowed))
    : Math.max(search.objective * INDIFFERENCE, allowed);
}

/** A bound under this is not worth following. */
export function needed(search: Search<Plan>, gap: number): number {
  return search.isWhole ? tolerated(search, gap) + 1 : tolerated(search, gap) + Number.MIN_VALUE;
}
