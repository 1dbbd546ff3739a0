import type { Job, Measurement } from '../job.ts';
import type { Peer } from './peer.ts';

/** A peer gets so many times our time. Waiting longer would only tell by how much it loses. */
const PEER_PATIENCE = 10;

/** A job, and how we did on it. */
export interface Trial {
  job: Job;
  run: Measurement;
}

/** Repeats our trials with each peer, and gives its figure; an empty one if it cannot take them. */
export async function figuresBeside(
  peers: readonly Peer[],
  trials: readonly Trial[],
  figureOf: (runs: Measurement[]) => string,
): Promise<string[]> {
  const figures: string[] = [];
  for (const peer of peers) {
    const runs: Measurement[] = [];
    for (const { job, run } of trials) {
      const timeLimit = Math.min(job.options.timeLimit, Math.max(2, PEER_PATIENCE * run.seconds));
      const theirs = await peer.run({ ...job, options: { ...job.options, timeLimit } });
      if (theirs) runs.push(theirs);
    }
    figures.push(runs.length > 0 ? figureOf(runs) : '');
  }
  return figures;
}
