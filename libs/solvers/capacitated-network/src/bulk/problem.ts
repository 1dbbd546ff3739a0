import { defineProblem } from '@bracket/core';
import * as z from 'zod';
import { families } from './generate.ts';
import { instance, solution } from './schema.ts';
import { verify } from './verify.ts';
import { view } from './view.ts';

const citation = 'Arulselvan, Rezapour and Welz';
const paths = () => import('./paths/algorithms.ts');
const solve = async () => (await import('./auto/solve.ts')).solve;
const parameters = z.strictObject({
  starts: z.int().min(1).default(10).describe('The number of random orders to try.'),
});

export const buyAtBulk = defineProblem({
  id: 'buy-at-bulk',
  title: 'Buy-at-bulk network design',
  question: 'Which sites, routes and cable sizes serve my customers most cheaply?',
  summary:
    "Open facilities, send each customer's demand along one path to an open one, and lay enough cables on every edge, at the least cost of sites and cables.",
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
      summary: 'The exact method, stopped at the gap asked for.',
      guarantee: 'gap',
      complexity: 'exponential',
      practicalSize: 'thousands of customers; gaps under 10% to 300 nodes',
      load: solve,
    },
    exact: {
      summary: 'Ruin and recreate, in turns with branch and bound on shares of the costs.',
      guarantee: 'exact',
      complexity: 'exponential',
      practicalSize: '20 customers on 100 nodes',
      load: solve,
    },
    'cable-mip': {
      summary: 'A flow for each customer, and a whole number of each cable on each edge.',
      guarantee: 'exact',
      complexity: 'exponential',
      practicalSize: 'a few dozen nodes',
      citation: `${citation}, section 2.1`,
      load: async () => (await import('./compact.ts')).compactAlgorithm('cables'),
    },
    'module-mip': {
      summary: 'The same flows, with at most one cheapest bundle of cables on each edge.',
      guarantee: 'exact',
      complexity: 'exponential',
      practicalSize: '50 nodes',
      citation: `${citation}, section 2.2`,
      load: async () => (await import('./compact.ts')).compactAlgorithm('modules'),
    },
    greedy: {
      summary: 'Routes the customers in random order, each at the least added cost.',
      guarantee: null,
      complexity: 'O(k m log n) for each run',
      practicalSize: 'tens of thousands of customers',
      citation: `${citation}, section 4.1`,
      parameters,
      load: async () => (await import('./greedy.ts')).greedy,
    },
    'lp-greedy': {
      summary: '`greedy`, with a discount on what the root LP of the path model has bought.',
      guarantee: null,
      complexity: 'the root LP',
      practicalSize: 'some hundreds of nodes',
      citation: `${citation}, section 4.5.1`,
      parameters,
      load: async () => (await paths()).lpGreedy,
    },
    'restricted-mip': {
      summary: 'The path model as a MIP over the paths and cuts of its root LP.',
      guarantee: null,
      complexity: 'exponential',
      practicalSize: '100 nodes',
      citation: `${citation}, section 4.5.2`,
      load: async () => (await paths()).restrictedMip,
    },
    'branch-price-cut': {
      summary: 'The path model, with pricing, cut and cover inequalities, and branching on paths.',
      guarantee: 'exact',
      complexity: 'exponential',
      practicalSize: 'proofs to 30 nodes; bounds to some hundreds',
      citation: `${citation}, section 4`,
      warmStart: true,
      load: async () => (await paths()).branchPriceCut,
    },
  },
});
