import { counted, Decimal, sumOf, type View } from '@bracket/core';
import type { Instance, Solution } from './schema.ts';
import { totals } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const { items, capacity } = instance;
  const { positions, load } = totals(instance, solution);
  const taken = solution.items
    .map(({ id, count }, at) => {
      const times = (value: number) => Decimal.of(value).times(count).toNumber();
      const { profit, weight } = items[positions[at]];
      return { id, count, profit: times(profit), weight: times(weight) };
    })
    .filter(({ count }) => count > 0);
  const copies = counted(sumOf(taken.map(({ count }) => count)), 'copy', 'copies');
  const spare = Math.max(0, Decimal.of(capacity).minus(load).toNumber());
  const parts = taken.map(({ id, weight }) => ({ id, size: weight }));
  return {
    summary: [
      `Take ${copies} of ${counted(taken.length, 'kind')} of item.`,
      `That uses ${load.toString()} of the capacity of ${capacity} and leaves ${spare}.`,
    ],
    tables: [
      {
        title: 'Chosen items',
        columns: ['id', 'count', 'total profit', 'total weight'],
        rows: taken.map(({ id, count, profit, weight }) => [id, count, profit, weight]),
      },
    ],
    picture: { kind: 'capacity', bars: [{ label: 'Chosen', capacity, parts }] },
  };
}
