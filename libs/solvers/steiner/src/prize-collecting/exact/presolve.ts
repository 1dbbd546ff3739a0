import { Bounding } from '../dual-ascent/bounding.ts';
import { BranchAndBound } from '../dual-ascent/branch-and-bound.ts';
import type { Goal } from '../goal.ts';
import { reduce, reduceLocally } from '../reductions/reduce.ts';
import { Workspace } from '../reductions/workspace.ts';
import type { Stage } from '../stage.ts';
import { Elite, type Subsolver } from './elite.ts';
import { subsetDp, subsetDpSteps } from './subset-dp.ts';

/** A round has stalled if it leaves more than this share of the stage. */
const WORTHWHILE = 0.9;

/** The subset DP runs at once below the first number of steps, and after a stall below the second. */
const TRIVIAL_DP_STEPS = 2e4;
const STALLED_DP_STEPS = 2e7;

/** Ascents in a round, by the stalls before it. Each has its own root, and the best tree for a guide. */
const ASCENTS = [1, 3, 4];

/** A stalled round anneals for so many steps for each node and edge, unless branching is quicker. */
const ANNEALING_STEPS = 3000;
const SMALLEST_TO_ANNEAL = 3000;

/** A smaller stage first gets this much branching, in arcs for each node and edge. It often suffices. */
const TRIAL_BRANCHING = 60;

export interface Presolved {
  stage: Stage;
  /** The most promising root. */
  start: number;
}

/**
 * Alternates ascents, heuristics and reductions until more than `patience` rounds in a row have
 * stalled. Gives nothing once the goal is met.
 */
export function presolve(
  first: Stage | undefined,
  goal: Goal,
  patience: number,
  subsolver?: Subsolver,
): Presolved | undefined {
  let stalls = 0;
  for (let stage = first; stage && !goal.isMet;) {
    if (subsetDpSteps(stage) < (stalls > 0 ? STALLED_DP_STEPS : TRIVIAL_DP_STEPS)) {
      subsetDp(stage, goal);
      break;
    }
    const isRooted = stage.required.length > 0;
    if (subsolver && stalls === 1 && isRooted && stage.size <= SMALLEST_TO_ANNEAL) {
      const root = goal.random.pick(stage.required);
      new BranchAndBound(stage, root, goal).run(TRIAL_BRANCHING * stage.size);
      if (goal.bound >= goal.cutoff) break;
    }
    const elite = new Elite(stage, goal);
    const boundings: Bounding[] = [];
    while (boundings.length < ASCENTS[Math.min(stalls, 2)]) {
      const bounding = new Bounding(stage, goal, elite.best);
      if (goal.bound < goal.cutoff) elite.add(bounding.findTree(elite.local));
      if (goal.bound >= goal.cutoff) return undefined;
      boundings.push(bounding);
    }
    if (subsolver && stalls > 0) {
      if (!goal.isNear && stage.size > SMALLEST_TO_ANNEAL)
        elite.anneal(ANNEALING_STEPS * stage.size);
      elite.recombine(subsolver);
      elite.evolve(subsolver);
      if (goal.bound >= goal.cutoff) return undefined;
    }
    const space = new Workspace(stage, goal);
    for (const bounding of boundings) bounding.eliminateFrom(space);
    const next = stalls > 0 ? reduce(space) : reduceLocally(space);
    const hasShrunk = !next || next.size < WORTHWHILE * stage.size;
    const hasGainedRoot = !isRooted && Number(next?.required.length) > 0;
    stalls = hasShrunk || hasGainedRoot ? 0 : stalls + 1;
    if (stalls > (isRooted ? patience : 0) && next)
      return { stage: next, start: startOf(next, goal) };
    stage = next;
  }
  goal.prove(Infinity);
  return undefined;
}

function startOf(stage: Stage, goal: Goal): number {
  return stage.required.at(0) ?? new Bounding(stage, goal).start;
}
