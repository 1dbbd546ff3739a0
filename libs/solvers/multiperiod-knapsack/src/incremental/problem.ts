import { defineProblem } from '@bracket/core';
import * as z from 'zod';
import { generalAlgorithms } from '../insertion/algorithms.ts';
import { solution } from '../insertion/schema.ts';
import { guessingParameters } from '../insertion/schemes/settings.ts';
import { view } from '../insertion/view.ts';
import { families } from './generate.ts';
import { instance } from './schema.ts';
import { verify } from './verify.ts';

const disjunctive = 'Bienstock, Sethuraman and Ye 2013';
const dynamic = 'Aouad and Segev 2020';
const load = async () => (await import('./exact.ts')).exact;

export const incrementalKnapsack = defineProblem({
  id: 'incremental-knapsack',
  title: 'Incremental knapsack',
  question: 'Which investments should we make in which year, as the budget grows?',
  summary:
    'Insert items over time under a growing capacity. Each earns in every period that it is in, ' +
    'and the total is to be greatest.',
  sense: 'max',
  citation: `${disjunctive}; ${dynamic}`,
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
      complexity: 'O(n (T + log n)) to the first plan and bound',
      practicalSize: 'millions of items, to a tiny gap',
      load,
    },
    exact: {
      summary:
        'Inserts by density; then a table of counts if profits are few, else branch and bound on a knapsack for each period.',
      guarantee: 'exact',
      complexity: 'exponential; O(2^n n) up to 24 items',
      practicalSize: 'about 50 items over 5 periods; hundreds with three distinct profits',
      load,
    },
    mip: {
      summary: 'An integer model with a variable for each item being in by each period.',
      guarantee: 'exact',
      complexity: 'exponential',
      practicalSize: 'about 25 items over 5 periods',
      citation: `${disjunctive}, model (1)`,
      load: async () => (await import('./mip.ts')).mip,
    },
    'replicated-knapsack': {
      summary: "Inserts one period's best knapsack all at once, for the best such period.",
      guarantee: null,
      conditionalGuarantee: '1 / T',
      complexity: 'T knapsacks',
      practicalSize: 'millions of items',
      citation: `${disjunctive}, Definition 6`,
      load: async () => (await import('./replicated.ts')).replicatedKnapsack,
    },
    'disjunctive-rounding': {
      summary:
        'The better of replicated-knapsack and a rounded LP for each guess of the richest item and its period.',
      guarantee: null,
      conditionalGuarantee:
        'min(1/9, 1/(6 S)), where S is the worth of the periods before half the capacity is there, over that of the rest',
      complexity: 'O(n² + n T² log n), or n T² / 2 pairs of LPs',
      practicalSize: '10,000 items; 40 with the LPs',
      citation: `${disjunctive}, Theorem 5`,
      parameters: z.strictObject({
        relaxation: z
          .enum(['prefix', 'lp'])
          .default('prefix')
          .describe(
            "Fill by density, which solves the part of each LP that the proof uses, or solve the paper's LPs.",
          ),
      }),
      load: async () => (await import('./disjunctive/rounding.ts')).disjunctiveRounding,
    },
    'disjunctive-ptas': {
      summary:
        'Guesses the richest item and the first items of each class of profits, and rounds an LP on the rest.',
      guarantee: 'epsilon',
      complexity: 'n (1/ε + T)^O(log(T/ε) / ε²) LPs',
      practicalSize: 'about 8 items and 3 periods without the shortcut and the pruning',
      citation: `${disjunctive}, Theorems 15 and 16`,
      parameters: guessingParameters,
      load: async () => (await import('./disjunctive/ptas.ts')).disjunctivePtas,
    },
    'class-dp': {
      summary: 'A table over how many items of each class of profits are in.',
      guarantee: 'epsilon',
      complexity: "T times the product of the classes' sizes",
      practicalSize:
        'without the shortcut, a few classes, or about 20 items; 40 if only five fit together',
      citation: `${dynamic}, section 2.3`,
      parameters: guessingParameters,
      load: async () => (await import('./classes/methods.ts')).classDp,
    },
    'bounded-ptas': {
      summary: 'The same table, on counts that are rounded up by weight and then cut back.',
      guarantee: 'epsilon',
      complexity: '(n ρ)^Õ(1/ε²) states, where ρ is the worth of all periods over that of the last',
      practicalSize: 'that of class-dp',
      citation: `${dynamic}, Theorem 2`,
      parameters: guessingParameters,
      load: async () => (await import('./classes/methods.ts')).boundedPtas,
    },
    'dp-ptas': {
      summary:
        'A table over clusters of periods, each with its own range of classes and bounded-ptas inside.',
      guarantee: 'epsilon',
      complexity: 'n^Õ(1/ε³) states',
      practicalSize: 'that of class-dp; about 12 items with several clusters',
      citation: `${dynamic}, Theorem 1`,
      parameters: guessingParameters,
      load: async () => (await import('./classes/methods.ts')).dpPtas,
    },
    ...generalAlgorithms,
  },
});
