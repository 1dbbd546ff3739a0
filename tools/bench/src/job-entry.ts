/** A process that does one job, so that its peak memory and its cold start are that job's own. */
import { toErrorBody } from '@bracket/core';
import { SolverThread } from '@bracket/engine';
import { ownPeakMegabytes } from '@bracket/infra/peak-memory';
import { failure, loadInstance, type Job, type Measurement } from './job.ts';

const SAMPLE_MILLISECONDS = 50;

async function measure({ origin, options, solver }: Job): Promise<Measurement> {
  if (solver === 'highs') {
    const { solveWithHighs } = await import('./peers/highs.ts');
    return solveWithHighs(await loadInstance(origin), options);
  }
  const thread = new SolverThread();
  thread.warmUp();
  const json = JSON.stringify(await loadInstance(origin));
  const growthInLast = watchResidentSize();
  const { status, objective, bound, stats } = await thread.solve({ json }, options);
  const { seconds, stop } = stats;
  return { status, objective, bound, seconds, stop, solveMegabytes: growthInLast(seconds) };
}

/** Gives a function that tells by how many megabytes the process grew in the last `seconds`. */
function watchResidentSize(): (seconds: number) => number {
  const samples: { at: number; bytes: number }[] = [];
  const sample = () => samples.push({ at: performance.now(), bytes: process.memoryUsage.rss() });
  setInterval(sample, SAMPLE_MILLISECONDS).unref();
  return (seconds) => {
    sample();
    const since = performance.now() - 1000 * seconds - SAMPLE_MILLISECONDS;
    let [least, growth] = [Infinity, 0];
    for (const { bytes } of samples.filter(({ at }) => at >= since)) {
      least = Math.min(least, bytes);
      growth = Math.max(growth, bytes - least);
    }
    return growth / 2 ** 20;
  };
}

const job = JSON.parse(process.argv[2]) as Job;
const measurement = await measure(job).catch((error: unknown) => {
  const { code, message } = toErrorBody(error);
  return { ...failure(message), isRefusal: code === 'too-large' || code === 'not-applicable' };
});
console.log(JSON.stringify({ ...measurement, megabytes: ownPeakMegabytes() }));
