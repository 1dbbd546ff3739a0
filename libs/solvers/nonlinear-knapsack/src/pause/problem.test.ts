import { Decimal } from '@bracket/core';
import { amounts, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { sumsOf } from '../stream/testing/arbitraries.ts';
import { schedulingWithDowntime, schedulingWithMaintenance } from './problem.ts';
import { downtimeOptimum, maintenanceOptimum } from './testing/brute-force.ts';

const machines = fc
  .tuple(amounts, fc.oneof(amounts, fc.constant(fc.constant(1))))
  .chain(([duration, weight]) =>
    fc.record({
      jobs: fc.array(fc.record({ duration, weight }), { maxLength: 6 }),
      start: sumsOf(duration),
      length: sumsOf(duration),
    }),
  )
  .map((machine) => ({ ...machine, end: Decimal.sum([machine.start, machine.length]).toNumber() }));

const middling = (extra) => [
  { family: 'uncorrelated', parameters: { size: 14, range: 1e5, ...extra } },
  { family: 'strongly-correlated', parameters: { size: 14, range: 1000, ...extra } },
];
const large = (extra) => ({
  family: 'strongly-correlated',
  parameters: { size: 500, range: 1e5, ...extra },
});

testProblem(schedulingWithDowntime, {
  cases: new URL('./testing/downtime-cases.jsonl', import.meta.url),
  instances: fc.tuple(machines, fc.boolean()).map(([{ jobs, start, end }, resumable]) => ({
    problem: 'scheduling-with-downtime',
    downtime: { start, end },
    resumable,
    jobs,
  })),
  bruteForce: downtimeOptimum,
  tolerance: 1e-9,
  middling: [...middling({}), ...middling({ resumable: true })],
  large: large({}),
  algorithms: { 'crossover-dp': { large: large({ resumable: true }) } },
});

testProblem(schedulingWithMaintenance, {
  cases: new URL('./testing/maintenance-cases.jsonl', import.meta.url),
  instances: fc.tuple(machines, fc.nat(9)).map(([{ jobs, start, length, end }, kind]) => ({
    problem: 'scheduling-with-maintenance',
    maintenance: { duration: length, deadline: kind === 0 ? start : end },
    jobs,
  })),
  bruteForce: maintenanceOptimum,
  tolerance: 1e-9,
  middling: middling({}),
  large: large({}),
});
