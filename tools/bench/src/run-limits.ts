import { MAX_THINGS, type Options } from '@bracket/core';
import {
  DEFAULT_MEMORY_LIMIT,
  describeProblem,
  problems,
  type GenerateOptions,
  type ProblemDescription,
} from '@bracket/engine';
import { formatRun, heading, row } from './figures.ts';
import { runJob } from './run-job.ts';
import { loadTargets } from './run-targets.ts';
import type { Settings } from './settings.ts';

type Sample = GenerateOptions & { problem: string | undefined; options?: Options };

const FACTOR = 10;
const TIME_LIMIT = 2;
/** What the engine promises beyond a time limit. */
const ALLOWED_SECONDS = 1.05 * TIME_LIMIT + 0.5;

/**
 * Gives every algorithm ten times the size of its largest target, or of its problem's smallest if it
 * has none. Gives whether all kept the time limit and the memory cap, and ended in a result or a refusal.
 */
export async function runLimits({ matches }: Settings): Promise<boolean> {
  const all = (await loadTargets()).flatMap((target): Sample[] => {
    if (!('measure' in target)) return [target];
    return target.sample ? [{ problem: target.problem, ...target.sample }] : [];
  });
  console.log(heading(['problem', 'algorithm', 'size', 'measured', 'of which the solve', 'kept']));
  let [kept, count] = [0, 0];
  for (const problem of problems.map(describeProblem)) {
    const sizeOf = ({ family, parameters }: Sample) =>
      Number(parameters?.size ?? sizeField(problem, family).default);
    const targets = all
      .filter((target) => target.problem === problem.id)
      .sort((one, other) => sizeOf(one) - sizeOf(other));
    for (const { name: algorithm } of problem.algorithms) {
      const target =
        targets.findLast(({ options }) => (options?.algorithm ?? 'auto') === algorithm) ??
        targets.at(0);
      if (!matches(`${problem.id} ${algorithm}`)) continue;
      if (!target) throw new Error(`${problem.id} has no target to take its size from`);
      const { family, seed, parameters, options } = target;
      const size = Math.min(
        FACTOR * sizeOf(target),
        sizeField(problem, family).maximum ?? MAX_THINGS,
      );
      const run = await runJob({
        origin: { problem: problem.id, family, seed, parameters: { ...parameters, size } },
        options: {
          ...(options?.algorithm === algorithm && options),
          algorithm,
          timeLimit: TIME_LIMIT,
        },
        solver: 'bracket',
      });
      const { solveMegabytes = 0 } = run;
      const isKept =
        run.status === 'error'
          ? run.isRefusal === true
          : run.seconds <= ALLOWED_SECONDS && solveMegabytes <= DEFAULT_MEMORY_LIMIT;
      const figures = [formatRun(run), `${solveMegabytes.toFixed(0)} MB`];
      console.log(row([problem.id, algorithm, size, ...figures, isKept ? 'yes' : 'NO']));
      [kept, count] = [kept + Number(isKept), count + 1];
    }
  }
  console.log(`\n${kept} of ${count} algorithms kept their limits.`);
  return count > 0 && kept === count;
}

function sizeField({ families }: ProblemDescription, family: string | undefined) {
  const { parameters } = families.find(({ name }) => name === family) ?? families[0];
  return (
    (parameters.properties as Partial<Record<string, { default?: number; maximum?: number }>>)
      .size ?? {}
  );
}
