import { testProblem } from '@bracket/harness';
import { cashOptimum } from '../testing/brute-force.ts';
import { cashInstances, sizesOf } from '../testing/instances.ts';
import { cashManagement } from './problem.ts';

testProblem(cashManagement, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: cashInstances,
  bruteForce: cashOptimum,
  ...sizesOf('uniform'),
  runs: 40,
  tolerance: 1e-11,
});
