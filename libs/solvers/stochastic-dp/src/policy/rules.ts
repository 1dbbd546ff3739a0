import { BracketError, reject } from '@bracket/core';

/** A problem's definition, as the verifier reads it. */
export interface Rules {
  initialState: number;
  periods: PeriodRules[];
  terminalCost: (state: number) => number;
}

export interface PeriodRules {
  /** Those that can happen. The probabilities add up to 1. */
  outcomes: Outcome[];
  /** The expected cost of taking `action` in `state`, without `arrivalCost`. */
  cost: (state: number, action: number) => number;
  arrivalCost: (nextState: number) => number;
  /** The limit that the action breaks, if any, in words that complete "the policy ...". */
  fault: (state: number, action: number) => string | undefined;
}

export interface Outcome {
  probability: number;
  stateFactor: number;
  actionFactor: number;
  shift: number;
}

/** Drops what cannot happen, and scales the rest to a total of 1. */
export function possible<Entry extends { probability: number }>(entries: Entry[]): Entry[] {
  let total = 0;
  for (const { probability } of entries) total += probability;
  return entries
    .filter(({ probability }) => probability > 0)
    .map((entry) => ({ ...entry, probability: entry.probability / total }));
}

export function checkAction(
  rules: PeriodRules,
  period: number,
  state: number,
  action: number,
): void {
  const fault = rules.fault(state, action);
  if (fault)
    reject(`in period ${period + 1} and state ${state}, the policy ${fault}`, ['policy', period]);
}

export function rejectUncovered(period: number, state: number): never {
  const reason = `the state ${state} can occur in period ${period + 1}, but lies outside its table; extend the table`;
  reject(reason, ['policy', period]);
}

export function checkCountable(state: number): number {
  if (Number.isSafeInteger(state)) return state;
  throw new BracketError(
    'too-large',
    'the policy leads to a state past 2^53; give the quantities in larger units',
  );
}
