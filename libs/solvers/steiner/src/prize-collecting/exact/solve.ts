import { Bounding } from '../dual-ascent/bounding.ts';
import { BranchAndBound } from '../dual-ascent/branch-and-bound.ts';
import type { Goal } from '../goal.ts';
import { growAndPrune } from '../goemans-williamson/goemans-williamson.ts';
import { reduce, reduceLocally } from '../reductions/reduce.ts';
import { Workspace } from '../reductions/workspace.ts';
import type { Stage } from '../stage.ts';
import { Elite } from './elite.ts';
import { presolve } from './presolve.ts';

/** The stalled rounds of presolving before branching. */
const PATIENCE = 2;

/** The first turn of branching, and that of a recombination, as ascents on the whole stage. */
const FIRST_TURN = 60;
const RECOMBINATION_TURN = 30;

/** An ascent can take seconds on a stage of this size, so a tree and a bound are found first. */
const LARGE_STAGE = 100_000;

/** The LP gets a turn once branching has worked on so many arcs, if the goal is near. */
const WORK_BEFORE_CUTS = 1e6;

/** Until it is near, annealing gets so many steps for each arc of the branching's turn. */
const ANNEALING_STEPS = 15;

/** Beyond this size, one LP takes longer than a whole turn of anything else. */
const LARGEST_STAGE_FOR_CUTS = 50_000;

/** A remainder on which branching has stalled, and what branch-and-cut may spend on it. */
export interface Stall {
  stage: Stage;
  goal: Goal;
  maxNodes: number;
  rootRounds: number;
}

/** The whole exact method. It meets the goal whether or not the caller acts on the stalls. */
export function* solve(whole: Stage, goal: Goal): Generator<Stall, void> {
  if (!goal.begin(whole)) return;
  if (whole.size > LARGE_STAGE) growAndPrune(whole, goal);
  let stage = reduceLocally(new Workspace(whole, goal));

  // While no node is required, the trees that hold a promising one are settled, and it is banned.
  while (stage) {
    const rest = presolve(stage, goal, PATIENCE, solveBriefly);
    if (!rest || goal.isMet) break;
    if (rest.stage.required.length > 0) return yield* branch(rest.stage, goal);
    const share = goal.share();
    const rooted = presolve(holding(rest.stage, rest.start, goal), share, PATIENCE, solveBriefly);
    if (rooted) yield* branch(rooted.stage, share);
    const lacking = new Workspace(rest.stage, goal);
    lacking.removeNode(rest.start);
    stage = reduce(lacking);
  }
  goal.prove(Infinity);
}

function holding(stage: Stage, node: number, goal: Goal): Stage | undefined {
  const space = new Workspace(stage, goal);
  space.require(node);
  return reduce(space);
}

/** Turns of growing length for branching, for the heuristics and for the LP. */
function* branch(stage: Stage, goal: Goal): Generator<Stall, void> {
  const tree = new BranchAndBound(stage, goal.random.pick(stage.required), goal);
  const elite = new Elite(stage, goal);
  let worked = 0;
  for (let turn = 1; !goal.isMet; turn *= 2) {
    const work = 2 * turn * FIRST_TURN * stage.size;
    tree.run(work);
    worked += work;
    for (let round = 0; round < turn && goal.bound < goal.cutoff; round++) {
      const bounding = new Bounding(stage, goal, round % 2 ? elite.best : undefined);
      if (goal.bound < goal.cutoff) elite.add(bounding.findTree(elite.local));
      if (round === 0 && worked >= WORK_BEFORE_CUTS && !goal.isNear)
        elite.anneal(ANNEALING_STEPS * work);
      elite.evolve(solveBriefly);
    }
    if (worked < WORK_BEFORE_CUTS || !goal.isNear) continue;
    const rest = presolve(stage, goal, 1)?.stage;
    if (rest && rest.size <= LARGEST_STAGE_FOR_CUTS) {
      yield { stage: rest, goal, maxNodes: 5 * turn, rootRounds: 30 * turn };
    }
  }
}

/** For a recombination, whose bounds concern nobody else. */
function solveBriefly(union: Stage, goal: Goal): void {
  let rest = presolve(reduceLocally(new Workspace(union, goal)), goal, 0);
  if (rest?.stage.required.length === 0 && !goal.isMet) {
    rest = presolve(holding(rest.stage, rest.start, goal), goal, 0);
  }
  if (!rest || goal.isMet) return;
  new BranchAndBound(rest.stage, rest.start, goal).run(2 * RECOMBINATION_TURN * rest.stage.size);
}
