import { Decimal, exactCost } from '@bracket/core';
import { itemsOf, type Instance } from '../schema.ts';

export function bruteForce(instance: Instance): number {
  const items = itemsOf(instance);
  const better = instance.problem === 'nested-knapsack' ? Math.min : Math.max;
  const worst = -better(Infinity, -Infinity);
  const zero = Decimal.of(0);
  function rest(at: number, weight: Decimal, taken: Decimal, left: Decimal): number {
    // Each limit is checked at its own item: a tiny weight more can bring a load under the tolerance.
    const limits = [items[at - 1]?.capacity, at === items.length ? instance.capacity : undefined];
    if (limits.some((limit) => limit !== undefined && !weight.fits(limit))) return worst;
    if (at === items.length) return instance.constant;
    const { load, take, leave } = items[at];
    const [moreTaken, moreLeft] = [taken.plus(load), left.plus(load)];
    const ifLeft = exactCost(leave, moreLeft).toNumber() + rest(at + 1, weight, taken, moreLeft);
    const heavier = weight.plus(items[at].weight);
    const own = exactCost(take, moreTaken).toNumber();
    return better(ifLeft, own + rest(at + 1, heavier, moreTaken, left));
  }
  return rest(0, zero, zero, zero);
}
