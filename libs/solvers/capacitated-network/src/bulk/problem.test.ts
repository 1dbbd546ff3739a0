import { testProblem } from '@bracket/harness';
import { buyAtBulk } from './problem.ts';
import { bruteForce, smallDesigns } from './testing/small.ts';

testProblem(buyAtBulk, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: smallDesigns,
  bruteForce,
  runs: 25,
  tolerance: 1e-9,
  middling: [
    { family: 'streets', parameters: { size: 5, facilities: 3, customers: 7, facilityCost: 200 } },
  ],
  large: { family: 'barabasi-albert', parameters: { size: 80 } },
});
