import { readdir } from 'node:fs/promises';
import { formatGap, formatRun, heading, row } from './figures.ts';
import type { Job } from './job.ts';
import { figuresBeside } from './peers/beside.ts';
import { runJob } from './run-job.ts';
import type { Settings } from './settings.ts';
import { meets, type SolveTarget, type Target } from './target.ts';

/** Prints each target beside its measured figure. Gives whether all were met. */
export async function runTargets(settings: Settings): Promise<boolean> {
  const { matches, peers } = settings;
  const targets = (await loadTargets()).filter(({ problem, name }) =>
    matches(`${problem ?? ''} ${name}`),
  );
  if (targets.length === 0) throw new Error('no target matches --only');
  console.log(
    heading(['problem', 'target', 'goal', 'measured', 'met', ...peers.map(({ name }) => name)]),
  );
  let met = 0;
  for (const target of targets) {
    const { goal, figure, isMet, beside } =
      'measure' in target
        ? { goal: target.goal, beside: peers.map(() => ''), ...(await target.measure(settings)) }
        : await measureSolve(target, peers);
    console.log(
      row([target.problem ?? '', target.name, goal, figure, isMet ? 'yes' : 'NO', ...beside]),
    );
    if (isMet) met++;
  }
  console.log(`\n${met} of ${targets.length} targets met.`);
  return met === targets.length;
}

export async function loadTargets(): Promise<Target[]> {
  const folder = new URL('./targets/', import.meta.url);
  const targets: Target[] = [];
  for (const file of (await readdir(folder)).sort()) {
    if (!/^[\w-]+\.ts$/.test(file)) continue;
    const module = (await import(new URL(file, folder).href)) as { targets: Target[] };
    targets.push(...module.targets);
  }
  return targets;
}

async function measureSolve(target: SolveTarget, peers: Settings['peers']) {
  const { problem, family, seed, parameters, seconds, gap } = target;
  const options = {
    timeLimit: Math.max(2, 2 * seconds),
    ...(gap ? { epsilon: gap } : {}),
    ...target.options,
  };
  const job: Job = { origin: { problem, family, seed, parameters }, options, solver: 'bracket' };
  const run = await runJob(job);
  const beside = await figuresBeside(peers, [{ job, run }], ([theirs]) => formatRun(theirs));
  const aim = gap === undefined ? 'done' : gap === 0 ? 'optimal' : `gap ${formatGap(gap)}`;
  return {
    goal: `${aim} in ${seconds} s`,
    figure: formatRun(run),
    isMet: meets(run, target),
    beside,
  };
}
