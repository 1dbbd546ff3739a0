import { defineFamily } from '@bracket/core';
import { squareGrid } from '@bracket/graph';
import * as z from 'zod';

const cables = () => [
  { capacity: 1, cost: 1 },
  { capacity: 3, cost: 2 },
  { capacity: 10, cost: 6 },
];
const demandRange = z.int().min(1).max(10).default(1).describe('The largest demand.');

export const families = {
  square: defineFamily({
    summary:
      'Terminals at random in a 20 × 20 square, with capacities 1, 3 and 10 at costs 1, 2 and 6 (Gamvros, Golden and Raghavan 2006).',
    parameters: z.strictObject({
      size: z.int().min(1).max(2999).default(20).describe('The number of terminals.'),
      root: z.enum(['center', 'edge', 'random']).default('center').describe('Where the root lies.'),
      demandRange,
    }),
    generate({ size, root, demandRange }, random) {
      const place = () => ({ x: random.between(0, 20), y: random.between(0, 20) });
      const terminals = Array.from({ length: size }, (_, at) => ({
        id: at + 1,
        ...place(),
        demand: random.integer(1, demandRange),
      }));
      const places = { center: { x: 10, y: 10 }, edge: { x: 0, y: 0 }, random: place() };
      return { root: 0, nodes: [{ id: 0, ...places[root] }, ...terminals], cables: cables() };
    },
  }),
  trenches: defineFamily({
    summary:
      'A square grid of trenches with the root in a corner, in which cables can be combined.',
    parameters: z.strictObject({
      size: z.int().min(2).max(250_000).default(25).describe('The number of nodes.'),
      demandRange,
    }),
    generate({ size, demandRange }, random) {
      const grid = squareGrid(size);
      const nodes = grid.nodes.map((node) => ({ ...node, demand: random.integer(1, demandRange) }));
      const edges = grid.edges.map(({ from, to }) => ({
        from: to,
        to: from,
        length: random.integer(20, 100),
      }));
      return { root: 0, nodes, edges, cables: cables(), combineCables: true };
    },
  }),
};
