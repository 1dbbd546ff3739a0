import { Decimal, reject } from '@bracket/core';
import { checkTree } from '@bracket/graph';
import type { Instance, Solution } from './schema.ts';

export function verify(instance: Instance, solution: Solution): number {
  const { variant, budget, quota } = instance;
  const { cost, loss, prize } = worstCase(instance, checkTree(instance, solution));
  if (budget !== undefined && !cost.fits(budget))
    reject(`the worst cost ${cost.toString()} is more than the budget of ${budget}`);
  if (quota !== undefined && !Decimal.of(quota).fits(prize))
    reject(`the sure prize ${prize.toString()} is short of the quota of ${quota}`);
  const objectives = {
    penalty: cost.plus(loss),
    'net-worth': cost.minus(prize),
    budget: loss,
    quota: cost,
  };
  return objectives[variant].toNumber();
}

/** The worst cost C, the worst loss L and the sure prize P of the tree at these positions. */
export function worstCase(instance: Instance, tree: { nodes: Int32Array; edges: Int32Array }) {
  const { edgeGamma, nodeGamma } = instance;
  const members = new Set(tree.nodes);
  const costs = Array.from(tree.edges, (edge): Range => {
    const { cost, maxCost = cost } = instance.edges[edge];
    return [cost, maxCost];
  });
  const prizes = instance.nodes.map(({ prize, maxPrize = prize }): Range => [prize, maxPrize]);
  const inside = prizes.filter((_, node) => members.has(node));
  const outside = prizes.filter((_, node) => !members.has(node));
  return {
    cost: Decimal.sum(costs.map(([low]) => low)).plus(top(edgeGamma, costs)),
    loss: Decimal.sum(outside.map(([low]) => low)).plus(top(nodeGamma, outside)),
    prize: Decimal.sum(inside.map(([, high]) => high)).minus(top(nodeGamma, inside)),
  };
}

type Range = [low: number, high: number];

/** The widths of the `gamma` widest ranges, the last of them in part. */
function top(gamma: number, ranges: Range[]): Decimal {
  if (gamma === 0) return Decimal.of(0);
  return ranges
    .filter(([low, high]) => high > low)
    .map(([low, high]) => Decimal.of(high).minus(low))
    .sort((one, other) => other.compare(one))
    .slice(0, Math.ceil(gamma))
    .reduce(
      (sum, width, rank) =>
        sum.plus(rank + 1 <= gamma ? width : width.times(Decimal.of(gamma).minus(rank))),
      Decimal.of(0),
    );
}
