import type { Target } from '../target.ts';

const problem = 'prize-collecting-steiner-tree';
const proof = { problem, options: { algorithm: 'exact' }, gap: 0 };

/** The proofs are on generated instances as large as the largest of the sets JMP, Cologne and CRR. */
export const targets: Target[] = [
  {
    ...proof,
    name: 'geometric, 400 nodes, about 1,600 edges, 100 customers',
    family: 'geometric',
    parameters: { size: 400, density: 4.3, customers: 100 },
    seconds: 5,
  },
  {
    ...proof,
    name: 'geometric and rooted, 1,810 nodes, about 17,000 edges, 100 customers',
    family: 'geometric',
    parameters: { size: 1810, density: 10, customers: 100, rooted: true },
    seconds: 5,
  },
  ...[10, 100].flatMap((prizeRange) =>
    [10, 167, 250, 500].map((customers) => ({
      ...proof,
      name: `random, 1,000 nodes, 25,000 edges, ${customers} prizes up to ${prizeRange}`,
      family: 'uniform-prizes',
      parameters: { size: 1000, density: 25, customers, prizeRange },
      seconds: 60,
    })),
  ),
  ...[
    { family: 'random', size: 200_000 },
    { family: 'grid', size: 501_000 },
  ].map(({ family, size }) => ({
    name: `goemans-williamson, ${family}, 1,000,000 edges`,
    problem,
    family,
    parameters: { size, customers: size / 4 },
    options: { algorithm: 'goemans-williamson' },
    seconds: 10,
  })),
];
