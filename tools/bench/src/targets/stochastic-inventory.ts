import { errorTable, largestClass } from '../stochastic-targets.ts';
import type { Target } from '../target.ts';

const problem = 'stochastic-inventory';

export const targets: Target[] = [
  ...largestClass(problem),
  {
    name: 'T = 52, M = 1,000,000, N = 20, d = 2',
    problem,
    parameters: { size: 52, range: 1_000_000, outcomes: 20, exponent: 2 },
    options: { epsilon: 0.01 },
    seconds: 5,
    gap: 0.01,
  },
  // Each instance more of every class costs three minutes.
  ...errorTable(problem, 1),
];
