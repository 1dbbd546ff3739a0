import { Random, type Problem } from '@bracket/core';
import fc from 'fast-check';
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { generateFrom } from '../solve-here.ts';
import type { Trial } from '../test-problem.ts';
import { copiesOf, withHugeMoney } from './copies.ts';
import { checked, Examiner } from './examiner.ts';

export interface SoakSettings {
  seed: number;
  /** For each problem. */
  seconds: number;
  /** Gets a line in `reports` at the end, and until then the present instance in `PID.running`. */
  folder: string;
}

/** The rest goes to middling instances. */
const SMALL_SHARE = 0.6;

/** Runs every algorithm on new instances until the time is up. */
export async function soak(
  problem: Problem,
  trial: Trial,
  { seed, seconds, folder }: SoakSettings,
): Promise<void> {
  const random = new Random(seed);
  const running = join(folder, `${process.pid}.running`);
  const onInstance = (instance: unknown) => writeFileSync(running, JSON.stringify(instance));
  const examiner = new Examiner(problem, trial, { random, onInstance });
  const startedAt = performance.now();
  const isBefore = (share: number) => performance.now() < startedAt + 1000 * share * seconds;
  try {
    while (isBefore(SMALL_SHARE))
      await examiner.againstBruteForce(smallInstance(problem, trial, random));
    do {
      const recipe = { ...random.pick(trial.middling), seed: random.integer(0, 2 ** 30) };
      await examiner.againstEachOther(copiesOf(generateFrom(problem, recipe), random), random);
    } while (isBefore(1));
  } finally {
    rmSync(running, { force: true });
    const report = { problem: problem.id, ...examiner.tally, faults: examiner.faults };
    appendFileSync(join(folder, 'reports'), `${JSON.stringify(report)}\n`);
  }
  expect(examiner.faults.length, 'the kinds of fault').toBe(0);
}

function smallInstance(problem: Problem, { instances, algorithms = {} }: Trial, random: Random) {
  const own = Object.values(algorithms).flatMap((algorithm) => algorithm.instances ?? []);
  const source = own.length > 0 && random.chance(0.3) ? random.pick(own) : instances;
  for (;;) {
    const [drawn] = fc.sample(fc.noBias(source), { seed: random.integer(0, 2 ** 30), numRuns: 1 });
    const instance = random.chance(0.3) ? withHugeMoney(drawn, random) : drawn;
    if (checked(problem, instance)) return instance;
  }
}
