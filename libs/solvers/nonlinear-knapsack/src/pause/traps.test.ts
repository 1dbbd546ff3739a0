import { generateFrom, solveHere } from '@bracket/harness';
import { expect, test } from 'vitest';
import { schedulingWithDowntime as problem, schedulingWithMaintenance } from './problem.ts';

const solve = (fields, options = {}) =>
  solveHere(problem, { problem: problem.id, ...fields }, options);
const jobs = [
  { id: 'a', duration: 2, weight: 3 },
  { id: 'b', duration: 4, weight: 5 },
  { id: 'c', duration: 3, weight: 2 },
];

test('a crossover job restarts after the downtime, or resumes', async () => {
  const fields = { jobs, downtime: { start: 5, end: 8 } };
  const restarted = await solve(fields, { algorithm: 'wspt' });
  expect(restarted.objective).toBe(96);
  expect(restarted.solution.schedule[1]).toEqual({ id: 'b', start: 8, end: 12 });
  const resumed = await solve({ ...fields, resumable: true }, { algorithm: 'wspt' });
  expect(resumed.solution.schedule[1]).toEqual({ id: 'b', start: 2, end: 9 });
});

test('the maintenance starts where the crossover job would', async () => {
  const instance = {
    problem: schedulingWithMaintenance.id,
    maintenance: { duration: 3, deadline: 8 },
    jobs,
  };
  const { solution, objective } = await solveHere(schedulingWithMaintenance, instance);
  expect(objective).toBe(71);
  expect(solution).toMatchObject({ sequence: ['b', 'a', 'c'], maintenanceStart: 4 });
  expect(solution.schedule[1]).toEqual({ id: 'a', start: 7, end: 9 });
});

test.each(['crossover-dp', 'fptas'])('%s answers when no job crosses over', async (algorithm) => {
  const result = await solve(
    { jobs, downtime: { start: 9, end: 20 }, resumable: true },
    { algorithm },
  );
  expect(result).toMatchObject({ status: 'optimal', objective: 54 });
});

test.each([false, true])('0.1 and 0.2 end in time for 0.3 (resumable: %s)', async (resumable) => {
  const tight = [{ duration: 0.1 }, { duration: 0.2 }, { duration: 1 }];
  const result = await solve({ jobs: tight, downtime: { start: 0.3, end: 100 }, resumable });
  expect(result).toMatchObject({ status: 'optimal', objective: 101.4 });
});

test('one unit too many at 1e10 misses the downtime, with values past 2^53', async () => {
  const heavy = [{ duration: 1e10 + 1, weight: 1e9 }];
  const { objective } = await solve({ jobs: heavy, downtime: { start: 1e10, end: 2e10 } });
  expect(objective).toBe((3e10 + 1) * 1e9);
});

test.each([
  ['primal-dp', false, 40],
  ['crossover-dp', true, 18],
])('exact agrees with %s beyond brute force', async (algorithm, resumable, size) => {
  for (let seed = 0; seed < 16; seed++) {
    const family = seed % 2 ? 'uncorrelated' : 'strongly-correlated';
    const instance = generateFrom(problem, {
      family,
      parameters: { size, range: 200, resumable },
      seed,
    });
    if (seed % 4 < 2) instance.downtime.end = instance.downtime.start + seed;
    const { objective } = await solveHere(problem, instance, { algorithm });
    expect(await solveHere(problem, instance)).toMatchObject({ status: 'optimal', objective });
  }
});

test('a downtime that ends before it starts is refused', async () => {
  await expect(solve({ jobs, downtime: { start: 5, end: 3 } })).rejects.toThrow(
    /downtime\.end: 3 is before/,
  );
});
