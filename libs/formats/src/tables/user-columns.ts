import * as z from 'zod';
import type { Column } from './columns.ts';
import type { ReadTable } from './entries.ts';

const column = z.object({
  header: z.string(),
  /** Where each entry of the instance holds this column's value, if it does. */
  steps: z.array(z.union([z.string(), z.number()])).optional(),
  /** By entry, unless the instance has them as they were. */
  cells: z.array(z.union([z.string(), z.number(), z.boolean(), z.null()])).optional(),
});

const userColumns = z.array(
  z.object({ table: z.string(), dotIsDecimal: z.boolean(), columns: z.array(column) }),
);

/** What the user's tables hold beyond the instance. It is plain JSON, which the service can keep. */
export type UserColumns = z.output<typeof userColumns>;

/** Only for lists of things with ids, since a plan refers to no others. */
export function userColumnsOf(tables: readonly ReadTable[]): UserColumns {
  return tables
    .filter(({ heading }) => heading.shape.fields.has('id'))
    .map(({ sheet, heading, columns, rows }) => {
      const all: (Partial<Column> & Pick<Column, 'index' | 'header'>)[] = [
        ...columns,
        ...heading.marks,
        ...heading.unused,
      ];
      return {
        table: heading.table,
        dotIsDecimal: sheet.dotIsDecimal,
        columns: all
          .sort((one, other) => one.index - other.index)
          .map(({ index, header, steps, shape }) => {
            const isInInstance = shape?.scalar === 'number' || shape?.scalar === 'id';
            const cellIn = (row: number) => sheet.rows[row][index] ?? null;
            return { header, steps, cells: isInInstance ? undefined : rows.map(cellIn) };
          }),
      };
    });
}

/** An instance as the service has it. */
export interface Saved {
  instance: unknown;
  userColumns: unknown;
}

/** The service keeps whatever it is sent. Columns of another form add nothing to a plan. */
export function fromSaved(saved: Saved): { instance: unknown; userColumns: UserColumns } {
  return {
    instance: saved.instance,
    userColumns: userColumns.safeParse(saved.userColumns).data ?? [],
  };
}
