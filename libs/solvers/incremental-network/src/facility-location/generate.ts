import { defineFamily, positionsUpTo, type Random } from '@bracket/core';
import { Graph, ShortestPaths, squareGrid, UnionFind } from '@bracket/graph';
import * as z from 'zod';

/** Of the grid's edges outside the spanning tree, the share that are streets too. */
const EXTRA_STREETS = 0.06;

const priced = (cost: number) => ({
  cost: Math.round(10 * cost) / 10,
  maintenance: Math.round(10 * cost) / 100,
});

export const families = {
  streets: defineFamily({
    summary:
      'A tree of streets on a grid, with a few more. Customers can be connected to their nearest sites.',
    parameters: z.strictObject({
      size: z.int().min(2).max(500).default(8).describe('The nodes along one side.'),
      facilities: z.int().min(1).max(100_000).default(8).describe('At most one for each node.'),
      customers: z.int().min(1).max(100_000).default(30).describe('Each is at a random node.'),
      nearest: z.int().min(1).max(50).default(20).describe('The sites that a customer can use.'),
      periods: z
        .int()
        .min(1)
        .max(20)
        .default(3)
        .describe('Coverage rises from 50% by way of 75% to 90%.'),
      coverage: z
        .number()
        .min(0)
        .max(1)
        .default(0.75)
        .describe('The share to serve if there is one period.'),
    }),
    generate({ size, facilities, customers: count, nearest, periods, coverage }, random) {
      const { nodes } = squareGrid(size * size);
      const streets = streetsOf(size, random);
      const siteNodes = new Set(
        random.shuffle(positionsUpTo(nodes.length)).subarray(0, facilities),
      );
      const customers = Array.from({ length: count }, () => ({ demand: random.integer(20, 40) }));
      const lengths = Float64Array.from(streets, ({ length }) => length);
      const from = Int32Array.from(streets, (street) => street.from);
      const to = Int32Array.from(streets, (street) => street.to);
      const paths = new ShortestPaths(
        Graph.undirected({ nodeCount: nodes.length, from, to }).outgoing,
      );
      const connections = customers.flatMap((_, at) => {
        const found = [];
        paths.reset();
        paths.addSource(random.integer(0, nodes.length - 1));
        while (found.length < Math.min(nearest, siteNodes.size)) {
          const node = paths.settleNext(lengths);
          if (siteNodes.has(node))
            found.push({ facility: node, customer: at + 1, ...priced(0.2 * paths.distance[node]) });
        }
        return found;
      });
      const total = customers.reduce((sum, { demand }) => sum + demand, 0);
      return {
        root: (size >> 1) * (size + 1),
        nodes,
        edges: streets.map((street) => ({
          from: street.from,
          to: street.to,
          ...priced(2 * street.length),
        })),
        facilities: Array.from(siteNodes, (id) => ({ id, ...priced(random.integer(1000, 3000)) })),
        customers,
        connections,
        periods: Array.from({ length: periods }, (_, at) => {
          const progress = at / (periods - 1);
          const share = periods === 1 ? coverage : 0.5 + progress * (0.6 - 0.2 * progress);
          return { coverage: Math.round(share * total) };
        }),
        discountRate: 0.08,
      };
    },
  }),
};

function streetsOf(size: number, random: Random) {
  const grid = [];
  for (let from = 0; from < size * size; from++) {
    if (from % size < size - 1) grid.push({ from, to: from + 1, length: random.integer(20, 100) });
    if (from + size < size * size)
      grid.push({ from, to: from + size, length: random.integer(20, 100) });
  }
  const parts = new UnionFind(size * size);
  return random
    .shuffle(grid)
    .filter(({ from, to }) => parts.union(from, to) || random.chance(EXTRA_STREETS));
}
