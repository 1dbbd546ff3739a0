import type { Target } from '../target.ts';

const problem = 'biobjective-prize-collecting';
const proof = { problem, options: { algorithm: 'exact' }, gap: 0 };

/** The random networks are generated with the sizes of the instances named. */
export const targets: Target[] = [
  {
    ...proof,
    name: 'like C5-B: 500 nodes, 625 edges, 250 customers',
    family: 'uniform-prizes',
    parameters: { size: 500, density: 1.25, customers: 250 },
    seconds: 600,
  },
  {
    ...proof,
    name: 'corridor, 10 x 10',
    family: 'corridor',
    parameters: { size: 10 },
    seconds: 120,
  },
  {
    ...proof,
    name: 'like D17-B: 1,000 nodes, 25,000 edges, 10 customers',
    family: 'uniform-prizes',
    parameters: { size: 1000, density: 25, customers: 10 },
    seconds: 10,
  },
  {
    problem,
    name: 'like D5-A: 1,000 nodes, 1,250 edges, 500 customers',
    family: 'uniform-prizes',
    parameters: { size: 1000, density: 1.25, customers: 500, prizeRange: 10 },
    seconds: 60,
    gap: 0.01,
  },
  ...[true, false].map((corners) => ({
    problem,
    name: `corridor, 15 x 15, ${corners ? 'between corners' : 'random reserves'}`,
    family: 'corridor',
    parameters: { size: 15, corners },
    seconds: 60,
    gap: 0.02,
  })),
];
