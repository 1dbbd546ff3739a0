import { defineProblem } from '@bracket/core';
import { descriptions, paper } from '../scores/descriptions.ts';
import { families } from '../scores/generate.ts';
import { instance, solution } from './schema.ts';
import { verify } from './verify.ts';
import { view } from './view.ts';

const load = async () => (await import('./methods.ts')).exact;
const scheme = {
  guarantee: null,
  conditionalGuarantee: 'every trade-off is matched to 1 − ε in each score',
  usesEpsilon: true,
};

export const cardinalityKnapsackFront = defineProblem({
  id: 'cardinality-knapsack-front',
  title: 'Trade-offs of a shortlist',
  question: 'What are all the best trade-offs between these scores, if we may pick only a few?',
  summary:
    'List the undominated totals of all choices of at most a given number of items, with a choice ' +
    'for each. The objective is the volume that they dominate.',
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
      summary:
        'Weighted sums; then, unless they reach the gap asked for, the dynamic program or its scheme.',
      guarantee: 'gap',
      complexity: 'that of dp',
      practicalSize: 'that of dp; with two scores and an ε, 100,000 items',
      load,
    },
    exact: {
      summary:
        'The dynamic program on the items that few others dominate. Near a limit, the scheme.',
      guarantee: 'exact',
      complexity: 'that of dp',
      practicalSize: descriptions.dp.practicalSize,
      load,
    },
    'multiobjective-fptas': {
      ...descriptions.multiobjective,
      ...scheme,
      load: async () => (await import('./methods.ts')).multiobjectiveFptas,
    },
    dp: {
      ...descriptions.dp,
      guarantee: 'exact',
      load: async () => (await import('./methods.ts')).dp,
    },
    fptas: {
      ...descriptions.fptas,
      ...scheme,
      load: async () => (await import('./methods.ts')).fptas,
    },
  },
});
