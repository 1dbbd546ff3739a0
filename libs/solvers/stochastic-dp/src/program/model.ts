import { BracketError, REAL_SCALE, type Model } from '@bracket/core';
import type { Curve } from '../approximation/minimize.ts';
import { follow } from '../policy/follow.ts';
import type { Rules } from '../policy/rules.ts';
import type { Solution } from '../policy/schema.ts';
import { layOut } from './lay-out.ts';
import type { Period, Plan, Program, Range } from './program.ts';

export type PolicyModel = Model<Program, Plan, Solution>;

/** Leaves room to add costs up and to multiply them by a distance. */
const LARGEST_COST = 1e250;

export function modelOf(
  rules: Rules,
  periods: Period[],
  terminalCost: Curve = () => 0,
): PolicyModel {
  const stages = layOut(rules.initialState, periods);
  stages?.forEach((stage, at) => {
    const fits = (cost: Curve, range: Range) => range.every((end) => cost(end) <= LARGEST_COST);
    const isCountable =
      fits(stage.stateCost, stage.states) &&
      fits(stage.actionCost, stage.actions) &&
      fits(stage.nextStateCost, stage.nextStates) &&
      (at + 1 < stages.length || fits(terminalCost, stage.nextStates));
    if (isCountable) return;
    const reason =
      'a cost can pass 1e250 here; give the costs in larger units, or lower the exponent';
    throw new BracketError('too-large', reason, { path: ['periods', at] });
  });
  return {
    data: { stages, terminalCost, isFollowed: (policy) => follow(rules, policy) !== undefined },
    scale: REAL_SCALE,
    bound: 0,
    objective: (plan) => plan.value,
    toSolution: ({ policy }) => ({ policy }),
    // A backward recursion has no use for an earlier policy. The engine keeps it if it is better.
    toPlan: () => undefined,
  };
}
