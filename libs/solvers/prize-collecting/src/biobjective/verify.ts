import { Decimal, nearlyEqual, reject } from '@bracket/core';
import { checkTree, Network, requiredIds, UnionFind } from '@bracket/graph';
import type { Instance, Solution } from './schema.ts';

/** The shortfall area: over all budgets up to K, the prize that the front leaves unreached. */
export function verify(instance: Instance, { front }: Solution): number {
  const edgeCosts = Float64Array.from(instance.edges, ({ cost }) => cost);
  const nodeCosts = Float64Array.from(instance.nodes, ({ cost }) => cost);
  const prizes = Float64Array.from(instance.nodes, ({ prize }) => prize);
  const points = front.map((point, at) => {
    const { nodes, edges } = checkTree(instance, point, ['front', at]);
    const totals = {
      cost: totalAt(edgeCosts, edges).plus(totalAt(nodeCosts, nodes)),
      prize: totalAt(prizes, nodes),
    };
    for (const field of ['cost', 'prize'] as const) {
      if (!nearlyEqual(point[field], totals[field].toNumber()))
        reject(`the tree's ${field} is ${totals[field].toString()}, not ${point[field]}`, [
          'front',
          at,
          field,
        ]);
    }
    return totals;
  });

  const ceiling = Decimal.sum(edgeCosts).plus(Decimal.sum(nodeCosts)).plus(1);
  const richest = richestPrize(instance);
  let area = points[0].cost.times(richest.plus(1));
  points.forEach(({ cost, prize }, at) => {
    const next = points.at(at + 1);
    if (next && (next.cost.compare(cost) <= 0 || next.prize.compare(prize) <= 0)) {
      const reason =
        'cost and prize must both be above those of the point before; sort the front, and drop dominated points';
      reject(reason, ['front', at + 1]);
    }
    area = area.plus((next?.cost ?? ceiling).minus(cost).times(richest.minus(prize)));
  });
  return area.toNumber();
}

function totalAt(values: Float64Array, positions: Int32Array): Decimal {
  const picked: number[] = [];
  for (const position of positions) if (values[position] > 0) picked.push(values[position]);
  return Decimal.sum(picked);
}

/** P*: the largest total prize of a component that holds the required nodes. */
function richestPrize(instance: Instance): Decimal {
  const network = Network.of(instance);
  const parts = new UnionFind(network.nodeCount);
  network.from.forEach((from, edge) => parts.union(from, network.to[edge]));
  const totals = new Map<number, Decimal>();
  instance.nodes.forEach(({ prize }, node) => {
    const part = parts.find(node);
    totals.set(part, Decimal.of(prize).plus(totals.get(part) ?? 0));
  });
  const anchor = requiredIds(instance).at(0);
  const own = anchor === undefined ? undefined : totals.get(parts.find(network.find(anchor)));
  return (
    own ??
    Array.from(totals.values()).reduce((most, total) => (total.compare(most) > 0 ? total : most))
  );
}
