import { guessingParameters, schemeParameters } from './schemes/settings.ts';

export const paper = 'Faenza, Segev and Zhang 2020';

const methods = () => import('./schemes/methods.ts');

/** The algorithms for any profits by period, which serve both incremental problems. */
export const generalAlgorithms = {
  'heavy-dp': {
    summary:
      'The best order of items that are each a large share of the load so far. It takes ε as δ.',
    guarantee: null,
    conditionalGuarantee: '1 − ε of what such items earn in the optimum',
    usesEpsilon: true,
    complexity: 'n^O(1/ε²)',
    practicalSize: 'about 20 items',
    citation: `${paper}, section 2.3`,
    load: async () => (await methods()).heavyDp,
  },
  'light-assignment': {
    summary:
      'Assigns small items to ranges of the load by an LP, rounds it, and fills up. It takes ε as δ.',
    guarantee: null,
    conditionalGuarantee: '1 − 13ε of what small items earn in the optimum',
    usesEpsilon: true,
    complexity: 'an LP and a matching',
    practicalSize: 'thousands of items',
    citation: `${paper}, section 2.4; Shmoys and Tardos 1993`,
    load: async () => (await methods()).lightAssignment,
  },
  'half-approximation': {
    summary: 'The better of heavy-dp and light-assignment.',
    guarantee: null,
    conditionalGuarantee: '1/2 − ε, for ε under 1/2',
    usesEpsilon: true,
    complexity: 'n^O(1/ε²)',
    practicalSize: 'about 20 items without the shortcut',
    citation: `${paper}, Theorem 2.1`,
    parameters: schemeParameters,
    load: async () => (await methods()).halfApproximation,
  },
  'bounded-qptas': {
    summary:
      'Guesses the heavy items and their periods, and finishes each guess with a weaker round of itself.',
    guarantee: 'epsilon' as const,
    complexity: '(n T)^O(log(n ρ) / ε⁵), for the ratio ρ of the extreme weights',
    practicalSize: 'about 8 items and 4 periods without the shortcut and the pruning',
    citation: `${paper}, Theorem 3.1`,
    parameters: guessingParameters,
    load: async () => (await methods()).boundedQptas,
  },
  qptas: {
    summary:
      'A table over clusters of weights, with bounded-qptas in each. Ordinary data is one cluster.',
    guarantee: 'epsilon' as const,
    complexity: 'quasi-polynomial for any weights',
    practicalSize: 'that of bounded-qptas; about 6 items and 3 periods with several clusters',
    citation: `${paper}, Theorem 4.1`,
    parameters: guessingParameters,
    load: async () => (await methods()).qptas,
  },
};
