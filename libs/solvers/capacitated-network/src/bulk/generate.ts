import { defineFamily, type Random } from '@bracket/core';
import { squareGrid, UnionFind } from '@bracket/graph';
import * as z from 'zod';

/** Of a grid's edges outside the spanning tree, the share that are streets too. */
const EXTRA_STREETS = 0.06;

const size = (usual: number, most: number) =>
  z.int().min(3).max(most).default(usual).describe('The number of nodes.');
const prices = {
  demandRange: z.int().min(1).max(1e6).default(50).describe('The largest demand.'),
  facilityCost: z.number().min(0).default(5000).describe('The cost of a site.'),
};

interface Settings {
  facilities: number;
  customers: number;
  demandRange: number;
  facilityCost: number;
}

/** Sites are on distinct nodes, and so are customers, on other ones while those last. */
function populate(nodeCount: number, settings: Settings, random: Random, isScattered = false) {
  const order = random.shuffle(Array.from({ length: nodeCount }, (_, node) => node));
  return {
    facilities: order
      .slice(0, settings.facilities)
      .map((id) => ({ id, cost: settings.facilityCost })),
    customers: Array.from({ length: settings.customers }, (_, at) => ({
      node: isScattered ? random.pick(order) : order[(settings.facilities + at) % nodeCount],
      demand: random.integer(1, settings.demandRange),
    })),
    cables: [
      { capacity: 30, cost: 1 },
      { capacity: 120, cost: 2.5 },
      { capacity: 480, cost: 6 },
    ],
  };
}

const shares = (nodeCount: number) => ({
  facilities: Math.ceil(nodeCount / 20),
  customers: Math.ceil(nodeCount / 5),
});

export const families = {
  'barabasi-albert': defineFamily({
    summary: 'Preferential attachment, with a site for every 20 nodes and a customer for every 5.',
    parameters: z.strictObject({
      size: size(30, 500_000),
      density: z.int().min(1).max(5).default(2).describe('The edges that each new node brings.'),
      ...prices,
    }),
    generate({ size, density, ...rest }, random) {
      const edges = [];
      const ends = [0];
      for (let from = 1; from < size; from++) {
        const targets = new Set<number>();
        while (targets.size < Math.min(density, from)) targets.add(random.pick(ends));
        for (const to of targets) {
          edges.push({ from, to, length: random.integer(100, 1000) });
          ends.push(from, to);
        }
      }
      return { edges, ...populate(size, { ...shares(size), ...rest }, random) };
    },
  }),
  geometric: defineFamily({
    summary:
      'Points in a square, joined if within 2/√n of its side (Johnson, Minkoff and Phillips 2000), and if need be to the nearest earlier one.',
    parameters: z.strictObject({ size: size(30, 5000), ...prices }),
    generate({ size, ...rest }, random) {
      const nodes = Array.from({ length: size }, (_, id) => ({
        id,
        x: random.next(),
        y: random.next(),
      }));
      const edges = nodes.flatMap(({ id: from, x, y }) => {
        const distances = nodes.slice(0, from).map((other) => Math.hypot(x - other.x, y - other.y));
        const radius = Math.max(2 / Math.sqrt(size), Math.min(...distances));
        return distances.flatMap((distance, to) =>
          distance <= radius ? [{ from, to, length: Math.round(1000 * distance) }] : [],
        );
      });
      return { nodes, edges, ...populate(size, { ...shares(size), ...rest }, random) };
    },
  }),
  streets: defineFamily({
    summary: 'A tree of streets on a grid, with a few more, and customers at random nodes.',
    parameters: z.strictObject({
      size: z.int().min(2).max(500).default(8).describe('The nodes along one side.'),
      facilities: z.int().min(1).max(100_000).default(6).describe('At most one for each node.'),
      customers: z.int().min(1).max(100_000).default(20).describe('The number of customers.'),
      ...prices,
    }),
    generate({ size, ...rest }, random) {
      const { nodes, edges: grid } = squareGrid(size * size);
      const parts = new UnionFind(nodes.length);
      const edges = random
        .shuffle(grid)
        .filter(({ from, to }) => parts.union(from, to) || random.chance(EXTRA_STREETS))
        .map((street) => ({ ...street, length: random.integer(20, 100) }));
      return { nodes, edges, ...populate(nodes.length, rest, random, true) };
    },
  }),
};
