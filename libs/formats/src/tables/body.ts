import { cellFault, isBlank, textOf, type Cell, type Sheet } from '../sheets/sheet.ts';
import type { Heading } from './columns.ts';
import { readingsOf } from './numbers.ts';

const TOTAL = /^(grand\s*)?(totals?|sum|summe|gesamt(summe)?|totaal|totale|somme|suma)\s*:?$/i;
const UNIT = /^\D{0,20}$/;
const NO_VALUE = /^([#?].*|n\.?\/?a\.?|nan|null|none|tb[acd]|unknown|-?inf(inity)?)$/i;
/** Under the header of a table in Markdown. */
const RULE = /^:?-{2,}:?$/;
const SUBTOTAL = /^sub[\s-]?totals?\b/i;

/** The rows that hold a table's entries: not the empty ones, a repeated header, the totals or the notes below. */
export function bodyOf(sheet: Sheet, heading: Heading): { rows: number[]; notes: string[] } {
  const { rows: cells } = sheet;
  if (sheet.rowNoun) return { rows: [...cells.keys()].slice(1), notes: [] };
  const labelOf = (row: number) => textOf(cells[row].find((cell) => !isBlank(cell)));
  const header = cells[heading.row];
  const rows: number[] = [];
  const skipped: number[] = [];
  for (let row = heading.row + 1; row < cells.length; row++) {
    const label = labelOf(row);
    if (label === '' || (header.length > 1 && header.every((cell, at) => cell === cells[row][at])))
      continue;
    if (
      row === heading.row + 1 &&
      cells[row].every((cell) => isBlank(cell) || RULE.test(textOf(cell)))
    )
      continue;
    (SUBTOTAL.test(label) || (row === heading.row + 1 && isUnits(cells[row], heading))
      ? skipped
      : rows
    ).push(row);
  }
  while (rows.length > 1 && isNote(sheet, heading, rows)) skipped.push(rows.pop() ?? 0);
  if (rows.length > 1 && isTotals(sheet, heading, rows, TOTAL.test(labelOf(rows[rows.length - 1]))))
    skipped.push(rows.pop() ?? 0);
  const numbers = skipped
    .sort((a, b) => a - b)
    .slice(0, 10)
    .map((row) => row + 1);
  return {
    rows,
    notes: skipped.length > 0 ? [`not read, as totals or notes: row ${numbers.join(', ')}`] : [],
  };
}

/** A second line of the header, such as `€` and `kg` under the numbers, and no name of an entry. */
function isUnits(cells: readonly Cell[], { columns }: Heading): boolean {
  const numeric = new Set(
    columns.filter(({ shape }) => shape.scalar === 'number').map(({ index }) => index),
  );
  const isUnit = (text: string, index: number) =>
    numeric.has(index) ? UNIT.test(text) && !NO_VALUE.test(text) : /^(-?|[([].*[)\]])$/.test(text);
  return numeric.size > 0 && cells.every((cell, index) => isUnit(textOf(cell), index));
}

/** One cell of words, below an empty row, in a table whose entries need more than one cell. */
function isNote({ rows: cells }: Sheet, { shape }: Heading, rows: number[]): boolean {
  const isLone = (row: number) => {
    const filled = cells[row].filter((cell) => !isBlank(cell));
    return filled.length === 1 && /\p{L}.*\s/u.test(textOf(filled[0]).slice(0, 100));
  };
  const needed = shape.required.filter((field) => shape.fields.get(field)?.scalar === 'number');
  let at = rows.length - 1;
  while (at > 0 && isLone(rows[at]) && rows[at - 1] === rows[at] - 1 && rows.length - at < 20) at--;
  return needed.length > 0 && at > 0 && isLone(rows[at]) && rows[at - 1] < rows[at] - 1;
}

/** The last row holds totals if it adds up the others, and says so or lacks the name that they have. */
function isTotals(
  sheet: Sheet,
  { columns, unused }: Heading,
  rows: number[],
  isLabelled: boolean,
): boolean {
  const [last, others] = [sheet.rows[rows[rows.length - 1]], rows.slice(0, -1)];
  const naming = [...columns.filter(({ shape }) => shape.scalar === 'id'), ...unused];
  const lacksName =
    others.length > 1 &&
    naming.every(({ index }) => isBlank(last[index])) &&
    naming.some(({ index }) => others.every((row) => !isBlank(sheet.rows[row][index])));
  if (!isLabelled && !lacksName) return false;
  const stated = columns.filter(
    ({ index, shape }) =>
      shape.scalar === 'number' &&
      /\d/.test(textOf(last[index])) &&
      !textOf(last[index]).startsWith('='),
  );
  const addsUp = ({ index }: (typeof columns)[number]) =>
    (['.', ','] as const).some((mark) => {
      const read = (cell: unknown) =>
        typeof cell === 'string' ? (readingsOf(cell)[mark] ?? 0) : Number(cell ?? 0);
      const [sum, total] = [
        others.reduce((own, row) => own + read(sheet.rows[row][index]), 0),
        read(last[index]),
      ];
      // Cells that are shown rounded need not add up to the digit.
      return Math.abs(sum - total) <= (isLabelled ? 0.01 : 1e-9) * Math.abs(total);
    });
  if (!isLabelled) return stated.length > 0 && stated.every(addsUp);
  if (stated.length === 0 || stated.some(addsUp)) return true;
  throw cellFault(
    sheet,
    { row: rows.at(-1) },
    'is called a total, but is not the sum of the rows above; delete it, or give it another name',
  );
}
