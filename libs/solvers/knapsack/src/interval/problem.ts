import { defineProblem, shortcut } from '@bracket/core';
import * as z from 'zod';
import { families } from './generate.ts';
import { instance, solution } from './schema.ts';
import { verify } from './verify.ts';
import { view } from './view.ts';

const paper = 'Diao, Liu and Dai 2017';

export const intervalSubsetSum = defineProblem({
  id: 'interval-subset-sum',
  title: 'Interval subset sum',
  question: 'Which generators should run, and at what output, to meet the load?',
  summary:
    'Give each item an amount that is 0 or lies within its range, for the greatest total that ' +
    'does not pass the capacity.',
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
      summary: 'Greedy in two orders, then the scheme, then the exact method.',
      guarantee: 'gap',
      complexity: 'that of exact',
      practicalSize: 'millions of items',
      load: async () => (await import('./exact.ts')).auto,
    },
    exact: {
      summary: 'Keeps the reachable totals as disjoint intervals, taking the widest items first.',
      guarantee: 'exact',
      complexity: 'O(2^n) at worst; near O(n) on most inputs',
      practicalSize: 'millions of items; about 45 if they are huge and have almost no play',
      load: async () => (await import('./exact.ts')).exact,
    },
    greedy: {
      summary: 'Takes each item whose min still fits, by falling max.',
      guarantee: null,
      conditionalGuarantee:
        'without maxItems, exact if every max is at least twice its min, or if the capacity is ' +
        'at least ceil(A / w) A, for the largest min A and the least width w',
      complexity: 'O(n log n)',
      practicalSize: 'millions of items',
      citation: `${paper}, Theorems 2.2 and 2.3`,
      load: async () => (await import('./greedy.ts')).greedy,
    },
    'knapsack-reduction': {
      summary:
        'Solves a knapsack with the mins as weights, the maxes as profits, and the same maxItems.',
      guarantee: null,
      conditionalGuarantee: 'exact if the maxes add up to less than 2^53',
      complexity: 'that of the exact knapsack method',
      practicalSize: 'millions of items',
      citation: `${paper}, Theorem 2.1`,
      load: async () => (await import('./knapsack-reduction.ts')).knapsackReduction,
    },
    mip: {
      summary: 'An integer model with a switch and an amount for each item.',
      guarantee: 'exact',
      complexity: 'exponential',
      practicalSize: 'thousands of items; about 15 if they are huge and have almost no play',
      citation: `${paper}, model (2.1)`,
      load: async () => (await import('./mip.ts')).mip,
    },
    dp: {
      summary: 'Keeps every sum of end points, and tries each item as the one inside its range.',
      guarantee: 'exact',
      complexity: 'O(n min(c, 3^n)), times maxItems',
      practicalSize: 'a capacity up to some millions, or about 15 items',
      citation: `${paper}, Algorithm 3.2`,
      load: async () => (await import('./dp.ts')).dp,
    },
    fptas: {
      summary: 'As dp, but keeps only the least and the greatest sum in each of 1/ε buckets.',
      guarantee: 'epsilon',
      complexity: 'O(n max(1/ε, log n)) time, O(n + 1/ε) memory; maxItems multiplies 1/ε',
      practicalSize: 'n / ε up to 1e9',
      citation: `${paper}, Algorithm 3.3`,
      parameters: z.strictObject({ shortcut }),
      load: async () => (await import('./fptas/fptas.ts')).fptas,
    },
  },
});
