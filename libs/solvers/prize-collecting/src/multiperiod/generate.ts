import { defineFamily, sumOf } from '@bracket/core';
import { families as nominal } from '@bracket/steiner/prize-families';
import * as z from 'zod';

const horizon = {
  periods: z.int().min(1).max(100).default(2).describe('The number of periods.'),
  budgetPeriods: z.int().min(1).default(100).describe('How many periods in a row share a budget.'),
};

interface Sample {
  nodes: { id: number; income: number }[];
  edges: { from: number; to: number; cost: number; length: number }[];
}

export const families = {
  sparse: defineFamily({
    summary: 'Random links of length 1 to 2 and cost up to 2, and few customers, like the set IG.',
    parameters: z.strictObject({
      size: z.int().min(2).max(100_000).default(50).describe('The number of nodes.'),
      customerShare: z
        .number()
        .min(0)
        .max(1)
        .default(0.05)
        .describe('The share of them that earn.'),
      ...horizon,
    }),
    generate({ size, customerShare, ...parameters }, random) {
      const shape = {
        size,
        density: 2.5,
        customers: Math.max(1, Math.ceil(customerShare * size)),
        range: 200,
        prizeRange: 100,
      };
      const { nodes, edges } = nominal['uniform-prizes'].generate(shape, random);
      return withLimits(parameters, {
        nodes: nodes.map(({ id, prize }) => ({ id, income: prize > 0 ? (300 + prize) / 100 : 0 })),
        edges: edges.map((edge) => ({
          ...edge,
          cost: edge.cost / 100,
          length: random.integer(100, 200) / 100,
        })),
      });
    },
  }),
  'code-covering': defineFamily({
    summary:
      'Words that are linked if they differ in one letter, with unit costs, like the set PUCNU.',
    parameters: z
      .strictObject({
        size: z.int().min(1).max(12).default(3).describe('The letters in a word.'),
        alphabet: z.int().min(2).max(12).default(4).describe('The different letters.'),
        ...horizon,
      })
      .refine(
        ({ size, alphabet }) => alphabet ** size <= 20_000,
        'that is over 20,000 words; lower size or alphabet',
      ),
    generate({ size, alphabet, ...parameters }, random) {
      const nodes = Array.from({ length: alphabet ** size }, (_, word) => ({
        id: word + 1,
        income: random.chance(1 / 8) ? random.integer(1, 2) : 0,
      }));
      const edges: Sample['edges'] = [];
      for (const { id } of nodes) {
        for (let unit = 1; unit < nodes.length; unit *= alphabet) {
          for (let less = Math.floor((id - 1) / unit) % alphabet; less > 0; less--)
            edges.push({ from: id - less * unit, to: id, cost: 1, length: 1 });
        }
      }
      return withLimits(parameters, { nodes, edges });
    },
  }),
  bipartite: defineFamily({
    summary:
      'Junctions that are each linked to a few customers, with unit costs, like the files bip of PUCNU.',
    parameters: z.strictObject({
      size: z.int().min(1).max(100_000).default(50).describe('The number of junctions.'),
      customers: z.int().min(1).max(100_000).default(10).describe('The number of customers.'),
      degree: z
        .int()
        .min(1)
        .max(50)
        .default(3)
        .describe('The links of a junction; at most one to each customer.'),
      ...horizon,
    }),
    generate({ size, customers, degree, ...parameters }, random) {
      const nodes = Array.from({ length: customers + size }, (_, at) => ({
        id: at + 1,
        income: at < customers ? random.integer(1, 2) : 0,
      }));
      const edges = nodes.slice(customers).flatMap(({ id }) => {
        const ends = new Set<number>();
        while (ends.size < Math.min(degree, customers)) ends.add(random.integer(1, customers));
        return Array.from(ends, (from) => ({ from, to: id, cost: 1, length: 1 }));
      });
      return withLimits(parameters, { nodes, edges });
    },
  }),
};

/** Faria et al. 2020, section 5.1: length for half an edge a customer, and money for 70% of that. */
function withLimits(
  { periods, budgetPeriods }: { periods: number; budgetPeriods: number },
  sample: Sample,
) {
  const customers = sample.nodes.filter(({ income }) => income > 0).length;
  const perPeriod = (field: 'cost' | 'length') =>
    Math.ceil(
      (customers * sumOf(sample.edges.map((edge) => edge[field]))) /
        (2 * periods * sample.edges.length),
    );
  const [lengthLimit, spending] = [perPeriod('length'), perPeriod('cost')];
  const numbers = Array.from({ length: periods }, (_, at) => at + 1);
  const budgets = numbers
    .filter((number) => (number - 1) % budgetPeriods === 0)
    .map((first) => numbers.slice(first - 1, first - 1 + budgetPeriods))
    .map((shared) => ({ periods: shared, budget: Math.ceil((7 * shared.length * spending) / 10) }));
  return { periods: numbers.map(() => ({ lengthLimit })), budgets, ...sample };
}
