import { formatSeconds, quantile } from './figures.ts';
import type { Job, Measurement } from './job.ts';
import type { Peer } from './peers/peer.ts';
import { runJob } from './run-job.ts';
import type { MeasuredTarget } from './target.ts';

export interface Series {
  name: string;
  problem: string;
  instances: { family: string; parameters: Record<string, unknown> }[];
}

/** The instances with the seeds 1, 2, ... */
export function jobsOf({ problem, instances }: Series, options: Job['options']): Job[] {
  return instances.map((instance, at) => ({
    origin: { problem, ...instance, seed: at + 1 },
    options,
    solver: 'bracket',
  }));
}

/** Solves each instance in a process of its own. */
async function runSeries(
  series: Series,
  options: Job['options'],
  solve: Peer['run'] = runJob,
): Promise<Measurement[]> {
  const runs: Measurement[] = [];
  for (const job of jobsOf(series, options)) {
    const run = await solve(job);
    if (run) runs.push(run);
  }
  return runs;
}

export function peakMegabytes(runs: readonly Measurement[]): number {
  return Math.round(Math.max(...runs.map(({ megabytes = 0 }) => megabytes)));
}

/** Proofs of optimality in a median of `median` seconds, and nine in ten within `most` if given. */
export function medianProof(series: Series, median: number, most?: number): MeasuredTarget {
  return {
    name: series.name,
    problem: series.problem,
    goal: `optimal in a median of ${median} s${most ? `, nine in ten within ${most} s` : ''}`,
    async measure({ peers }) {
      const options = { timeLimit: most ?? Math.max(5, 2 * median) };
      const { figure, middle, late, megabytes } = proofsIn(await runSeries(series, options));
      const beside: string[] = [];
      for (const peer of peers) {
        const theirs = await runSeries(series, options, peer.run);
        beside.push(theirs.length > 0 ? proofsIn(theirs).figure : '');
      }
      const isMet = middle <= median && late <= (most ?? Infinity) && megabytes <= 2048;
      return { figure, isMet, beside };
    },
  };
}

function proofsIn(runs: readonly Measurement[]) {
  const times = runs.map(({ status, seconds }) => (status === 'optimal' ? seconds : Infinity));
  const [middle, late] = [0.5, 0.9].map((share) => quantile(times, share));
  const proved = `${times.filter(Number.isFinite).length} of ${runs.length} optimal`;
  const megabytes = peakMegabytes(runs);
  const figure = `${proved}, median ${formatSeconds(middle)}, nine in ten ${formatSeconds(late)}, ${megabytes} MB`;
  return { figure, middle, late, megabytes };
}
