import { defineProblem } from '@bracket/core';
import * as z from 'zod';
import { families } from './generate.ts';
import { instance, solution } from './schema.ts';
import { verify } from './verify.ts';
import { view } from './view.ts';

const citation = 'Gamvros, Golden and Raghavan 2006';
const heuristics = () => import('./heuristics/algorithms.ts');

const formulation = (kind: 'scf' | 'escf' | 'mcf', summary: string, practicalSize: string) => ({
  summary,
  guarantee: 'exact' as const,
  complexity: 'exponential',
  practicalSize,
  citation: `${citation}, section 2`,
  parameters: z.strictObject({
    lpOnly: z.boolean().default(false).describe('Solve only the LP, for its bound.'),
    arcTest: z
      .boolean()
      .default(true)
      .describe('Leave out links that are no cheaper than going straight to the root.'),
  }),
  load: async () => (await import('./models/flow.ts')).flowAlgorithm(kind),
});

export const multilevelCapacitatedTree = defineProblem({
  id: 'multilevel-capacitated-tree',
  title: 'Multilevel capacitated tree',
  question: 'Which tree of cables, in which sizes, brings every load to the hub most cheaply?',
  summary:
    'Choose a spanning tree and a cable for each of its links, large enough for the demand of all nodes behind it, at the least total price.',
  sense: 'min',
  citation,
  instance,
  solution,
  verify,
  view,
  families,
  model: async () => (await import('./model.ts')).model,
  algorithms: {
    auto: {
      summary:
        'Annealing of the tree and its regions, set partitioning and a load-indexed LP, then as `exact`.',
      guarantee: 'gap',
      complexity: 'exponential',
      practicalSize: 'thousands of nodes; tight bounds to some hundreds',
      load: async () => (await import('./auto/solve.ts')).auto,
    },
    exact: {
      summary:
        'A subset method up to 14 terminals; then the load-indexed MIP with cuts, or `escf`.',
      guarantee: 'exact',
      complexity: 'exponential',
      practicalSize: '50 nodes with small whole demands',
      load: async () => (await import('./auto/solve.ts')).exact,
    },
    scf: formulation('scf', 'The single-commodity flow model.', '15 nodes'),
    escf: formulation(
      'escf',
      'The flow model with a least and a greatest load for each cable.',
      '20 to 30 nodes',
    ),
    mcf: formulation('mcf', 'The enhanced model with a commodity for each node.', '15 nodes'),
    savings: {
      summary: 'From the star, upgrades the link that gains most by taking on other nodes.',
      guarantee: null,
      complexity: 'O(n² (log n + Z)(n + L))',
      practicalSize: '1,000 nodes',
      citation: `${citation}, section 3`,
      load: async () => (await heuristics()).savings,
    },
    'esau-williams': {
      summary: 'Merges subtrees by the largest saving, then gives each link its cheapest cable.',
      guarantee: null,
      complexity: 'O(n² (log n + Z))',
      practicalSize: 'thousands of nodes',
      citation: 'Esau and Williams 1966',
      load: async () => (await heuristics()).esauWilliams,
    },
    'local-search': {
      summary: 'From `savings`, makes the best cyclic or path exchange of nodes between subtrees.',
      guarantee: null,
      complexity: 'n² runs of `savings` on a subtree for each exchange',
      practicalSize: '300 nodes',
      citation: `${citation}, section 4`,
      load: async () => (await heuristics()).localSearch,
    },
    multistart: {
      summary: '`local-search` from `savings` trees built on perturbed prices.',
      guarantee: null,
      complexity: 'one local search for each start',
      practicalSize: '150 nodes',
      citation: `${citation}, section 4.4`,
      parameters: z.strictObject({
        starts: z.int().min(1).default(10).describe('The number of searches.'),
      }),
      load: async () => (await heuristics()).multistart,
    },
    genetic: {
      summary: 'Evolves the partition into subtrees, with one exchange as the mutation.',
      guarantee: null,
      complexity: 'one exchange for each mutant',
      practicalSize: '150 nodes',
      citation: `${citation}, section 5`,
      parameters: z.strictObject({
        population: z.int().min(2).max(10_000).default(100).describe('The number of individuals.'),
        generations: z.int().min(0).default(10).describe('The most generations.'),
      }),
      load: async () => (await import('./heuristics/genetic.ts')).genetic,
    },
  },
});
