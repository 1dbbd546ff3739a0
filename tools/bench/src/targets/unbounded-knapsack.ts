import type { Target } from '../target.ts';

const problem = 'unbounded-knapsack';

export const targets: Target[] = [
  {
    name: 'fptas at 0.01 with no shortcut, 100,000 items of all scales',
    problem,
    family: 'all-scales',
    parameters: { size: 100_000, lightest: 2e6, range: 1e9, capacity: 1e9 },
    options: { algorithm: 'fptas', epsilon: 0.01, parameters: { shortcut: false } },
    seconds: 5,
  },
  ...['strongly-correlated', 'inverse-strongly-correlated'].map((family) => ({
    name: `${family}, 10,000 items, capacity 1e12`,
    problem,
    family,
    parameters: { size: 10_000, lightest: 1e3, range: 1e5, capacity: 1e12 + 39 },
    options: { algorithm: 'exact' },
    seconds: 10,
    gap: 0,
  })),
];
