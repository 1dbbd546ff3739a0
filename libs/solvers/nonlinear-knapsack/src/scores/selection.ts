import { counted, Decimal, IdIndex, nearlyEqual, reject, type Id, type Path } from '@bracket/core';
import { dimensionOf, type Fields } from './fields.ts';

export interface Stated {
  items: Id[];
  profits?: number[] | undefined;
}

/** Checks one selection, which stands at `path` in its solution. */
export function checkSelection(instance: Fields, stated: Stated, path: Path = []) {
  const { items, maxItems } = instance;
  const chosen = IdIndex.of(items).select(stated.items, 'items', path);
  if (chosen.length > maxItems) {
    reject(`lists ${counted(chosen.length, 'item')}, and maxItems is ${maxItems}`, [
      ...path,
      'items',
    ]);
  }
  const totals = totalsAt(instance, chosen);
  const { profits } = stated;
  const agrees = (total: Decimal, score: number) =>
    nearlyEqual(total.toNumber(), profits?.[score] ?? NaN);
  if (profits && (profits.length !== totals.length || !totals.every(agrees))) {
    reject(`the items add up to ${totals.join(', ')}`, [...path, 'profits']);
  }
  return { chosen, totals };
}

export function totalsAt(instance: Fields, chosen: Int32Array): Decimal[] {
  return Array.from({ length: dimensionOf(instance) }, (_, score) =>
    Decimal.sum(Array.from(chosen, (item) => instance.items[item].profits[score])),
  );
}

export function scoreLabels(instance: Fields): string[] {
  return Array.from({ length: dimensionOf(instance) }, (_, score) => `profit ${score + 1}`);
}
