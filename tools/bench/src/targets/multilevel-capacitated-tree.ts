import { mean } from '../figures.ts';
import type { Job, Measurement } from '../job.ts';
import { figuresBeside, type Trial } from '../peers/beside.ts';
import { runJob } from '../run-job.ts';
import type { Target } from '../target.ts';

const problem = 'multilevel-capacitated-tree';
const SEEDS = 20;

/** The goal allows 30 s, which would make these rows take half an hour. */
const SECONDS = 4;

/** The goal is for the first. The paper's heuristics run to their end. */
const SOLVERS = [
  { algorithm: 'auto', timeLimit: SECONDS },
  { algorithm: 'savings', timeLimit: 120 },
  { algorithm: 'local-search', timeLimit: 120 },
];

const proof = (size: number, root: string, seconds: number): Target => ({
  name: `exact, ${size} terminals, root: ${root}`,
  problem,
  family: 'square',
  parameters: { size, root },
  options: { algorithm: 'exact' },
  seconds,
  gap: 0,
});

/** `published` is the excess of the paper's local search, in percent. */
const excess = (root: string, published: number): Target => ({
  name: `150 terminals, root: ${root}, ${SEEDS} seeds`,
  problem,
  goal: `in ${SECONDS} s, under ${published}% above the escf LP`,
  async measure({ peers }) {
    const bounds: number[] = [];
    const trials = SOLVERS.map((): Trial[] => []);
    for (let seed = 0; seed < SEEDS; seed++) {
      const origin = { problem, family: 'square', parameters: { size: 150, root }, seed };
      const relaxed = { algorithm: 'escf', parameters: { lpOnly: true }, timeLimit: 120 };
      bounds.push(Number((await runJob({ origin, options: relaxed, solver: 'bracket' })).bound));
      for (const [at, options] of SOLVERS.entries()) {
        const job: Job = { origin, options, solver: 'bracket' };
        trials[at].push({ job, run: await runJob(job) });
      }
    }
    const excessesOf = (runs: Measurement[]) =>
      runs.map(({ objective }, seed) => 100 * ((objective ?? Infinity) / bounds[seed] - 1));
    const means = trials.map((own) => mean(excessesOf(own.map(({ run }) => run))));
    const figures = SOLVERS.map(({ algorithm }, at) => `${algorithm} ${means[at].toFixed(2)}%`);
    const beside = await figuresBeside(peers, trials[0], (runs) => {
      const known = excessesOf(runs).filter(Number.isFinite);
      const planned = `${known.length} of ${runs.length} with a plan`;
      return known.length > 0 ? `${planned}, ${mean(known).toFixed(2)}%` : planned;
    });
    return { figure: figures.join(', '), isMet: means[0] < published, beside };
  },
});

export const targets: Target[] = [
  ...['center', 'edge', 'random'].map((root) => proof(30, root, 60)),
  proof(50, 'center', 120),
  excess('center', 5.51),
  excess('edge', 3.24),
  excess('random', 4.37),
];
