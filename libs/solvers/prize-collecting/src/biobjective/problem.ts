import { defineProblem } from '@bracket/core';
import { families } from './generate.ts';
import { accelerations } from './methods/options.ts';
import { instance, solution } from './schema.ts';
import { hasExactProducts } from './steps.ts';
import { verify } from './verify.ts';
import { view } from './view.ts';

const citation = 'Leitner, Ljubić and Sinnl 2013';

export const biobjectivePrizeCollecting = defineProblem({
  id: 'biobjective-prize-collecting',
  title: 'Bi-objective prize-collecting Steiner tree',
  question: 'What can each budget buy, if the prizes are not money?',
  summary:
    'Find a tree for every pair of cost and prize that no other tree beats in both. The objective ' +
    'is the area by which the front falls short of all prize at no cost.',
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
      complexity: 'that of exact',
      practicalSize: 'thousands of nodes',
      load: async () => (await import('./exact/exact.ts')).exact,
    },
    exact: {
      summary: 'A program on subsets; or the hull, local search, and a MIP for each open box.',
      guarantee: 'exact',
      complexity: 'up to about N MIPs',
      practicalSize: 'hundreds of customers; thousands of nodes with about 12',
      load: async () => (await import('./exact/exact.ts')).exact,
    },
    'epsilon-constraint': {
      summary: 'The cheapest tree with more prize than the last, again and again.',
      guarantee: 'exact',
      complexity: 'about 1.1 N MIPs',
      practicalSize: 'a few hundred nodes',
      citation: `${citation}, Algorithm 1`,
      parameters: accelerations(),
      load: async () => (await import('./methods/epsilon-constraint.ts')).epsilonConstraint,
    },
    'binary-search': {
      summary: 'A weighted sum strictly inside the box between two points, which it splits.',
      guarantee: 'exact',
      complexity: 'under 2 N MIPs',
      practicalSize: 'a few hundred nodes',
      citation: `${citation}, Algorithm 4`,
      parameters: accelerations({ knapsackCuts: true }),
      load: async () => (await import('./methods/binary-search.ts')).binarySearch,
    },
    'two-phase': {
      summary: 'Weighted sums for the hull, then the ε-constraint method between its corners.',
      guarantee: 'exact',
      complexity: 'up to about 3 N MIPs',
      practicalSize: 'a few hundred nodes',
      citation: `${citation}, Algorithms 2 and 3`,
      parameters: accelerations(),
      load: async () => (await import('./methods/two-phase.ts')).twoPhase,
    },
    chebyshev: {
      summary: 'The tree nearest the origin, in a maximum norm weighted for each box.',
      guarantee: 'exact',
      complexity: 'about 3 N MIPs',
      practicalSize: 'some 30 nodes, or few customers',
      citation: `${citation}, Algorithm 5`,
      preconditions: [
        {
          needs:
            'the total cost times the total prize, each in units of its common divisor, to be below 5e14',
          holds: hasExactProducts,
        },
      ],
      parameters: accelerations(),
      load: async () => (await import('./methods/chebyshev.ts')).chebyshev,
    },
    'sylva-crema': {
      summary: 'The least sum of both, among the trees that no point so far dominates.',
      guarantee: 'exact',
      complexity: 'about N MIPs, each larger than the last',
      practicalSize: 'some 30 nodes, or few customers',
      citation: `${citation}, section 2.6`,
      parameters: accelerations(),
      load: async () => (await import('./methods/sylva-crema.ts')).sylvaCrema,
    },
  },
});
