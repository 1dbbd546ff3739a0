import { testProblem } from '@bracket/harness';
import { inventoryOptimum } from '../testing/brute-force.ts';
import { inventoryInstances, sizesOf } from '../testing/instances.ts';
import { stochasticInventory } from './problem.ts';

testProblem(stochasticInventory, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: inventoryInstances,
  bruteForce: inventoryOptimum,
  ...sizesOf('uniform'),
  runs: 40,
  tolerance: 1e-11,
});
