import type { Target } from '../target.ts';

const problem = 'cardinality-knapsack-front';

export const targets: Target[] = ['conflicting', 'uncorrelated'].flatMap((family) => [
  {
    problem,
    family,
    name: `exact, 200 ${family} items`,
    parameters: { size: 200 },
    options: { algorithm: 'exact' },
    seconds: 10,
    gap: 0,
  },
  {
    problem,
    family,
    name: `fptas at 0.05, 100 ${family} items`,
    parameters: { size: 100, range: 1e6 },
    options: { algorithm: 'fptas', epsilon: 0.05 },
    seconds: 5,
  },
]);
