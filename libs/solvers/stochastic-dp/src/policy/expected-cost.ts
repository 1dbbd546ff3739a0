import { BracketError, counted, reject } from '@bracket/core';
import { follow } from './follow.ts';
import { overestimate } from './overestimate.ts';
import type { Rules } from './rules.ts';
import type { Solution } from './schema.ts';

/** The expected cost of a policy; an upper bound on it if it reaches too many states to follow. */
export function expectedCost(rules: Rules, { policy }: Solution): number {
  if (policy.length !== rules.periods.length) {
    const reason = `has ${counted(policy.length, 'table')} for ${counted(rules.periods.length, 'period')}; give one for each`;
    reject(reason, ['policy']);
  }
  const cost = follow(rules, policy) ?? overestimate(rules, policy);
  if (Number.isFinite(cost)) return cost;
  throw new BracketError('too-large', 'the cost passes 1e308; give the costs in larger units');
}
