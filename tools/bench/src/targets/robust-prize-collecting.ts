import type { Target } from '../target.ts';

const problem = 'robust-prize-collecting';
const proof = { problem, options: { algorithm: 'exact' }, gap: 0 };
const gammas = { edgeGamma: 25, nodeGamma: 25 };
const geometric = { size: 400, density: 4, customers: 100 };

/** Generated instances with the sizes of the sets K, C and D. */
export const targets: Target[] = [
  ...['penalty', 'net-worth'].flatMap((variant) => [
    ...[1.25, 2].map((density) => ({
      ...proof,
      name: `${variant}, 1,000 nodes, ${1000 * density} edges, 500 customers, gammas 25`,
      family: 'uniform-prizes',
      parameters: { size: 1000, density, customers: 500, variant, ...gammas },
      seconds: 60,
    })),
    {
      ...proof,
      name: `${variant}, geometric, 400 nodes, ranges of 50%, gammas 60 and 25`,
      family: 'geometric',
      parameters: { ...geometric, variant, spread: 0.5, edgeGamma: 60, nodeGamma: 25 },
      seconds: 120,
    },
  ]),
  ...['budget', 'quota'].flatMap((variant) =>
    [
      { density: 1.25, customers: 83 },
      { density: 2, customers: 250 },
    ].map((shape) => ({
      name: `${variant}, 500 nodes, ${500 * shape.density} edges, ${shape.customers} customers, gammas 5`,
      problem,
      family: 'uniform-prizes',
      parameters: { size: 500, ...shape, variant },
      seconds: 60,
      gap: 0.03,
    })),
  ),
];
