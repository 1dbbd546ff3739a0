import { allTrees, millionthsOf } from '../../trees/testing/small-networks.ts';
import type { Instance } from '../schema.ts';

/** Adds up the least cost of reaching each level of prize, in millionths. */
export function bruteForce(instance: Instance): number | null {
  const sum = (values: number[]) =>
    values.reduce((total, value) => total + millionthsOf(value), 0n);
  const points = Array.from(allTrees(instance), ({ nodes, edges }) => ({
    cost: sum([...nodes, ...edges].map(({ cost }) => cost)),
    prize: sum(nodes.map(({ prize }) => prize)),
  })).sort((one, other) => Number(one.cost - other.cost));
  let [area, reached] = [0n, -1_000_000n];
  for (const { cost, prize } of points) {
    if (prize > reached) [area, reached] = [area + cost * (prize - reached), prize];
  }
  return points.length === 0 ? null : Number(`${area}e-12`);
}
