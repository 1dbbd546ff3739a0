import { greatestOf, positionOfGreatest, positionsUpTo, type Limits } from '@bracket/core';
import type { Scores } from './scores.ts';
import { Tuples } from './tuples.ts';

/** By score: the factor by which it may fall short in the end. 1 keeps it exact. */
export type Losses = readonly number[];

/** Logarithms cannot tell finer buckets apart, so such a score is kept exact. */
const FINEST_LOG_STEP = 1e-9;
/** Leaves room for the rounding of the logarithms. */
const NARROWING = 1 - 1e-4;

/** Algorithm 2 of Bökler, Chimani and Wagner 2022, on buckets for the scores that may lose. */
export function enumerate(
  scores: Scores,
  losses: Losses,
  limits: Limits,
  items: Int32Array = positionsUpTo(scores.size),
): Tuples {
  const { count } = scores;
  const logSteps = losses
    .map((loss) => (NARROWING * Math.log(loss)) / items.length)
    .map((step) => (step < FINEST_LOG_STEP ? 0 : step));
  const tuples = new Tuples(scores, { count: 0, totals: losses.map(() => 0) }, logSteps, limits);
  items.forEach((item, at) => {
    tuples.branch(item, 1, [count - (items.length - 1 - at), count]);
    limits.spend(100);
  });
  return tuples;
}

export function noLosses({ profits }: Scores): Losses {
  return profits.map(() => 1);
}

/** Algorithm 1, with the scheme of Erlebach, Kellerer and Pferschy 2002: every score is rounded. */
export function lossOnAll({ profits }: Scores, epsilon: number): Losses {
  return profits.map(() => 1 + epsilon);
}

/** Algorithm 3: the score with the largest profit stays exact. */
export function lossOnAllButOne({ profits }: Scores, loss: number): Losses {
  const largest = profits.map((values) => greatestOf(values, 0));
  const exact = positionOfGreatest(largest);
  return profits.map((_, score) => (score === exact ? 1 : loss));
}
