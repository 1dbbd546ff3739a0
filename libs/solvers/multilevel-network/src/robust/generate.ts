import { BracketError, defineFamily, type Random } from '@bracket/core';
import * as z from 'zod';
import {
  connectingPairs,
  distance,
  forestOf,
  randomPoints,
  type Pair,
  type Point,
} from '../graphs/plane.ts';

/** The paper says 0.6, which gives a sixth of the edges that it reports. */
const ALPHA = 1.6;
const ALPHA_STEP = 0.001;
const MOST_TERMINALS = 5_000_000;

const parameters = z.strictObject({
  size: z.int().min(2).max(200_000).default(20).describe('The number of nodes.'),
  scenarios: z.int().min(1).max(10_000).default(10).describe('The number of scenarios.'),
  primaryShare: z
    .number()
    .min(0)
    .max(1)
    .default(0.1)
    .describe('The share of the customers that are primary in a scenario.'),
  upgrade: z
    .number()
    .min(0)
    .max(100)
    .default(1)
    .describe("The upgrade cost, as a multiple of the cost: the paper's β."),
  surcharge: z
    .number()
    .min(0)
    .max(100)
    .default(1)
    .describe("What recovery costs more than that, as a multiple of the cost: the paper's ε."),
  spanning: z.boolean().default(true).describe('Whether all nodes are customers, or half of them.'),
});

function family(summary: string, pairsOf: (points: Point[]) => Pair[]) {
  return defineFamily({
    summary,
    parameters,
    generate({ size, scenarios, primaryShare, upgrade, surcharge, spanning }, random: Random) {
      if (scenarios * size > MOST_TERMINALS)
        throw new BracketError(
          'too-large',
          'the instance would be too large; ask for fewer nodes or scenarios',
        );
      const points = randomPoints(size, random);
      const [root, ...others] = random.shuffle(points.map((_, at) => at + 1));
      const customers = spanning ? others : others.slice(0, Math.floor(size / 2));
      const count = Math.max(1, Math.round(primaryShare * customers.length));
      return {
        root,
        ...(!spanning && { terminals: customers }),
        scenarios: Array.from({ length: scenarios }, () => ({
          terminals: random.shuffle(customers.slice()).slice(0, count),
        })),
        nodes: points.map(({ x, y }, at) => ({
          id: at + 1,
          x: Math.round(1e4 * x),
          y: Math.round(1e4 * y),
        })),
        edges: pairsOf(points).map(([from, to]) => {
          const cost = Math.round(1e4 * distance(points[from], points[to]));
          const times = (factor: number) => Math.round(1000 * factor * cost) / 1000;
          return {
            from: from + 1,
            to: to + 1,
            cost,
            upgradeCost: times(upgrade),
            recoveryCost: times(upgrade + surcharge),
          };
        }),
      };
    },
  });
}

const nearPairs = (points: Point[]) => connectingPairs(points, ALPHA / Math.sqrt(points.length));

/** Alpha rises in small steps until the longest edge of the spanning tree is within reach. */
function classG(points: Point[]): Pair[] {
  const pairs = nearPairs(points);
  const alphaOf = ([from, to]: Pair) =>
    distance(points[from], points[to]) * Math.sqrt(points.length);
  const needed = alphaOf(forestOf(points.length, pairs)[points.length - 2]);
  const alpha = Math.max(ALPHA, needed, ALPHA_STEP * Math.ceil(needed / ALPHA_STEP));
  return pairs.filter((pair) => alphaOf(pair) <= alpha);
}

export const families = {
  geometric: family(
    'Class G of Álvarez-Miranda et al.: random points, joined within 1.6/√n, or as far as connects them.',
    classG,
  ),
  tree: family('The spanning tree of such points.', (points) =>
    forestOf(points.length, nearPairs(points)),
  ),
};
