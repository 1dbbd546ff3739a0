import { formatSeconds, gapOf, mean } from '../figures.ts';
import type { Measurement } from '../job.ts';
import { figuresBeside, type Trial } from '../peers/beside.ts';
import { jobsOf, medianProof, peakMegabytes } from '../proof-series.ts';
import { runJob } from '../run-job.ts';
import type { Target } from '../target.ts';

const problem = 'robust-two-level-network';
const GAP = 0.05;
const SECONDS = 120;

/** A run ends early at this gap, so the mean is if anything above that of full runs. */
const SMALLEST_GAP = 0.04;

/** Half of the paper's 16 pairs of beta and epsilon, with each value of either twice. */
const PRICES = [
  [0.5, 0.5],
  [1, 2],
  [2, 3],
  [3, 1],
  [0.5, 3],
  [1, 1],
  [2, 2],
  [3, 0.5],
];

const classG = (size: number, scenarios: number) => ({
  name: `class G, ${size} nodes, ${scenarios} scenarios`,
  problem,
  instances: PRICES.map(([upgrade, surcharge]) => ({
    family: 'geometric',
    parameters: { size, scenarios, upgrade, surcharge },
  })),
});

const large = classG(250, 30);

export const targets: Target[] = [
  medianProof(classG(50, 10), 30),
  {
    name: large.name,
    problem,
    goal: `a mean gap of ${100 * GAP}% in ${SECONDS} s`,
    sample: large.instances[0],
    async measure({ peers }) {
      const trials: Trial[] = [];
      for (const job of jobsOf(large, { timeLimit: SECONDS, epsilon: SMALLEST_GAP }))
        trials.push({ job, run: await runJob(job) });
      const runs = trials.map(({ run }) => run);
      return {
        figure: gapsIn(runs),
        isMet: mean(runs.map(gapOf)) <= GAP && peakMegabytes(runs) <= 2048,
        beside: await figuresBeside(peers, trials, gapsIn),
      };
    },
  },
];

function gapsIn(runs: Measurement[]): string {
  const gaps = runs.map(gapOf).filter(Number.isFinite);
  const error = runs.find((run) => run.error)?.error;
  return [
    `${gaps.length} of ${runs.length} with a plan and a bound`,
    ...(gaps.length > 0 ? [`mean gap ${(100 * mean(gaps)).toFixed(2)}%`] : []),
    `longest ${formatSeconds(Math.max(...runs.map(({ seconds }) => seconds)))}`,
    error === undefined ? `${peakMegabytes(runs)} MB` : `error: ${error}`,
  ].join(', ');
}
