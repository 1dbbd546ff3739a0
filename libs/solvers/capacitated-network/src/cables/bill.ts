import { Decimal, idAt, quote, type Id, type Table } from '@bracket/core';
import type { Catalogue } from './fields.ts';

/** Cables of one type on one edge. `cable` is a position in the catalogue. */
export interface Laid {
  cable: number;
  count: number;
  length: number;
  cost: Decimal;
}

/** Without the tail of digits that a square root leaves. */
export const shown = (value: Decimal | number) =>
  Number(Decimal.of(value).toNumber().toPrecision(12));

export const costOfAll = (laid: readonly Laid[]) =>
  laid.reduce((sum, { cost }) => sum.plus(cost), Decimal.of(0));

/** `2 × thin + thick`. A number alone would not read as a name, so it is `cable 1`. */
export function bundleName(cables: Catalogue, laid: readonly Laid[]): string {
  const nameOf = (id: Id) => (typeof id === 'number' ? `cable ${id}` : id);
  return laid
    .filter(({ count }) => count > 0)
    .map(({ cable, count }) => `${count > 1 ? `${count} × ` : ''}${nameOf(idAt(cables, cable))}`)
    .join(' + ');
}

/** The length and cost of each cable type in use, as sentences and as a table. */
export function billOfMaterials(cables: Catalogue, laid: readonly Laid[]) {
  const totals = cables.map(() => ({ count: 0, length: Decimal.of(0), cost: Decimal.of(0) }));
  for (const { cable, count, length, cost } of laid) {
    const total = totals[cable];
    total.count += count;
    total.length = total.length.plus(Decimal.of(length).times(count));
    total.cost = total.cost.plus(cost);
  }
  const rows = totals.flatMap(({ count, length, cost }, at) =>
    count > 0 ? [[idAt(cables, at), cables[at].capacity, count, shown(length), shown(cost)]] : [],
  );
  const table: Table = {
    title: 'Bill of materials',
    columns: ['cable', 'capacity', 'pieces', 'length', 'cost'],
    rows,
  };
  const sentences = rows.map(
    ([name, capacity, , length, cost]) =>
      `Cable ${quote(name)} (capacity ${capacity}): length ${length}, cost ${cost}.`,
  );
  return { sentences, table };
}
