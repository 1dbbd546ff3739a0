import Papa from 'papaparse';
import type { Cell, OutSheet } from './sheet.ts';

/** The first table starts in the first row; each other follows an empty row and its title. */
export function formatCsv(sheets: readonly OutSheet[]): string {
  const lines = sheets.flatMap(({ title, columns, rows }, at) => [
    ...(at > 0 ? [[], [title]] : []),
    columns,
    ...rows,
  ]);
  const text = `${Papa.unparse(lines.map((row) => row.map(guarded)))}\r\n`;
  // Excel needs the mark to see UTF-8, and other programs are better off without it.
  return /[^\p{ASCII}]/u.test(text) ? `\uFEFF${text}` : text;
}

function guarded(cell: Cell): Cell {
  return typeof cell === 'string' && /^'*[=+@\t\r-]/.test(cell) ? `'${cell}` : cell;
}
