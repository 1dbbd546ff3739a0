import { counted, idAt, positionsUpTo, type View } from '@bracket/core';
import { checkSelection, scoreLabels, totalsAt } from '../scores/selection.ts';
import type { Instance, Solution } from './schema.ts';

export function view(instance: Instance, solution: Solution): View {
  const { items } = instance;
  const { chosen, totals } = checkSelection(instance, solution);
  const labels = scoreLabels(instance);
  const ofAll = totalsAt(instance, positionsUpTo(items.length));
  const rows = Array.from(chosen, (item) => [idAt(items, item), ...items[item].profits]);
  const bars = labels.map((label, score) => ({
    label,
    capacity: ofAll[score].toNumber(),
    parts: Array.from(chosen, (item) => ({
      id: idAt(items, item),
      size: items[item].profits[score],
    })),
  }));
  return {
    summary: [
      `Choose ${chosen.length} of ${counted(items.length, 'item')}, for totals of ${totals.join(' × ')}.`,
    ],
    tables: [{ title: 'Chosen items', columns: ['id', ...labels], rows }],
    picture: { kind: 'capacity', axis: 'score', outline: 'all items', bars },
  };
}
