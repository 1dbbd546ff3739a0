import { textOf, type Sheet } from '../sheets/sheet.ts';
import { aliasesOf, normalised, singular, synonymsOf, targetOf, type Target } from './headers.ts';
import type { Shape } from './shape.ts';

/** For a field, or `table.field`, the header that holds it. */
export type ColumnMap = Readonly<Record<string, string>>;

export interface Column extends Target {
  index: number;
  header: string;
}

/** A sheet's header row, read as one of a problem's tables. */
export interface Heading {
  table: string;
  shape: Shape;
  row: number;
  columns: Column[];
  /** Columns such as `terminal`, which put a row's id in another field of the instance. */
  marks: { index: number; header: string; field: string }[];
  /** A column such as `period`, which only counts the rows. */
  counter: number | undefined;
  unused: { index: number; header: string }[];
  /** Columns that are taken for a field because planners often call it so. */
  guessed: { header: string; field: string }[];
  /** The required fields that have no column. */
  missing: string[];
}

/** Titles and notes may fill this many rows above the header. */
const HEADER_ROWS = 50;

/** The row that names most of the table's fields. Gives nothing if none names any. */
export function headingOf(
  sheet: Sheet,
  root: Shape,
  [table, shape]: [string, Shape],
  map: ColumnMap,
): Heading | undefined {
  let best: Heading | undefined;
  for (let row = 0; row < Math.min(sheet.rowNoun ? 1 : HEADER_ROWS, sheet.rows.length); row++) {
    const heading = readHeader(sheet, row, root, [table, shape], map);
    if (strengthOf(heading) > (best ? strengthOf(best) : 0)) best = heading;
  }
  return best;
}

export function strengthOf({ columns, marks }: Heading): number {
  return columns.length + marks.length;
}

function readHeader(
  sheet: Sheet,
  row: number,
  root: Shape,
  [table, shape]: [string, Shape],
  map: ColumnMap,
): Heading {
  const cells = sheet.rows[row]
    .map((cell, index) => ({ index, header: textOf(cell), name: normalised(textOf(cell)) }))
    .filter(({ header }) => header !== '');
  const heading: Heading = {
    table,
    shape,
    row,
    columns: [],
    marks: [],
    counter: undefined,
    unused: [],
    guessed: [],
    missing: [],
  };
  const used = new Set<number>();
  const has = (field: string) => heading.columns.some(({ steps }) => steps[0] === field);
  const take = ({ index, header }: (typeof cells)[number], text: string, taken: string[] = []) => {
    const target = targetOf(text, shape);
    const field = target ? undefined : markedField(normalised(text), root, table);
    if (target && target.steps.length > 0 && !taken.includes(target.steps.join()))
      heading.columns.push({ ...target, index, header });
    else if (field && !taken.includes(field)) heading.marks.push({ index, header, field });
    else return;
    used.add(index);
  };

  for (const [field, header] of Object.entries(map)) {
    const cell =
      cells.find((own) => own.header === header) ??
      cells.find(({ name }) => name === normalised(header));
    if (cell) take(cell, field.startsWith(`${table}.`) ? field.slice(table.length + 1) : field);
  }
  const mapped = [
    ...heading.columns.map(({ steps }) => steps.join()),
    ...heading.marks.map(({ field }) => field),
  ];
  for (const cell of cells) if (!used.has(cell.index)) take(cell, cell.header, mapped);
  for (const field of shape.fields.keys()) {
    // NetworkX calls whatever an edge costs its weight.
    const isWeight =
      sheet.rowNoun === 'edge' &&
      shape.required.includes(field) &&
      ['cost', 'length'].includes(field);
    const aliases = isWeight ? ['weight'] : aliasesOf(field, table);
    const cell = has(field)
      ? undefined
      : cells.find(({ index, name }) => !used.has(index) && aliases.includes(name));
    if (cell && (shape.required.includes(field) || namesEachRow(sheet, row, cell.index)))
      take(cell, field);
  }
  for (const field of shape.required.filter((own) => !has(own))) {
    const synonyms = synonymsOf(field, table);
    const found = cells.filter(({ index, name }) => !used.has(index) && synonyms.includes(name));
    if (found.length !== 1) continue;
    take(found[0], field);
    heading.guessed.push({ header: found[0].header, field });
  }
  const counters = ['', 'no', 'row', normalised(singular(table))];
  heading.counter = shape.fields.has('id')
    ? undefined
    : cells.find(({ index, name }) => !used.has(index) && counters.includes(name))?.index;
  heading.unused = cells.filter(({ index }) => !used.has(index) && index !== heading.counter);
  heading.missing = shape.required.filter(
    (field) => !has(field) && !mayHaveNoCell(shape.fields.get(field)),
  );
  return heading;
}

/** Without a cell, a list of ids or of objects is empty. */
export function mayHaveNoCell(shape: Shape | undefined): boolean {
  return (
    shape?.entry !== undefined && shape.scalar === undefined && shape.entry.scalar !== 'number'
  );
}

function markedField(name: string, root: Shape, table: string): string | undefined {
  if (table !== 'nodes') return undefined;
  const isIds = ({ scalar, entry }: Shape) => (entry?.scalar ?? scalar) === 'id';
  const spellings = (field: string) =>
    [field, singular(field), `is ${singular(field)}`].map(normalised);
  return [...root.fields].find(
    ([field, shape]) => isIds(shape) && spellings(field).includes(name),
  )?.[0];
}

/** Guessing the problem asks the same of a sheet for every problem, and each answer takes a pass over it. */
const namingColumns = new WeakMap<Sheet, Map<string, boolean>>();

/** A column of names serves for ids only if no name comes twice. */
function namesEachRow(sheet: Sheet, header: number, column: number): boolean {
  const known = namingColumns.get(sheet) ?? new Map<string, boolean>();
  const key = `${header} ${column}`;
  const answer = known.get(key) ?? hasDistinctNames(sheet, header, column);
  namingColumns.set(sheet, known.set(key, answer));
  return answer;
}

function hasDistinctNames({ rows }: Sheet, header: number, column: number): boolean {
  const names = new Set<string>();
  for (let row = header + 1; row < rows.length; row++) {
    const name = textOf(rows[row][column]);
    if (name !== '' && names.size === names.add(name).size) return false;
  }
  return names.size > 0;
}
