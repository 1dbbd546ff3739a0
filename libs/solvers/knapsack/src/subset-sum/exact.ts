import { gcdOf, positionsUpTo, risingOrder, Search, sumAt, sumOf, valuesAt } from '@bracket/core';
import { NestedSearch } from '../nested-search.ts';
import type { Selection } from '../zero-one/knapsack.ts';
import { openGreedily } from './greedy.ts';
import { MOST_ITEMS_TO_MEET } from './meet-in-the-middle.ts';
import { nearDivisor, type NearDivisor } from './near-divisor.ts';
import { PerfectFill } from './perfect-fill.ts';
import { cheapestProof } from './proofs.ts';
import { residueBound } from './residue-bound.ts';
import type { SubsetSum } from './subset-sum.ts';

/** The fill may take this share of the steps of the proof that it could spare us, within limits. */
const FILL = { share: 0.25, firstSteps: 1e6, mostSteps: 2e9 };

/** The share of all weight up to which the items to leave out are looked for first. */
const MOST_EXCESS = 0.1;

/** Each subset of the exceptions to a divisor costs a solve of its own. */
const MOST_EXCEPTIONS_TO_BRANCH = 3;

/**
 * Bounds from counting and divisibility, a search for items that meet them, and failing that the
 * cheapest method of proof. With a target gap, the approximation scheme is one of those methods.
 */
export function exact(problem: SubsetSum, search: Search<Selection>): void {
  solve(problem, search, { mayBranch: true });
}

function solve(
  problem: SubsetSum,
  search: Search<Selection>,
  { mayBranch }: { mayBranch: boolean },
): void {
  const opening = openGreedily(problem, search);
  if (search.shouldStop()) return;
  const { reduced, nested } = inLowestTerms(problem, opening.byFallingMax.toReversed(), search);
  const near = nearDivisor(reduced, search.limits);
  const residue = residueBound(reduced);
  nested.proveBound(Math.min(near?.bound ?? Infinity, residue?.bound ?? Infinity));
  if (nested.shouldStop()) return;

  const fill = new PerfectFill(reduced.weights, nested);
  const isMany = reduced.weights.length > MOST_ITEMS_TO_MEET;
  if (isMany) fill.runUntil(Math.max(FILL.firstSteps, 50 * reduced.weights.length));
  if (nested.shouldStop()) return;
  if (isMany && mayBranch && near && near.exceptions.length <= MOST_EXCEPTIONS_TO_BRANCH) {
    branchOnExceptions(reduced, near, nested);
    return;
  }

  const proof = cheapestProof(reduced, nested, opening, search);
  const fillSteps = Math.min(FILL.share * proof.steps, FILL.mostSteps);
  leaveOutExcess(reduced.weights, nested, FILL.share * fillSteps);
  if (residue) {
    const counts = { least: residue.count, most: residue.count };
    new PerfectFill(reduced.weights, nested, counts).runUntil(FILL.share * fillSteps);
  }
  fill.runUntil(fillSteps);
  if (!nested.shouldStop()) proof.run();
}

/** Sorted, divided by the weights' common divisor, and with the bound so far as its capacity. */
function inLowestTerms({ weights }: SubsetSum, rising: Int32Array, search: Search<Selection>) {
  const divisor = gcdOf(weights);
  const reduced = {
    weights: valuesAt(weights, rising).map((weight) => weight / divisor),
    capacity: Math.floor(search.bound / divisor),
  };
  const nested = new NestedSearch(search, {
    objective: (selection) => sumAt(reduced.weights, selection),
    lift: (selection) => selection.map((at) => rising[at]),
    liftBound: (bound) => bound * divisor,
  });
  nested.proveBound(reduced.capacity);
  return { reduced, nested };
}

/** When nearly all items fit, it is easier to find the few that add up to the excess. */
function leaveOutExcess(weights: Float64Array, search: Search<Selection>, steps: number): void {
  const total = sumOf(weights);
  const excess = total - search.bound;
  if (excess > MOST_EXCESS * total || !Number.isSafeInteger(total)) return;
  const objective = (selection: Selection) => sumAt(weights, selection);
  const { limits, random } = search;
  const leftOut = new Search({ sense: 'max', isWhole: true, objective, limits, random });
  leftOut.proveBound(excess);
  new PerfectFill(weights, leftOut).runUntil(steps);
  if (!leftOut.isClosed) return;
  const isLeftOut = new Set(leftOut.best);
  search.offer(positionsUpTo(weights.length).filter((item) => !isLeftOut.has(item)));
}

/** Once the exceptions are decided, the other weights have a common divisor to take out. */
function branchOnExceptions(
  { weights, capacity }: SubsetSum,
  { exceptions, subset, bounds }: NearDivisor,
  search: Search<Selection>,
): void {
  let proved = 0;
  for (const index of risingOrder(bounds, search.limits).reverse()) {
    if (search.shouldStop() || !search.improves(bounds[index])) {
      proved = Math.max(proved, bounds[index]);
      break;
    }
    const taken = subset(index);
    const load = sumAt(weights, taken);
    const free = positionsUpTo(weights.length).filter(
      (item) => weights[item] <= capacity - load && !exceptions.includes(item),
    );
    const rest = { weights: valuesAt(weights, free), capacity: capacity - load };
    const nested = new NestedSearch(search, {
      objective: (selection) => sumAt(rest.weights, selection),
      lift: (selection) => Int32Array.from([...taken, ...selection.map((at) => free[at])]),
    });
    solve(rest, nested, { mayBranch: false });
    proved = Math.max(proved, load + nested.bound);
  }
  search.proveRemainder(proved);
}
