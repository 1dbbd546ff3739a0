import { toErrorBody } from '@bracket/core';
import { SolverThread } from '@bracket/engine';
import { failure, loadInstance, type Job, type Measurement } from './job.ts';

const thread = new SolverThread();

/** Solves with the code that earlier jobs have left compiled. Their garbage hides its memory. */
export async function runInWarmThread({ origin, options }: Job): Promise<Measurement> {
  try {
    const json = JSON.stringify(await loadInstance(origin));
    const { status, objective, bound, stats } = await thread.solve({ json }, options);
    return { status, objective, bound, seconds: stats.seconds, stop: stats.stop };
  } catch (error) {
    return failure(toErrorBody(error).message);
  }
}
