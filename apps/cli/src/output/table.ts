import { safe } from './terminal.ts';

export type Cell = string | number | null;

const GAP = '  ';

/** Lines up the rows. Numbers stand to the right of their column, and text to the left. */
export function formatTable(columns: readonly string[], rows: readonly Cell[][]): string[] {
  const isNumeric = columns.map((_, at) => rows.every((row) => typeof row[at] !== 'string'));
  return align([columns, ...rows], isNumeric);
}

/** A table of one or more records, headed by the names of their fields. */
export function formatRecords(records: readonly Record<string, Cell>[]): string[] {
  return formatTable(
    Object.keys(records[0]),
    records.map((record) => Object.values(record)),
  );
}

/** One `name  value` line for each field that has a value. */
export function formatFields(fields: Record<string, Cell | undefined>): string[] {
  const rows = Object.entries(fields).flatMap(([name, value = null]) =>
    value === null || value === '' ? [] : [[name, value]],
  );
  return align(rows, []);
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => GAP + line);
}

function align(rows: readonly (readonly Cell[])[], toTheRight: readonly boolean[]): string[] {
  const texts = rows.map((row) => row.map((cell) => safe(String(cell ?? '-'))));
  const widths: number[] = [];
  for (const row of texts) {
    row.forEach((text, at) => (widths[at] = Math.max(widths.at(at) ?? 0, text.length)));
  }
  const pad = (text: string, at: number) =>
    toTheRight[at] ? text.padStart(widths[at]) : text.padEnd(widths[at]);
  return texts.map((row) => row.map(pad).join(GAP).trimEnd());
}
