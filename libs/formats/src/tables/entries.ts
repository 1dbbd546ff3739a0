import { BracketError, counted, nearest, quote, toErrorBody } from '@bracket/core';
import { optionName, type ReadOptions } from '../read-options.ts';
import { cellFault, isBlank, textOf, type Sheet } from '../sheets/sheet.ts';
import { bodyOf } from './body.ts';
import { booleanOf, valueOf, type Marks } from './cells.ts';
import type { Column, Heading } from './columns.ts';
import { normalised } from './headers.ts';
import { positioned, put, withEmptyLists, type Thing } from './nesting.ts';
import { markShownBy, type Mark } from './numbers.ts';

/** One of an instance's lists, and where in a sheet it came from. */
export interface ReadTable {
  sheet: Sheet;
  heading: Heading;
  columns: Column[];
  /** By entry. */
  rows: number[];
  entries: unknown[];
  /** By field, the entries that a column such as `terminal` marks. */
  marked: Map<string, number[]>;
  notes: string[];
}

export interface Conventions {
  options: ReadOptions;
  /** What all the numbers of the file show. */
  shown: () => Mark | undefined;
}

export function once<Value>(compute: () => Value): () => Value {
  let box: [Value] | undefined;
  return () => (box ??= [compute()])[0];
}

export function readTable(sheet: Sheet, heading: Heading, conventions: Conventions): ReadTable {
  const { table, shape } = heading;
  if (heading.missing.length > 0) throw missingColumn(sheet, heading, conventions.options);
  const { rows, notes } = bodyOf(sheet, heading);
  const at: { row: number; column?: { index: number; header: string } } = { row: heading.row };
  try {
    // In the schema's order, so that the order of the columns does not change the instance's hash.
    const rank = ({ steps }: Column) => [...shape.fields.keys()].indexOf(String(steps[0]));
    const columns = positioned(heading.columns).sort((one, other) => rank(one) - rank(other));
    const marks = columns.map(({ index }): Marks => ({
      options: conventions.options,
      shown: once(
        () => markShownBy(rows.map((row) => sheet.rows[row][index])) ?? conventions.shown(),
      ),
      dotIsDecimal: sheet.dotIsDecimal,
    }));
    const blanks = columns.map(() => 0);
    const marked = new Map(heading.marks.map(({ field }) => [field, [] as number[]]));
    const width = sheet.rows[heading.row].length;
    const entries = rows.map((row, entry) => {
      const cells = sheet.rows[(at.row = row)];
      const thing: Thing = {};
      for (let own = 0; own < columns.length; own++) {
        const column = (at.column = columns[own]);
        if (isBlank(cells[column.index])) blanks[own]++;
        else put(thing, column.steps, valueOf(cells[column.index], column.shape, marks[own]));
      }
      for (const mark of heading.marks) {
        at.column = mark;
        if (!isBlank(cells[mark.index]) && booleanOf(cells[mark.index]))
          marked.get(mark.field)?.push(entry);
      }
      delete at.column;
      if (cells.length > width && !cells.slice(width).every(isBlank)) {
        throw new BracketError(
          'invalid-input',
          'has more cells than the header; put quotes around a cell that holds the separator',
        );
      }
      withEmptyLists(thing, shape);
      return shape.required[0] === table && shape.fields.size === 1 ? thing[table] : thing;
    });
    checkOrder(sheet, heading, rows, at);
    notes.push(
      ...heading.guessed.map(({ header, field }) => `${quote(header)} is read as the ${field}`),
      ...unusedNotes(heading),
      ...columns.flatMap((column, own) => blankNote(heading, column, blanks[own], rows.length)),
    );
    return { sheet, heading, columns, rows, entries, marked, notes };
  } catch (error) {
    if (!(error instanceof BracketError) || error.code !== 'invalid-input') throw error;
    throw cellFault(
      sheet,
      { row: at.row, column: at.column?.index, header: at.column?.header },
      toErrorBody(error).message,
    );
  }
}

function missingColumn(
  sheet: Sheet,
  { table, row, missing: [field], unused }: Heading,
  options: ReadOptions,
): BracketError {
  const guess = unused.find(({ header }) => nearest(normalised(header), [field]) !== undefined);
  const others = unused.slice(0, 10).map(({ header }) => quote(header));
  const cure = guess
    ? `did you mean ${quote(field)} by ${quote(guess.header)}? Rename it, or give ${optionName(options, 'column', quote(`${field}=${guess.header}`))}`
    : `add one, or name another with ${optionName(options, 'column', `${field}=HEADER`)}${others.length > 0 ? ` (there is ${others.join(', ')})` : ''}`;
  return cellFault(
    sheet,
    sheet.rowNoun ? {} : { row },
    `the ${table} have no column ${quote(field)}; ${cure}`,
  );
}

/** Entries without ids count by their order, so rows that are numbered must be in order. */
function checkOrder(
  { rows: cells }: Sheet,
  { counter }: Heading,
  rows: number[],
  at: { row: number },
): void {
  if (counter === undefined) return;
  const numbers = rows.map((row) => Number(textOf(cells[row][counter]) || NaN));
  const stray = numbers.findIndex((number, entry) => number <= numbers[entry - 1]);
  if (stray < 0) return;
  at.row = rows[stray];
  throw new BracketError(
    'invalid-input',
    `number ${numbers[stray]} follows ${numbers[stray - 1]}; sort the rows, and give each once`,
  );
}

function unusedNotes({ unused, shape, columns }: Heading): string[] {
  const absent = [...shape.fields.keys()].filter(
    (field) => field.length > 3 && !columns.some(({ steps }) => steps[0] === field),
  );
  const names = unused.slice(0, 20).map(({ header }) => {
    const guess = nearest(normalised(header), absent);
    return guess === undefined ? quote(header) : `${quote(header)} (did you mean "${guess}"?)`;
  });
  return names.length > 0
    ? [`${unused.length === 1 ? 'column' : 'columns'} not used: ${names.join(', ')}`]
    : [];
}

function blankNote(
  { shape: row }: Heading,
  { header, shape, steps }: Column,
  blanks: number,
  rowCount: number,
): string[] {
  const isOptionalNumber =
    shape.scalar === 'number' && steps.length === 1 && !row.required.includes(String(steps[0]));
  if (!isOptionalNumber || blanks === 0 || (blanks === rowCount && shape.byDefault !== 0))
    return [];
  const taken = typeof shape.byDefault === 'number' ? shape.byDefault : 'not given';
  return [`${counted(blanks, 'empty cell')} under ${quote(header)}, taken as ${taken}`];
}
