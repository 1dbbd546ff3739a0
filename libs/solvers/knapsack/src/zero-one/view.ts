import { counted, Decimal, idAt, IdIndex, type View } from '@bracket/core';
import type { Instance, Solution } from './schema.ts';

export function view({ items, capacity }: Omit<Instance, 'problem'>, solution: Solution): View {
  const positions = IdIndex.of(items).select(solution.items, 'items');
  const chosen = Array.from(positions, (at) => ({ ...items[at], id: idAt(items, at) }));
  const load = Decimal.sum(chosen.map((item) => item.weight));
  const spare = Math.max(0, Decimal.of(capacity).minus(load).toNumber());
  return {
    summary: [
      `Choose ${chosen.length} of ${counted(items.length, 'item')}.`,
      `That uses ${load.toString()} of the capacity of ${capacity} and leaves ${spare}.`,
    ],
    tables: [
      {
        title: 'Chosen items',
        columns: ['id', 'profit', 'weight'],
        rows: chosen.map(({ id, profit, weight }) => [id, profit, weight]),
      },
    ],
    picture: {
      kind: 'capacity',
      bars: [
        {
          label: 'Chosen',
          capacity,
          parts: chosen.map(({ id, weight }) => ({ id, size: weight })),
        },
      ],
    },
  };
}
