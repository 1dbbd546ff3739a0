import { defineProblem } from '@bracket/core';
import { generalAlgorithms, paper } from '../insertion/algorithms.ts';
import { solution } from '../insertion/schema.ts';
import { view } from '../insertion/view.ts';
import { families } from './generate.ts';
import { instance } from './schema.ts';
import { verify } from './verify.ts';

const load = async () => (await import('../insertion/exact/exact.ts')).exact;

export const generalizedIncrementalKnapsack = defineProblem({
  id: 'generalized-incremental-knapsack',
  title: 'Incremental knapsack with profits by period',
  question: 'Which projects should start in which year, when their worth depends on the start?',
  summary:
    'Insert items over time under a growing capacity, for the greatest total profit. What an item ' +
    'earns depends freely on its period.',
  sense: 'max',
  citation: paper,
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
      complexity: 'O(n T) for each price step',
      practicalSize: 'n T up to ten million, to a small gap',
      load,
    },
    exact: {
      summary:
        'Prices for the periods, neighbourhood search, and branch and bound on a knapsack for each period.',
      guarantee: 'exact',
      complexity: 'exponential; O(2^n n) up to 24 items',
      practicalSize: 'about 100 items over 5 periods',
      load,
    },
    ...generalAlgorithms,
  },
});
