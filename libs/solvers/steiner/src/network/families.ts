import { defineFamily, type Family, type Random } from '@bracket/core';
import { squareGrid } from '@bracket/graph';
import * as z from 'zod';

export interface Sample {
  nodes?: { id: number; x: number; y: number }[];
  links: { from: number; to: number; cost: number }[];
  /** In random order. */
  terminals: number[];
}

const size = (usual: number) =>
  z.int().min(2).max(2_000_000).default(usual).describe('The number of nodes.');
const terminals = z
  .int()
  .min(1)
  .default(10)
  .describe('The number of terminals; at most all nodes.');
const range = (usual: number) =>
  z.int().min(1).max(1e9).default(usual).describe('The largest cost.');

export const randomParameters = z.strictObject({
  size: size(100),
  density: z.number().min(1).max(1000).default(5).describe('Links for each node.'),
  terminals,
  range: range(10),
});

/** A random spanning tree and more random links. */
export function randomSample(
  { size, density, terminals, range }: z.output<typeof randomParameters>,
  random: Random,
): Sample {
  const draw = () => random.integer(1, range);
  const count = Math.min(Math.round(size * density), MOST_LINKS);
  const links = Array.from({ length: count }, (_, at) => {
    const to = at + 2 <= size ? at + 2 : random.integer(2, size);
    const from = random.integer(1, at + 2 <= size ? to - 1 : size - 1);
    return { from: from === to ? size : from, to, cost: draw() };
  });
  return { links, terminals: someOf(size, terminals, random) };
}

/** The families that all three problems have. `shape` makes an instance of a sample, whose links are connected. */
export function steinerFamilies<Instance>(
  shape: (sample: Sample, draw: () => number) => Instance,
): Record<string, Family<Instance>> {
  return {
    random: defineFamily({
      summary: "A random spanning tree and more random links, as in Beasley's sets B to E.",
      parameters: randomParameters,
      generate(parameters, random) {
        return shape(randomSample(parameters, random), () => random.integer(1, parameters.range));
      },
    }),
    grid: defineFamily({
      summary: 'A square grid with random costs, like a street map or a chip.',
      parameters: z.strictObject({ size: size(100), terminals, range: range(100) }),
      generate({ size, terminals, range }, random) {
        const draw = () => random.integer(1, range);
        const { nodes, edges } = squareGrid(size, 1);
        const links = edges.map((edge) => ({ ...edge, cost: draw() }));
        return shape({ nodes, links, terminals: someOf(size, terminals, random) }, draw);
      },
    }),
    hypercube: defineFamily({
      summary:
        'A hypercube whose even corners are terminals (Rosseti et al. 2001). Hard from 128 nodes.',
      parameters: z.strictObject({
        size: z
          .int()
          .min(2)
          .max(65_536)
          .default(32)
          .describe('The number of nodes, rounded down to a power of two.'),
      }),
      generate({ size }, random) {
        const draw = () => random.integer(100, 110);
        const dimensions = Math.floor(Math.log2(size));
        const sample: Sample = { links: [], terminals: [] };
        for (let corner = 0; corner < 2 ** dimensions; corner++) {
          let ones = 0;
          for (let axis = 0; axis < dimensions; axis++) {
            if ((corner >> axis) & 1) ones++;
            else sample.links.push({ from: corner + 1, to: corner + 1 + 2 ** axis, cost: draw() });
          }
          if (ones % 2 === 0) sample.terminals.push(corner + 1);
        }
        return shape(sample, draw);
      },
    }),
  };
}

/** Keeps an instance under the limit on things, even with two arcs for each link. */
const MOST_LINKS = 4_000_000;

function someOf(size: number, count: number, random: Random): number[] {
  return random.shuffle(Array.from({ length: size }, (_, at) => at + 1)).slice(0, count);
}
