import {
  BracketError,
  checkThingCount,
  countThings,
  judge,
  makeRequest,
  parse,
  quote,
  solutionIn,
  type AnyInstance,
  type Problem,
  type Request,
  type Verdict,
  type View,
} from '@bracket/core';
import { getProblem } from './problems.ts';
import type { InstanceOf, ProblemId } from './types.ts';

/** The problem that an unchecked instance names. */
function problemOf(instance: unknown): Problem {
  if (typeof instance !== 'object' || instance === null || Array.isArray(instance)) {
    const reason = `an instance is an object with a "problem" field, not ${quote(instance)}`;
    throw new BracketError('invalid-input', reason);
  }
  if (!('problem' in instance) || typeof instance.problem !== 'string') {
    const reason = 'is missing; give the id of a problem, such as "knapsack"';
    throw new BracketError('invalid-input', reason, { path: ['problem'] });
  }
  checkThingCount(countThings(instance));
  return getProblem(instance.problem);
}

export function checkInstance(instance: unknown): { problem: Problem; instance: AnyInstance } {
  const problem = problemOf(instance);
  return { problem, instance: parse(problem.instance, instance) };
}

/** Checks an instance and its options together, without loading any algorithm. */
export function checkRequest(instance: unknown, options?: unknown): Request {
  return makeRequest(problemOf(instance), instance, options);
}

/**
 * Checks anyone's solution, or a result that holds one. Gives its objective or the first rule that
 * it breaks, and throws only if the instance is at fault.
 */
export function verify<Id extends ProblemId>(
  instance: InstanceOf<Id> & { problem: Id },
  solution: unknown,
): Verdict {
  const checked = checkInstance(instance);
  return judge(checked.problem, checked.instance, solution);
}

/** A valid solution, or a result that holds one, as sentences, tables and a picture's data. */
export function view(instance: unknown, solution: unknown): View {
  const { problem, instance: checked } = checkInstance(instance);
  return problem.view(checked, parse(problem.solution, solutionIn(solution), ['solution']));
}
