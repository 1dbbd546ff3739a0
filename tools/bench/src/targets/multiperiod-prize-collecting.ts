import { formatRun } from '../figures.ts';
import type { Job } from '../job.ts';
import { figuresBeside } from '../peers/beside.ts';
import { runJob } from '../run-job.ts';
import type { Target } from '../target.ts';

const problem = 'multiperiod-prize-collecting';

const answered = (name: string, family: string, shape: Record<string, number>): Target => ({
  name,
  problem,
  goal: 'a plan and a bound in 30 s',
  async measure({ peers }) {
    const origin = { problem, family, parameters: { ...shape, periods: 8 } };
    const job: Job = { origin, options: { timeLimit: 30 }, solver: 'bracket' };
    const run = await runJob(job);
    const isAnswered = run.objective !== null && Number(run.bound) > 0;
    return {
      figure: formatRun(run),
      isMet: isAnswered && run.seconds <= 32 && (run.megabytes ?? 0) <= 2048,
      beside: await figuresBeside(peers, [{ job, run }], ([theirs]) => formatRun(theirs)),
    };
  },
});

/** Generated like the sets IG and PUCNU, whose own files are not ours to ship. */
export const targets: Target[] = [
  ...[
    { size: 50, seconds: 20 },
    { size: 100, seconds: 120 },
  ].flatMap(({ size, seconds }) =>
    [1, 2].map((budgetPeriods) => ({
      name: `sparse, ${size} nodes, 2 periods, ${budgetPeriods} to a budget`,
      problem,
      family: 'sparse',
      parameters: { size, budgetPeriods },
      options: { algorithm: 'exact' },
      seconds,
      gap: 0,
    })),
  ),
  answered('like cc12-2nu: 4,096 nodes, 24,576 edges, 8 periods', 'code-covering', {
    size: 12,
    alphabet: 2,
  }),
  answered('like bipa2nu: 3,300 nodes, 18,000 edges, 8 periods', 'bipartite', {
    size: 3000,
    customers: 300,
    degree: 6,
  }),
];
