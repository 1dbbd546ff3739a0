import type { Method, Search } from '@bracket/core';
import type { SetBuilder } from '../approximation/approximation-set.ts';
import { bisectionSet } from '../approximation/bisection-set.ts';
import { convexSet } from '../approximation/convex-set.ts';
import { slopeSet } from '../approximation/slope-set.ts';
import { stepSet } from '../approximation/step-set.ts';
import { FOLLOWING_STEPS, STEPS_PER_STATE } from '../policy/follow.ts';
import { sizeOf, type Plan, type Program, type Stage } from '../program/program.ts';
import { approximateRecursion } from './approximate-recursion.ts';
import { merging } from './merge.ts';
import { recursion, searchEachState, type Decide } from './recursion.ts';

/** Up to this size any method ends within milliseconds, and needs no rough policy before it. */
const INSTANT_STEPS = 1e6;

/** What one period may lose in the rough policy, as a logarithm. */
const ROUGH_LOSS = 0.05;

/** The widest range that `exact` tabulates: 40 MB for each table. */
const WIDEST_TABLE = 5e6;

/** So many actions take no time to tabulate. */
const FEW_ACTIONS = 10_000;

/** From this gap on, approximating is faster than the full recursion. */
const LOOSE_GAP = 1e-3;

/** Each round of refinement takes about the root of this many times as long as the last. */
const SHRINK = 20;

/** Well inside the relative 1e-9 that `optimal` means for an expected cost. */
const FINEST_EPSILON = 4e-10;

/** A feasible program, and the ways to work on it. */
class Planner {
  readonly steps: number;
  readonly stages: Stage[];
  readonly #program: Program;
  readonly #search: Search<Plan>;

  constructor(program: Program, stages: Stage[], search: Search<Plan>) {
    this.stages = stages;
    this.#program = program;
    this.#search = search;
    this.steps = stages.reduce((sum, { states, nextStates, moves }) => {
      const outcomes = moves.reduce((count, move) => count + move.shifts.length, 0);
      return sum + Math.max(sizeOf(states), sizeOf(nextStates)) * (outcomes + STEPS_PER_STATE);
    }, 0);
  }

  approximate(logRatio: number, build: SetBuilder): Plan {
    const { terminalCost } = this.#program;
    const found = approximateRecursion(
      this.stages,
      terminalCost,
      logRatio,
      build,
      this.#search.limits,
    );
    this.#report(found, found.bound);
    return found;
  }

  recurse(decide: Decide, limits = this.#search.limits): void {
    const plan = recursion(this.stages, this.#program.terminalCost, decide, limits);
    this.#report(plan, plan.value);
  }

  #report(plan: Plan, bound: number): void {
    const search = this.#search;
    if (search.improves(plan.value)) {
      const isExact = this.steps <= FOLLOWING_STEPS || this.#program.isFollowed(plan.policy);
      search.figures.objectiveIs = isExact ? 'expected cost' : 'upper bound';
      search.offer(plan);
    }
    search.proveBound(bound);
  }
}

/** Settles infeasibility and finds a rough policy, then hands over to `work`. */
function planning(work: (planner: Planner, search: Search<Plan>) => void): Method<Program, Plan> {
  return (program, search) => {
    if (!program.stages) {
      search.proveInfeasible();
      return;
    }
    const planner = new Planner(program, program.stages, search);
    if (planner.steps > INSTANT_STEPS)
      planner.approximate(ROUGH_LOSS * program.stages.length, bisectionSet);
    work(planner, search);
  };
}

function scheme(build: SetBuilder) {
  return planning((planner, search) => {
    const { value, policy } = planner.approximate(Math.log1p(search.epsilon), build);
    search.figures.approximateValue = value;
    search.figures.points = policy.reduce((sum, table) => sum + table.length, 0);
  });
}

/** Actions are tabulated too, and may far outnumber the states if they move nothing. */
function isNarrow({ states, actions, nextStates }: Stage): boolean {
  const widest = Math.max(sizeOf(states), sizeOf(nextStates));
  return widest <= WIDEST_TABLE && sizeOf(actions) <= Math.max(FEW_ACTIONS, 2 * widest);
}

export const fptasStep = scheme(stepSet);
export const fptasSlope = scheme(slopeSet);
export const fptas = scheme(convexSet);

export const dp = planning((planner) => planner.recurse(searchEachState));

/**
 * `auto` and `exact`: the full recursion where the verifier can follow its policy, and otherwise ever
 * finer sets. With piecewise-linear costs these end as the breakpoints, whatever the range.
 */
export const fastest = planning((planner, search) => {
  const { targetGap } = search;
  const isSmall = planner.steps <= INSTANT_STEPS;
  if (!isSmall && search.shouldStop()) return;
  const fitsTables = planner.steps <= FOLLOWING_STEPS && planner.stages.every(isNarrow);
  if (fitsTables && (isSmall || targetGap < LOOSE_GAP))
    search.limits.attempt((limits) => planner.recurse(merging(), limits));

  const finest = Math.max(targetGap, FINEST_EPSILON);
  for (let epsilon = 1; epsilon > finest && !search.shouldStop();) {
    epsilon = Math.max(finest, epsilon / SHRINK);
    planner.approximate(Math.log1p(epsilon), bisectionSet);
  }
});
