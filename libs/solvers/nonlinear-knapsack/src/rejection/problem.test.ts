import { Decimal, exactCost } from '@bracket/core';
import { amounts, solveHere, subsetsOf, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maybe, risingFunctions, sumsOf } from '../stream/testing/arbitraries.ts';
import { schedulingWithRejection } from './problem.ts';

const problem = 'scheduling-with-rejection';

function bruteForce({ jobs }) {
  const ordered = [...jobs].sort(
    (a, b) => (a.deadline ?? Infinity) - (b.deadline ?? Infinity) || 0,
  );
  const endOf = (group, at) => Decimal.sum(group.slice(0, at + 1).map((job) => job.duration));
  const costOf = (group, field) =>
    group.reduce((sum, job, at) => sum + exactCost(job[field], endOf(group, at)).toNumber(), 0);
  let best = Infinity;
  for (const accepted of subsetsOf(ordered)) {
    if (accepted.some((job, at) => !endOf(accepted, at).fits(job.deadline ?? Number.MAX_VALUE)))
      continue;
    const rejected = ordered.filter((job) => !accepted.includes(job));
    best = Math.min(best, costOf(accepted, 'cost') + costOf(rejected, 'rejectionCost'));
  }
  return best;
}

testProblem(schedulingWithRejection, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: amounts.chain((duration) => {
    const job = fc.record({
      duration,
      deadline: maybe(sumsOf(duration)),
      cost: maybe(risingFunctions),
      rejectionCost: risingFunctions,
    });
    return fc.record({ problem: fc.constant(problem), jobs: fc.array(job, { maxLength: 6 }) });
  }),
  bruteForce,
  tolerance: 1e-9,
  middling: [{ family: 'quadratic', parameters: { size: 40, range: 300 } }],
  large: { family: 'quadratic', parameters: { size: 1000, range: 1e9 } },
});

test('a job ends after the durations of the accepted jobs before it', async () => {
  const costs = {
    cost: { kind: 'linear', slope: 1 },
    rejectionCost: { kind: 'constant', value: 9 },
  };
  const jobs = [
    { id: 'a', duration: 0.2, deadline: 0.3, ...costs },
    { id: 'b', duration: 0.1, deadline: 0.1, ...costs },
    { id: 'c', duration: 1, deadline: 0.2, ...costs },
  ];
  const { objective, solution } = await solveHere(schedulingWithRejection, { problem, jobs });
  expect(objective).toBe(9.4);
  expect(solution.schedule).toEqual([
    { id: 'b', start: 0, end: 0.1 },
    { id: 'a', start: 0.1, end: 0.3 },
  ]);
});
