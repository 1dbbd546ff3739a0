import { testProblem } from '@bracket/harness';
import { robustTwoLevelNetwork } from './problem.ts';
import type { Instance } from './schema.ts';
import { bruteForce, smallInstances } from './testing/small-instances.ts';

testProblem(robustTwoLevelNetwork, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances: smallInstances(),
  bruteForce,
  runs: 20,
  middling: [
    { family: 'geometric', parameters: { size: 11, scenarios: 3, primaryShare: 0.25 } },
    {
      family: 'geometric',
      parameters: { size: 12, scenarios: 3, primaryShare: 0.3, spanning: false },
    },
    { family: 'tree', parameters: { size: 25, scenarios: 4 } },
  ],
  large: { family: 'geometric', parameters: { size: 120 } },
  algorithms: {
    'tree-mip': {
      instances: smallInstances(true),
      large: { family: 'tree', parameters: { size: 400, scenarios: 30 } },
    },
    'branch-and-cut': {
      options: ['combinatorial', 'mixed', 'basic'].map((separation) => ({
        parameters: { separation },
      })),
      runs: 10,
    },
    'compact-flow': { suits: ({ edges }: Instance) => edges.length <= 24 },
  },
});
