import type { Search } from '@bracket/core';
import { loadHighs, withLp } from '@bracket/mip';
import type { Book, Selection } from '../book.ts';
import { exact as exactIfKnown } from '../exact/exact.ts';
import { formulate, nearestSelection, solveFormulation } from '../mip.ts';
import { meanBook, open } from '../relaxation.ts';
import { DualDescent } from './dual-descent.ts';
import { greedyOrder } from './greedy.ts';
import { improve } from './local-search.ts';

/** The descent mostly stalls by then, a little short of the LP. */
const MOST_SWEEPS = 50;

/** `auto` and `exact` with scenarios: dual descent, greedy plans, the LP, local search, then the MIP. */
export async function exact(book: Book, search: Search<Selection>): Promise<void> {
  if (book.scenarios.length === 1) {
    exactIfKnown(book, search);
    return;
  }
  const { limits } = search;
  open(meanBook(book), search);
  descend(book, search);
  for (const measure of ['gain per weight', 'gain'] as const) {
    if (search.shouldStop()) return;
    search.offer(Int32Array.from(greedyOrder(book, measure, limits)));
  }
  if (search.shouldStop()) return;

  await loadHighs();
  const formulation = formulate(book, limits);
  const rounded = withLp(formulation.model, limits, (lp) => {
    if (lp.solve() !== 'optimal') return undefined;
    search.proveBound(lp.bound);
    return nearestSelection(book, lp.values);
  });
  for (const start of [rounded, search.best]) if (start) improve(book, start, search);
  if (!search.shouldStop()) solveFormulation(book, formulation, search);
}

function descend(book: Book, search: Search<Selection>): void {
  const descent = new DualDescent(book, search.limits);
  for (let sweep = 0; sweep < MOST_SWEEPS && !search.shouldStop(); sweep++) {
    descent.sweep(search.random);
    search.offer(descent.rounded());
    search.proveBound(descent.bound());
  }
}
