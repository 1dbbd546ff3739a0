import { shortcut } from '@bracket/core';
import * as z from 'zod';

export const paper = 'Klimm, Pfetsch, Raber and Skutella 2021';

const load = async () => (await import('./exact/exact.ts')).exact;

const enumeration = (depth: number) =>
  z.strictObject({
    enumerate: z
      .int()
      .min(0)
      .max(3)
      .default(depth)
      .describe('Start from every set of up to this many items.'),
    shortcut: shortcut.describe(
      'With over 25,000 start sets, stop as soon as a bound shows that the guarantee is met.',
    ),
  });

/** The same for both problems. */
export const algorithms = {
  auto: {
    summary: 'The exact method, stopped at the gap asked for.',
    guarantee: 'gap' as const,
    complexity: 'that of exact',
    practicalSize: '100,000 items to a gap of 0.1%',
    load,
  },
  exact: {
    summary: 'Greedy, a rounded relaxation and swaps; then branch and bound on tangents.',
    guarantee: 'exact' as const,
    complexity: 'exponential',
    practicalSize: 'some hundreds of items',
    load,
  },
  'golden-ratio': {
    summary:
      'From each start set, solves a convex relaxation, shrinks its point and rounds it in pairs.',
    guarantee: 0.618,
    conditionalGuarantee: 'none if enumerate is under 3',
    complexity: 'O(n³) relaxations',
    practicalSize: 'about 50 items with all start sets; thousands with the shortcut',
    citation: `${paper}, Algorithm 1`,
    parameters: enumeration(3),
    load: async () => (await import('./golden-ratio.ts')).goldenRatio,
  },
  greedy: {
    summary: 'From each start set, adds the item of most profit for its marginal weight.',
    guarantee: 0.3628,
    conditionalGuarantee: 'none if enumerate is under 2',
    complexity: 'O(n²) for each start set',
    practicalSize: 'about 200 items with all start sets; 100,000 with the shortcut',
    citation: `${paper}, Algorithm 2`,
    parameters: enumeration(2),
    load: async () => (await import('./greedy.ts')).greedy,
  },
  'monotone-greedy': {
    summary: 'A truthful auction: the highest bid alone if it is large enough, else greedy.',
    guarantee: 0.0856,
    complexity: '24 runs of greedy, and perhaps of a relaxation, for each winner',
    practicalSize: 'about 1,000 items',
    citation: `${paper}, Algorithm 3`,
    load: async () => (await import('./mechanisms.ts')).monotoneGreedy,
  },
  'greedy-mechanism': {
    summary: 'A truthful auction by greedy alone, which is far better in practice.',
    guarantee: null,
    complexity: '24 runs of greedy for each winner',
    practicalSize: 'about 1,000 items',
    citation: `${paper}, section 7`,
    load: async () => (await import('./mechanisms.ts')).greedyMechanism,
  },
  mip: {
    summary: 'An integer model with a variable for the weight that each item causes.',
    guarantee: 'exact' as const,
    complexity: 'exponential',
    practicalSize: 'about 30 items',
    citation: `${paper}, section 7`,
    load: async () => (await import('./mip.ts')).mip,
  },
};
