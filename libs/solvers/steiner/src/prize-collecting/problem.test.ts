import { amounts, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { prizeCollectingSteinerTree } from './problem.ts';
import { bruteForce } from './testing/oracles.ts';

const instances = fc.tuple(amounts, fc.integer({ min: 1, max: 8 })).chain(([amount, size]) => {
  const node = fc.nat(size - 1);
  const prize = fc.array(amount, { maxLength: 2 }).map((parts) => Math.max(0, ...parts));
  return fc.record(
    {
      problem: fc.constant('prize-collecting-steiner-tree'),
      nodes: fc
        .array(prize, { minLength: size, maxLength: size })
        .map((prizes) => prizes.map((prize, id) => ({ id, prize }))),
      edges: fc.array(fc.record({ from: node, to: node, cost: amount }), {
        maxLength: 16,
        size: 'max',
      }),
      root: node,
      terminals: fc.array(node, { maxLength: 3 }),
    },
    { requiredKeys: ['problem', 'nodes', 'edges'] },
  );
});

testProblem(prizeCollectingSteinerTree, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  runs: 40,
  middling: [
    { family: 'random', parameters: { size: 80, customers: 30, density: 3 } },
    { family: 'grid', parameters: { size: 100, customers: 40 } },
    { family: 'hypercube', parameters: { size: 16 } },
    { family: 'geometric', parameters: { size: 60, customers: 15, rooted: true } },
  ],
  large: { family: 'hypercube', parameters: { size: 1024 } },
});
