import { amounts, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { loads } from '../insertion/testing/brute-force.ts';
import { generalTrials, guessing, tiny } from '../insertion/testing/trials.ts';
import { incrementalKnapsack as problem } from './problem.ts';
import { bruteForce } from './testing/brute-force.ts';

const multiplier = fc.constantFrom(1, 1, 1, 0, 0.5, 3, 1e-6, 1000);

const instances = fc.tuple(loads, amounts).chain(([{ weight, capacities }, profit]) =>
  fc.record({
    problem: fc.constant(problem.id),
    periods: fc.tuple(
      ...capacities.map((capacity) => fc.record({ capacity: fc.constant(capacity), multiplier })),
    ),
    items: fc.array(fc.record({ profit, weight }), { maxLength: 6, size: 'max' }),
    discountRate: fc.constantFrom(0, 0, 0.05, 20),
  }),
);

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce,
  middling: [
    { family: 'weakly-correlated', parameters: { size: 12, periods: 4 } },
    { family: 'weakly-correlated', parameters: { size: 26, periods: 3 } },
  ],
  large: { family: 'weakly-correlated', parameters: { size: 3000, periods: 10 } },
  tolerance: 2e-9,
  runs: 20,
  algorithms: {
    ...generalTrials,
    mip: tiny,
    'class-dp': tiny,
    'bounded-ptas': tiny,
    'dp-ptas': tiny,
    'disjunctive-ptas': guessing,
  },
});
