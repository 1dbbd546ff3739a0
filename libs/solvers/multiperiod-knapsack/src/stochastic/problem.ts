import { defineProblem } from '@bracket/core';
import { citation, greedy, mip } from '../orders/algorithms.ts';
import { families } from './generate.ts';
import { instance, solution } from './schema.ts';
import { verify } from './verify.ts';
import { view } from './view.ts';

const loadExact = async () => (await import('../orders/scenarios/exact.ts')).exact;

export const stochasticMultiperiodKnapsack = defineProblem({
  id: 'stochastic-multiperiod-knapsack',
  title: 'Multiperiod knapsack with uncertain capacities',
  question: 'Which orders should we accept before we know what production will be?',
  summary:
    'Choose items for the greatest total profit, less the expected cost of the units that each scenario of cumulative capacities must buy to meet their deadlines.',
  sense: 'max',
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
      complexity: 'at most that of exact',
      practicalSize: 'tens of thousands of items and hundreds of scenarios, to a gap of 0.001',
      load: loadExact,
    },
    exact: {
      summary:
        'Descent on the dual, greedy plans, the rounded LP and local search; then the integer program.',
      guarantee: 'exact',
      complexity: 'exponential at worst',
      practicalSize: 'hundreds of items',
      load: loadExact,
    },
    greedy,
    mip,
  },
});
