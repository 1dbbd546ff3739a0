import { counted, Decimal, idAt, IdIndex, type View } from '@bracket/core';
import type { Instance, Solution } from './schema.ts';

export function view({ items, capacity, maxItems }: Instance, solution: Solution): View {
  const index = IdIndex.of(items);
  const used = solution.items
    .filter(({ amount }) => amount > 0)
    .map(({ id, amount }) => {
      const position = index.find(id);
      return { ...items[position], id: idAt(items, position), amount };
    });
  const total = Decimal.sum(used.map(({ amount }) => amount));
  const target = Decimal.of(capacity);
  const allowance = maxItems === undefined ? '' : ` (at most ${maxItems} allowed)`;
  return {
    summary: [
      `Use ${used.length} of ${counted(items.length, 'item')}${allowance}.`,
      target.fits(total)
        ? `The amounts meet the target of ${capacity} exactly.`
        : `The amounts add up to ${total.toString()}, which is ` +
          `${target.minus(total).toString()} short of the target of ${capacity}.`,
    ],
    tables: [
      {
        title: 'Amounts',
        columns: ['id', 'amount', 'min', 'max'],
        rows: used.map(({ id, amount, min, max }) => [id, amount, min, max]),
      },
    ],
    picture: {
      kind: 'capacity',
      axis: 'amount',
      outline: 'target',
      bars: [
        { label: 'Chosen', capacity, parts: used.map(({ id, amount }) => ({ id, size: amount })) },
      ],
    },
  };
}
