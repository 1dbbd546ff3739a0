import { defineFamily, type Family, type Random } from '@bracket/core';
import * as z from 'zod';
import {
  randomParameters,
  randomSample,
  steinerFamilies,
  type Sample,
} from '../network/families.ts';

/** A prize is the sum of so many drawn costs: about what the path to the next customer costs. */
const COSTS_PER_PRIZE = 3;

/** The side of the square that a geometric network lies in. */
const SIDE = 100_000;

export const families = countingCustomers({
  // The networks of the Steiner tree problem, whose terminals become customers.
  ...steinerFamilies((sample, draw) =>
    withPrizes(sample, () => {
      let prize = 0;
      for (let part = 0; part < COSTS_PER_PRIZE; part++) prize += draw();
      return prize;
    }),
  ),
  'uniform-prizes': defineFamily({
    summary:
      'As random, with uniform prizes, like the sets C and D of Canuto, Resende and Ribeiro.',
    parameters: randomParameters.extend({
      prizeRange: z.int().min(1).max(1e9).default(100).describe('The largest prize.'),
    }),
    generate: (parameters, random) =>
      withPrizes(randomSample(parameters, random), () => random.integer(1, parameters.prizeRange)),
  }),
  geometric: defineFamily({
    summary:
      'Random points, linked where they are near, at the cost of the distance. May fall into parts.',
    parameters: z.strictObject({
      size: z.int().min(2).max(100_000).default(100).describe('The number of nodes.'),
      density: z.number().min(1).max(30).default(4).describe('Links for each node, roughly.'),
      terminals: randomParameters.shape.terminals,
      rooted: z.boolean().default(false).describe('Whether the first customer is the root.'),
    }),
    generate({ size, density, terminals, rooted }, random) {
      const sample = geometricSample(size, density, terminals, random);
      const spacing = Math.ceil(SIDE / Math.sqrt(sample.terminals.length));
      const network = withPrizes(sample, () => random.integer(1, COSTS_PER_PRIZE * spacing));
      return rooted ? { ...network, root: sample.terminals[0] } : network;
    },
  }),
});

/** An instance's `terminals` are its required nodes, so here the parameter is called `customers`. */
function countingCustomers<Families extends Record<string, Family>>(given: Families): Families {
  const renamed = Object.entries(given).map(([name, family]): [string, Family] => {
    if (!('terminals' in family.parameters.shape)) return [name, family];
    const customers = randomParameters.shape.terminals.describe(
      'The number of nodes with a prize; at most all.',
    );
    return [
      name,
      {
        summary: family.summary,
        parameters: family.parameters.omit({ terminals: true }).extend({ customers }),
        generate: (parameters, random) =>
          family.generate({ ...parameters, terminals: parameters.customers }, random),
      },
    ];
  });
  return Object.fromEntries(renamed) as Families;
}

function withPrizes({ nodes, links, terminals }: Sample, drawPrize: () => number) {
  const count = links.reduce((most, { from, to }) => Math.max(most, from, to), 1);
  const places = nodes ?? Array.from({ length: count }, (_, at) => ({ id: at + 1 }));
  const prizes = new Float64Array(places.length + 1);
  for (const customer of terminals) prizes[customer] = drawPrize();
  return { nodes: places.map((node) => ({ ...node, prize: prizes[node.id] })), edges: links };
}

function geometricSample(size: number, density: number, terminals: number, random: Random): Sample {
  const nodes = Array.from({ length: size }, (_, at) => ({
    id: at + 1,
    x: random.integer(0, SIDE),
    y: random.integer(0, SIDE),
  }));
  const reach = SIDE * Math.sqrt((2 * density) / (Math.PI * size));
  const westToEast = nodes.toSorted((one, other) => one.x - other.x);
  const links: Sample['links'] = [];
  westToEast.forEach(({ id, x, y }, at) => {
    for (let next = at + 1; next < size && westToEast[next].x - x <= reach; next++) {
      const other = westToEast[next];
      const cost = Math.round(Math.sqrt((other.x - x) ** 2 + (other.y - y) ** 2));
      if (cost <= reach) links.push({ from: id, to: other.id, cost });
    }
  });
  return { nodes, links, terminals: nodes.slice(0, terminals).map(({ id }) => id) };
}
