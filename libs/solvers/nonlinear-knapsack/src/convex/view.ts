import { counted, idAt, IdIndex, sumOf, type View } from '@bracket/core';
import { checkPayments, revenueSentences } from '../quadratic-load/payments.ts';
import type { Instance, Solution } from './schema.ts';
import { usesOf, weightOf } from './verify.ts';

export function view(instance: Instance, solution: Solution): View {
  const { items, capacity, matrix, resources = [] } = instance;
  const positions = IdIndex.of(items).select(solution.items, 'items');
  const chosen = [...positions];
  const paid =
    solution.payments &&
    checkPayments(items, positions, (item) => items[item].profit, solution.payments);
  const rows = chosen.map((item) => [
    idAt(items, item),
    items[item].profit,
    ...(paid ? [paid.get(item) ?? 0] : []),
  ]);
  const uses = usesOf(instance, chosen).map(({ resource, total, weight }) => ({
    id: idAt(resources, resource),
    total: total.toNumber(),
    size: weight.toNumber(),
  }));
  const parts = matrix
    ? chosen.map((row) => ({
        id: idAt(items, row),
        size: sumOf(chosen.map((column) => matrix[row][column])),
      }))
    : uses.map(({ id, size }) => ({ id, size }));
  const useTable = {
    title: 'Resources',
    columns: ['id', 'amount', 'weight'],
    rows: uses.map(({ id, total, size }) => [id, total, size]),
  };
  return {
    summary: [
      `Choose ${chosen.length} of ${counted(items.length, 'item')}, which weigh ${weightOf(instance, chosen).toString()} of ${capacity}.`,
      ...revenueSentences(solution.payments),
    ],
    tables: [
      { title: 'Chosen items', columns: ['id', 'profit', ...(paid ? ['payment'] : [])], rows },
      ...(matrix ? [] : [useTable]),
    ],
    picture: { kind: 'capacity', bars: [{ label: 'Chosen', capacity, parts }] },
  };
}
