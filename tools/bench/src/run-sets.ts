import { getProblem, problems } from '@bracket/engine';
import { resolve } from 'node:path';
import {
  formatGap,
  formatRun,
  formatSeconds,
  gapOf,
  heading,
  mean,
  quantile,
  row,
  shiftedGeometricMean,
} from './figures.ts';
import type { Job, Measurement } from './job.ts';
import { contradiction, paramsOf, readIndex, type Published } from './published.ts';
import { runJob } from './run-job.ts';
import type { Settings } from './settings.ts';
import { runInWarmThread } from './warm-thread.ts';

interface Run extends Measurement {
  solver: string;
  published: Published;
  fault: string | undefined;
}

const OURS = 'bracket';
const ALL = 'all';

/** Solves a folder of published instances. Gives whether every answer of ours was right. */
export async function runSets(folder: string, settings: Settings): Promise<boolean> {
  const chosen = (await readIndex(folder)).filter(({ set, file, params }) =>
    settings.matches(`${set} ${file} ${params}`),
  );
  if (chosen.length === 0) throw new Error('no instance matches --only');
  const isKnown = ({ problem }: Published) => problems.some(({ id }) => id === problem);
  for (const problem of new Set(
    chosen.filter((entry) => !isKnown(entry)).map((entry) => entry.problem),
  )) {
    console.error(`Skipping the instances of ${problem}, which Bracket does not solve.`);
  }

  const runs: Run[] = [];
  for (const published of chosen.filter(isKnown))
    runs.push(...(await runInstance(folder, published, settings)));
  printSummary(runs);
  return runs.every(
    ({ solver, fault, status }) => solver !== OURS || (!fault && status !== 'error'),
  );
}

async function runInstance(
  folder: string,
  published: Published,
  settings: Settings,
): Promise<Run[]> {
  const { problem, file, params } = published;
  const { algorithm, timeLimit } = settings;
  const origin = { problem, file: resolve(folder, file), params: paramsOf(published) };
  const job: Job = { origin, options: { algorithm, timeLimit }, solver: 'bracket' };
  const runs: Run[] = [];
  const ours = { name: OURS, run: settings.isWarm ? runInWarmThread : runJob };
  for (const { name, run } of [ours, ...settings.peers]) {
    const measured = await run(job);
    if (!measured) continue;
    const fault = contradiction(published, getProblem(problem).sense, measured);
    runs.push({ ...measured, solver: name, published, fault });
    const remark = fault
      ? `WRONG: ${fault}`
      : `${measured.objective ?? '-'} (published ${published.best})`;
    console.error(`${file} ${params} ${name}: ${formatRun(measured)}, ${remark}`);
  }
  return runs;
}

const isProved = (run: Run) => run.status === 'optimal' && !run.fault;

function printSummary(runs: Run[]): void {
  const columns = [
    'set',
    'solver',
    'proved',
    'wrong',
    'errors',
    'median time of those proved',
    'slowest',
  ];
  console.log(
    heading([
      ...columns,
      'worst gap',
      'mean excess of the rest',
      'peak memory',
      'our time over its',
    ]),
  );
  const sets = [...new Set(runs.map(({ published }) => published.set))];
  for (const set of sets.length > 1 ? [...sets, ALL] : sets) {
    const inSet = runs.filter(({ published }) => set === ALL || published.set === set);
    const by = (name: string) => inSet.filter(({ solver }) => solver === name);
    for (const solver of new Set(inSet.map((run) => run.solver))) {
      const ratio = solver === OURS ? '' : timeRatio(by(OURS), by(solver));
      console.log(row([set, solver, ...summarise(by(solver)), ratio]));
    }
  }
}

function summarise(runs: Run[]): (string | number)[] {
  const times = runs.filter(isProved).map(({ seconds }) => seconds);
  const open = runs.filter(({ status }) => status === 'feasible');
  const megabytes = Math.max(...runs.map((run) => run.megabytes ?? 0));
  return [
    `${times.length} of ${runs.length}`,
    runs.filter(({ fault }) => fault).length,
    runs.filter(({ status }) => status === 'error').length,
    formatSeconds(quantile(times, 0.5)),
    formatSeconds(quantile(times, 1)),
    formatGap(Math.max(...runs.map(gapOf))),
    open.length > 0 ? `${(100 * mean(open.map(excessOf))).toFixed(2)}%` : '-',
    megabytes > 0 ? `${megabytes.toFixed(0)} MB` : '-',
  ];
}

/** How much worse the objective is than the best known, as a share of that. */
function excessOf({ objective, published }: Run): number {
  const sign = getProblem(published.problem).sense === 'max' ? -1 : 1;
  return sign * (Number(objective) / Number(published.best) - 1);
}

/** Of shifted geometric means, over the instances that both proved. */
function timeRatio(ours: Run[], theirs: Run[]): string {
  const shared = (runs: Run[], others: Run[]) =>
    runs
      .filter(
        (run) =>
          isProved(run) &&
          others.some((other) => other.published === run.published && isProved(other)),
      )
      .map(({ seconds }) => seconds);
  const [own, other] = [shared(ours, theirs), shared(theirs, ours)].map((times) =>
    shiftedGeometricMean(times),
  );
  if (Number.isNaN(own)) return '-';
  return `${formatSeconds(own)} / ${formatSeconds(other)} = ${(own / other).toPrecision(2)}`;
}
