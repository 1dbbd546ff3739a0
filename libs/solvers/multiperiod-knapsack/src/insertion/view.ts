import { counted, idAt, type View } from '@bracket/core';
import { periodView } from '../periods/period-view.ts';
import type { Fields, Solution } from './schema.ts';
import { checkInsertions } from './verify.ts';

export function view(instance: Fields, solution: Solution): View {
  const { items, periods } = instance;
  const contents = checkInsertions(instance, solution).map((entering, period) => ({
    capacity: periods[period].capacity,
    items: entering.map((item) => ({ id: idAt(items, item), weight: items[item].weight })),
  }));
  const { summary, tables, picture } = periodView(contents);
  const rows = contents.flatMap((content, period) =>
    content.items.map(({ id, weight }) => [id, period + 1, weight]),
  );
  return {
    summary: [`Insert ${rows.length} of ${counted(items.length, 'item')}.`, ...summary],
    tables: [{ title: 'Insertions', columns: ['id', 'period', 'weight'], rows }, ...tables],
    picture,
  };
}
