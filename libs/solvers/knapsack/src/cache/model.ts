import {
  BracketError,
  Decimal,
  IdIndex,
  idsAt,
  REAL_SCALE,
  scaleToWhole,
  sumOf,
  type Model,
} from '@bracket/core';
import type { Selection } from '../zero-one/knapsack.ts';
import type { Instance, Solution } from './schema.ts';
import { costOf, INWARD, ownWeights, type Store } from './store.ts';

export function model(instance: Instance): Model<Store, Selection, Solution> {
  const { items, exponent, count } = instance;
  const { weights, missCosts, scale } = wholeCosts(instance) ?? realCosts(instance);
  const data = { chunksOf: chunksByFile(instance, weights), weights, missCosts, exponent, count };
  return {
    data,
    scale,
    bound: count > items.length ? 0 : simpleBound(data) * (scale === REAL_SCALE ? INWARD : 1),
    objective: (kept) => costOf(data, kept),
    toSolution: (kept) => ({ items: idsAt(items, kept.toSorted()) }),
    toPlan: (solution) => IdIndex.of(items).select(solution.items, 'items'),
  };
}

function chunksByFile({ chunks, items }: Instance, weights: Float64Array): Int32Array[] {
  const index = IdIndex.of(chunks);
  const uses = new Int32Array(items.reduce((sum, file) => sum + file.chunks.length, 0));
  const lastUser = new Int32Array(chunks.length).fill(-1);
  let end = 0;
  return items.map((item, file) => {
    const start = end;
    for (const id of item.chunks) {
      const chunk = index.find(id);
      if (weights[chunk] > 0 && lastUser[chunk] !== file) uses[end++] = chunk;
      lastUser[chunk] = file;
    }
    return uses.subarray(start, end);
  });
}

/** Gives nothing if the costs cannot be made whole without loss. */
function wholeCosts({ chunks, items, price, exponent }: Instance) {
  if (exponent !== 1) return undefined;
  const storageCosts = chunks.map(({ weight }) =>
    price === 1 ? weight : Decimal.of(weight).times(price).toNumber(),
  );
  const { values, scale, roundedCount } = scaleToWhole(
    [...storageCosts, ...items.map((file) => file.missCost)],
    {
      label: 'the storage and miss costs',
      rounding: 'down',
    },
  );
  if (roundedCount > 0) return undefined;
  return { weights: values.slice(0, chunks.length), missCosts: values.slice(chunks.length), scale };
}

function realCosts({ chunks, items, price, exponent }: Instance) {
  const factor = price ** (1 / exponent);
  const weights = Float64Array.from(chunks, ({ weight }) => weight * factor);
  if (!(sumOf(weights) < 1e150) || (price > 0 && factor < 1e-150)) {
    const reason = `a price of ${price} with an exponent of ${exponent} is beyond our arithmetic; give the costs in a unit that brings the price nearer to 1`;
    throw new BracketError('too-large', reason);
  }
  const missCosts = Float64Array.from(items, (file) => file.missCost);
  if (!(sumOf(missCosts) < 1e150)) {
    const reason = 'the miss costs add up to over 1e150; give the costs in larger units';
    throw new BracketError('too-large', reason);
  }
  return { weights, missCosts, scale: REAL_SCALE };
}

/** The least that the heaviest kept file can weigh, and the least that the others can cost. */
function simpleBound(store: Store): number {
  const { missCosts, count, exponent } = store;
  const weight = count > 0 ? ownWeights(store).sort()[count - 1] : 0;
  const missed = sumOf(missCosts.toSorted().subarray(0, missCosts.length - count));
  return weight ** exponent + missed;
}
