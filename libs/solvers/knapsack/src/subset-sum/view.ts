import { counted, Decimal, idAt, IdIndex, type View } from '@bracket/core';
import type { Instance, Solution } from './schema.ts';

export function view({ items, capacity }: Instance, solution: Solution): View {
  const positions = IdIndex.of(items).select(solution.items, 'items');
  const parts = Array.from(positions, (at) => ({ id: idAt(items, at), size: items[at].weight }));
  const total = Decimal.sum(parts.map(({ size }) => size));
  const target = Decimal.of(capacity);
  return {
    summary: [
      `Choose ${parts.length} of ${counted(items.length, 'item')}.`,
      target.fits(total)
        ? `The match is exact: they add up to ${capacity}.`
        : `The match is not exact: they add up to ${total.toString()}, which is ` +
          `${target.minus(total).toString()} short of ${capacity}.`,
    ],
    tables: [
      {
        title: 'Chosen items',
        columns: ['id', 'weight'],
        rows: parts.map(({ id, size }) => [id, size]),
      },
    ],
    picture: { kind: 'capacity', bars: [{ label: 'Chosen', capacity, parts }] },
  };
}
