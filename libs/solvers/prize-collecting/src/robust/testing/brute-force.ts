import { Decimal } from '@bracket/core';
import { allTrees } from '../../trees/testing/small-networks.ts';
import type { Instance } from '../schema.ts';

/** Every tree, with the widest ranges going wrong. */
export function bruteForce(instance: Instance): number | null {
  const { variant, budget, quota, edgeGamma, nodeGamma } = instance;
  const ends = (ranges: number[][], end: 0 | 1) =>
    ranges.reduce((total, range) => total.plus(range[end]), Decimal.of(0));
  function top(gamma: number, ranges: number[][]): Decimal {
    const share = (rank: number) => (gamma >= rank + 1 ? 1 : Decimal.of(gamma).minus(rank));
    return ranges
      .map(([low, high]) => Decimal.of(high).minus(low))
      .sort((a, b) => b.compare(a))
      .slice(0, Math.ceil(gamma))
      .reduce((total, width, rank) => total.plus(width.times(share(rank))), Decimal.of(0));
  }
  const rangesOf = (nodes: Instance['nodes']) =>
    nodes.map(({ prize, maxPrize = prize }) => [prize, maxPrize]);

  let best: Decimal | undefined;
  for (const tree of allTrees(instance)) {
    const costs = tree.edges.map(({ cost, maxCost = cost }) => [cost, maxCost]);
    const inside = rangesOf(tree.nodes);
    const outside = rangesOf(instance.nodes.filter((node) => !tree.nodes.includes(node)));
    const cost = ends(costs, 0).plus(top(edgeGamma, costs));
    const loss = ends(outside, 0).plus(top(nodeGamma, outside));
    const prize = ends(inside, 1).minus(top(nodeGamma, inside));
    if (budget !== undefined && !cost.fits(budget)) continue;
    if (quota !== undefined && !Decimal.of(quota).fits(prize)) continue;
    const value = {
      penalty: cost.plus(loss),
      'net-worth': cost.minus(prize),
      budget: loss,
      quota: cost,
    }[variant];
    if (best === undefined || value.compare(best) < 0) best = value;
  }
  return best?.toNumber() ?? null;
}
