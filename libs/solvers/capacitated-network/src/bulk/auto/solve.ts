import type { Search } from '@bracket/core';
import { loadHighs } from '@bracket/mip';
import { solveCompact } from '../compact.ts';
import type { Design, Routes } from '../design.ts';
import { open } from '../greedy.ts';
import { modulesOf } from '../modules.ts';
import { ShareTree } from '../shares/tree.ts';
import { Recreator } from './recreate.ts';

/** In customers times edges: beyond the first HiGHS is slow on the flow model, beyond the second the shares are. */
const MOST_COMPACT_PAIRS = 30_000;
const MOST_SHARE_PAIRS = 4_000_000;
/** With more modules than this, counting cables is the smaller model. */
const MOST_MODULES = 300;
/** The first round's settled nodes for each pair, and at most. Each round has twice the last one's. */
const FIRST_WORK = 30;
const MOST_FIRST_WORK = 2_000_000;
const DOUBLINGS = 6;
/** The tree's steps for each settled node of a round: about the same time. A vain round doubles it. */
const TREE_STEPS = 30;

/** Rounds of ruin and recreate, in turns with the method of proof that suits the size. */
export async function solve(design: Design, search: Search<Routes>): Promise<void> {
  if (open(design, search, 1).length === 0) return;
  const pairs = design.customers.length * design.lengths.length;
  let rounds = 0;
  const recreate = (): number => {
    const budget =
      Math.min(MOST_FIRST_WORK, FIRST_WORK * (pairs + 1)) * 2 ** Math.min(rounds++, DOUBLINGS);
    if (search.best) new Recreator(design, search, search.best).run(budget);
    return budget;
  };

  const modules = modulesOf(design);
  if (modules && modules.length <= MOST_MODULES && pairs <= MOST_SHARE_PAIRS) {
    let [pause, due] = [TREE_STEPS, TREE_STEPS * recreate()];
    if (search.shouldStop()) return;
    new ShareTree(design, modules, search).run((steps) => {
      if (steps < due) return;
      const before = search.objective;
      const budget = recreate();
      pause = search.objective < before ? TREE_STEPS : 2 * pause;
      due = steps + pause * budget;
    });
    return;
  }
  while (!search.shouldStop() && (rounds < DOUBLINGS || pairs > MOST_COMPACT_PAIRS)) recreate();
  if (search.shouldStop()) return;
  await loadHighs();
  solveCompact(design, search, 'cables');
}
