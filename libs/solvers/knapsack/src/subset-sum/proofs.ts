import { Search, sumAt, type Limits } from '@bracket/core';
import { applyScheme, schemeSteps } from '../interval/fptas/fptas.ts';
import type { Opening } from '../interval/opening.ts';
import { twoLists } from '../interval/two-lists.ts';
import { NestedSearch } from '../nested-search.ts';
import type { Selection } from '../zero-one/knapsack.ts';
import { bundle } from './bundles.ts';
import { solveByBits, tableFor } from './dp.ts';
import { enumerationSteps } from './effort.ts';
import { meetInTheMiddle, MOST_ITEMS_TO_MEET } from './meet-in-the-middle.ts';
import { asIntervals, type SubsetSum } from './subset-sum.ts';

/** A table that needs more than about a minute is no better than lists, which improve as they go. */
const MOST_TABLE_STEPS = 5e10;

interface Proof {
  steps: number;
  run: () => void;
}

export function cheapestProof(
  reduced: SubsetSum,
  reducedSearch: Search<Selection>,
  opening: Opening,
  search: Search<Selection>,
): Proof {
  const { bundled, untie } = bundle(reduced);
  const nested = new NestedSearch(reducedSearch, {
    objective: (selection) => sumAt(bundled.weights, selection),
    lift: untie,
    liftBound: (bound) => bound,
  });
  nested.proveBound(reducedSearch.bound);
  const { targetGap, limits } = search;
  const proofs: Proof[] = [
    {
      steps: enumerationSteps(bundled.weights.length, opening.mostItems),
      run: () => enumerate(bundled, nested),
    },
    { steps: tableSteps(bundled, limits), run: () => solveByBits(bundled, nested) },
    {
      steps: targetGap > 0 ? schemeSteps(opening, targetGap) : Infinity,
      run: () => applyScheme(opening, targetGap, search),
    },
  ];
  return proofs.reduce((cheapest, proof) => (proof.steps < cheapest.steps ? proof : cheapest));
}

function tableSteps(problem: SubsetSum, limits: Limits): number {
  const { bytes } = tableFor(problem);
  // The table's two bitsets have a word for every 8 of its bytes, and finding the items doubles it.
  const steps = (problem.weights.length * bytes) / 4;
  return steps <= MOST_TABLE_STEPS && limits.hasRoomFor(bytes) ? steps : Infinity;
}

function enumerate(problem: SubsetSum, search: Search<Selection>): void {
  const { weights, capacity } = problem;
  if (weights.length > MOST_ITEMS_TO_MEET) {
    twoLists(asIntervals(problem), search);
    return;
  }
  const best = meetInTheMiddle(weights, [...weights.keys()], capacity, search.limits);
  search.offer(Int32Array.from(best));
  search.proveOptimal();
}
