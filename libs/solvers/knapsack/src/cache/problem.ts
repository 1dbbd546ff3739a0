import { defineProblem } from '@bracket/core';
import { families } from './generate.ts';
import { instance, solution } from './schema.ts';
import { verify } from './verify.ts';
import { view } from './view.ts';

const paper = 'Li, Lee and Shroff 2022, Appendix D';
const load = async () => (await import('./exact.ts')).exact;

export const cacheSelection = defineProblem({
  id: 'cache-selection',
  title: 'Cache selection',
  question: 'Which files should the cache keep, given that they share data?',
  summary:
    'Keep a given number of files, for the least cost of storing their distinct chunks and of ' +
    'missing the other files.',
  sense: 'min',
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
      complexity: 'that of exact',
      practicalSize: 'a plan for a million files; a tight bound for 100,000',
      load,
    },
    exact: {
      summary:
        'Branch and bound on minimum cuts; with an exponent under 1, for each of some prices.',
      guarantee: 'exact',
      complexity: 'exponential at worst',
      practicalSize: 'tens of thousands of files; some hundreds if most chunks are widely shared',
      load,
    },
    ellipsoid: {
      summary:
        'Replaces the storage cost by the root of a sum, and sweeps knapsacks over a budget.',
      guarantee: null,
      conditionalGuarantee: 'within a factor of O(√n log n), whose constant is not reported',
      usesEpsilon: true,
      complexity: 'O(n log n) rounds of O(n²) storage costs; O(n K² / ε) for each budget',
      practicalSize: 'tens of files',
      citation: `${paper}; Goemans, Harvey, Iwata and Mirrokni 2009`,
      load: async () => (await import('./ellipsoid.ts')).ellipsoid,
    },
  },
});
