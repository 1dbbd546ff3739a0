import { sumAt } from '@bracket/core';
import { branchAndCut, loadHighs } from '@bracket/mip';
import { priorityTree } from '../greedy/priority-tree.ts';
import { anytime } from '../heuristic.ts';
import { CUT_ROUNDS, CutModel } from './cut-model.ts';
import { ROUNDS_PER_PURGE } from './cutter.ts';
import { Layered } from './layered.ts';
import { dive } from './lp-rounding.ts';

/** The share of the time that is kept for the dive, if the root's cuts have not ended by then. */
const DIVE_RESERVE = 0.25;

/** Chopra and Tsai 2002, sections 3 and 4.2. */
export const layeredBranchAndCut = anytime(async (tiers, search) => {
  const { limits } = search;
  const lateAt = DIVE_RESERVE * limits.secondsLeft;
  search.offer(priorityTree(tiers, limits));
  const layered = new Layered(tiers, limits);
  const cuts = new CutModel(layered, tiers.graph.nodeCount, search);
  await loadHighs();
  const model = cuts.firstModel();
  const { separate } = cuts;
  const found: ArrayLike<number>[] = [];
  let hasDived = false;

  /** The dive has an LP of its own, which starts from the cuts that are tight at `values`. */
  function diveOnce(values: Float64Array): undefined {
    if (hasDived) return;
    hasDived = true;
    const start = model.clone();
    for (const columns of found.splice(0)) {
      const use = sumAt(values, columns);
      if (use < 1.001) start.terms(columns, 1).atLeast(1);
    }
    dive(cuts, start, search, CUT_ROUNDS);
  }

  branchAndCut(model, search, {
    decode: cuts.decode,
    lazy: [
      (node) => {
        if (limits.secondsLeft < lateAt) diveOnce(node.values);
        separate({
          values: node.values,
          addCut(cut) {
            const row = node.addCut(cut);
            if (row >= 0 && !hasDived) found.push(cut.columns);
            return row;
          },
        });
      },
    ],
    heuristic: ({ values }) => diveOnce(values),
    nodeRounds: CUT_ROUNDS,
    cutAge: ROUNDS_PER_PURGE,
    // A round has few cuts, so it takes many to show that the bound has levelled off.
    tailingOff: { rounds: 4 * CUT_ROUNDS, share: 0.001 },
  });
});
