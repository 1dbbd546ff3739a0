import { defineFamily, positionsUpTo, type Random } from '@bracket/core';
import { Graph, ShortestPaths } from '@bracket/graph';
import * as z from 'zod';

/** Q, the largest demand. */
const LARGEST_DEMAND = 20;

export const families = {
  carrier: defineFamily({
    summary:
      'Lanes between nearby points and commodities between random ones. The most overloaded lanes get upgrades. Small ones may be infeasible.',
    parameters: z.strictObject({
      size: z.int().min(2).max(500).default(8).describe('The number of nodes.'),
      commodities: z.int().min(0).max(10_000).default(40).describe('Their ends may repeat.'),
      upgrades: z.int().min(0).max(1000).default(5).describe('At most one for each arc.'),
      threshold: z
        .number()
        .min(0)
        .max(1)
        .default(0.8)
        .describe('The longest lane, as a share of the largest distance.'),
    }),
    generate({ size, commodities: count, upgrades, threshold }, random) {
      const nodes = Array.from({ length: size }, (_, id) => ({
        id,
        x: random.integer(1, 4 * size),
        y: random.integer(1, 4 * size),
      }));
      const pairs = nodes.flatMap((from) =>
        nodes
          .filter((to) => to !== from)
          .map((to) => ({
            from: from.id,
            to: to.id,
            cost: Math.round(100 * Math.hypot(from.x - to.x, from.y - to.y)) / 100,
          })),
      );
      const longest = threshold * pairs.reduce((most, { cost }) => Math.max(most, cost), 0);
      const arcs = pairs
        .filter(({ cost }) => cost <= longest)
        .map((arc) => ({
          ...arc,
          capacity: random.integer(LARGEST_DEMAND, 2 * LARGEST_DEMAND),
          expansion: 0,
        }));
      const commodities = Array.from({ length: count }, () => commodityAmong(size, random));

      const from = Int32Array.from(arcs, (arc) => arc.from);
      const to = Int32Array.from(arcs, (arc) => arc.to);
      const costs = Float64Array.from(arcs, ({ cost }) => cost);
      const paths = new ShortestPaths(Graph.directed({ nodeCount: size, from, to }).outgoing);
      const excess = arcs.map(({ capacity }) => -capacity);
      for (const { id } of nodes) {
        paths.run([id], costs);
        for (const { from: start, to: end, demand } of commodities) {
          if (start !== id || paths.distance[end] === Infinity) continue;
          for (const arc of paths.pathTo(end)) excess[arc] += demand;
        }
      }
      const worstFirst = positionsUpTo(arcs.length).sort(
        (one, other) => excess[other] - excess[one],
      );
      for (const arc of worstFirst.subarray(0, upgrades)) {
        arcs[arc].expansion = Math.min(
          2 * LARGEST_DEMAND,
          Math.max(LARGEST_DEMAND / 2, excess[arc]),
        );
      }
      return { nodes, arcs, commodities };
    },
  }),
};

function commodityAmong(size: number, random: Random) {
  const from = random.integer(0, size - 1);
  const to = (from + random.integer(1, size - 1)) % size;
  return { from, to, demand: random.integer(1, LARGEST_DEMAND) };
}
