import type { Target } from '../target.ts';

const problem = 'incremental-knapsack';

function on(size: number, periods: number, profits?: number) {
  const family = profits === undefined ? 'weakly-correlated' : 'few-profits';
  return {
    problem,
    family,
    parameters: { size, periods, ...(profits !== undefined && { profits }) },
  };
}

const inFull = (algorithm: string, epsilon: number) => ({
  algorithm,
  epsilon,
  parameters: { shortcut: false },
});

export const targets: Target[] = [
  { ...on(1e6, 100), name: 'a million items, 100 periods', seconds: 5, gap: 1e-5 },
  { ...on(100, 10), name: '100 items, 10 periods', seconds: 10, gap: 0.005 },
  {
    ...on(30, 5),
    name: 'exact, 30 items, 5 periods',
    options: { algorithm: 'exact' },
    seconds: 30,
    gap: 0,
  },
  {
    ...on(300, 50, 3),
    name: 'exact, 300 items of 3 profits, 50 periods',
    options: { algorithm: 'exact' },
    seconds: 10,
    gap: 0,
  },
  {
    ...on(500, 20),
    name: 'disjunctive-rounding, 500 items, 20 periods',
    options: { algorithm: 'disjunctive-rounding' },
    seconds: 10,
  },
  {
    ...on(200, 5),
    name: 'disjunctive-ptas at 0.1, 200 items, 5 periods',
    options: { algorithm: 'disjunctive-ptas' },
    seconds: 30,
  },
  {
    ...on(600, 20, 2),
    name: 'bounded-ptas at 0.2 in full, 600 items of 2 profits',
    options: inFull('bounded-ptas', 0.2),
    seconds: 10,
  },
  {
    ...on(12, 6),
    name: 'dp-ptas at 0.25 in full, 12 items, 6 periods',
    options: inFull('dp-ptas', 0.25),
    seconds: 10,
  },
];
