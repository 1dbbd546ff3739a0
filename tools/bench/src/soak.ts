// Runs the harness's soak on every problem, and counts its solves.
import { Command } from 'commander';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { heading, row } from './figures.ts';

/** No solve is given a second, so an instance that lasts this long will never end. */
const HANG_MILLISECONDS = 60_000;

const COUNTS = ['solves', 'huge', 'exact', 'refusals'] as const;

type Report = Record<(typeof COUNTS)[number], number> & { problem: string; faults: string[] };

const program = new Command('npm run soak --')
  .description(
    'Holds every algorithm against brute force and against the others, on new instances.',
  )
  .argument('[path...]', 'only the problems under these paths', ['libs/solvers'])
  .option('--seed <number>', 'decides the instances', '1')
  .option('--seconds <number>', 'for each problem', '15')
  .option('--workers <number>', 'how many problems are soaked at once', '1')
  .parse();
const { seed, seconds, workers } = program.opts<Record<'seed' | 'seconds' | 'workers', string>>();
if (!Number.isInteger(Number(seed)) || !(Number(seconds) > 0))
  program.error('error: --seed takes a whole number, and --seconds one above 0');

const root = fileURLToPath(new URL('../../../', import.meta.url));
const files = (program.processedArgs[0] as string[]).flatMap((path) =>
  (existsSync(join(root, path)) ? readdirSync(join(root, path), { recursive: true }) : [])
    .map((name) => join(path, String(name)))
    .filter((file) => file.endsWith('problem.test.ts')),
);
if (files.length === 0) program.error('error: no problem.test.ts lies under those paths');
const folder = mkdtempSync(join(tmpdir(), 'bracket-soak-'));
const log = join(folder, 'reports');
writeFileSync(log, '');
const vitest = [
  'node_modules/vitest/vitest.mjs',
  'run',
  ...files,
  '--testNamePattern',
  'survives the soak',
  '--reporter',
  'dot',
  // Node's own loader, and one process for many problems, make for several times as many solves.
  '--experimental.viteModuleRunner=false',
  '--no-isolate',
  '--maxWorkers',
  workers,
  '--testTimeout',
  '0',
];
const child = spawn(process.execPath, vitest, {
  cwd: root,
  stdio: 'inherit',
  env: {
    ...process.env,
    HARNESS_SOAK: JSON.stringify({ seed: Number(seed), seconds: Number(seconds), folder }),
  },
});
const watch = setInterval(endHangs, HANG_MILLISECONDS / 4);
const [status] = (await once(child, 'exit')) as [number | null];
clearInterval(watch);
const lines = readFileSync(log, 'utf8').split('\n').filter(Boolean);
rmSync(folder, { recursive: true });
print(lines.map((line) => JSON.parse(line) as Report));
process.exitCode = lines.length > 0 ? (status ?? 1) : 1;

/** Each of vitest's workers keeps its present instance in a file named after its process. */
function endHangs(): void {
  for (const name of readdirSync(folder).filter((own) => own.endsWith('.running'))) {
    const file = join(folder, name);
    const since = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - since < HANG_MILLISECONDS) continue;
    console.error(`A hang on ${readFileSync(file, 'utf8')}`);
    rmSync(file);
    try {
      process.kill(parseInt(name), 'SIGKILL');
    } catch {
      // The worker has crashed, which vitest reports.
    }
  }
}

function print(reports: Report[]): void {
  for (const { problem, faults } of reports)
    for (const fault of faults) console.log(`${problem}: ${fault}\n`);
  console.log(heading(['problem', 'solves', 'huge', 'huge and exact', 'refusals', 'faults']));
  for (const report of reports)
    console.log(row([report.problem, ...COUNTS.map((name) => report[name]), report.faults.length]));
  const [solves, huge, exact, refusals] = COUNTS.map((name) =>
    reports.reduce((sum, report) => sum + report[name], 0),
  );
  console.log(
    `\n${solves} solves of ${reports.length} problems with the seed ${seed}, and ${refusals} refusals. ` +
      `${huge} had numbers of 1e12 or more, and ${exact} of those were checked to the last unit.`,
  );
}
