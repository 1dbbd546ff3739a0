import { BracketError, nearest, quote, toErrorBody, type Problem } from '@bracket/core';
import { checkInstance } from '@bracket/engine/definitions';
import type { ReadOptions } from '../read-options.ts';
import { cellFault, isBlank, type Sheet } from '../sheets/sheet.ts';
import { valueOf } from './cells.ts';
import { once, readTable, type Conventions, type ReadTable } from './entries.ts';
import { normalised } from './headers.ts';
import { located } from './locate.ts';
import { positioned, put, type Thing } from './nesting.ts';
import { markShownBy } from './numbers.ts';
import type { Role } from './roles.ts';
import { setValues } from './set-values.ts';
import { isKnown, type Setting } from './settings.ts';
import { shapeOf, type Shape } from './shape.ts';
import { userColumnsOf, type UserColumns } from './user-columns.ts';

export interface Assembled {
  instance: unknown;
  notes: string[];
  userColumns: UserColumns;
}

/** One instance from its sheets, checked here so that a fault can be named by its cell. */
export function assemble(problem: Problem, roles: Role[], options: ReadOptions): Assembled {
  const root = shapeOf(problem);
  const conventions = { options, shown: once(() => markShownBy(numberCells(roles))) };
  const tables = roles.flatMap(({ sheet, heading }) =>
    heading ? readTable(sheet, heading, conventions) : [],
  );
  const all = roles.flatMap(({ settings }) => settings);
  const settings = positioned(all.filter(isKnown));

  const instance: Thing = { problem: problem.id };
  for (const setting of settings)
    if (setting.steps[0] !== 'problem') putSetting(instance, setting, conventions);
  for (const table of tables) putTable(instance, table, root);
  for (const table of tables) putMarks(instance, table, root);
  const notes = [
    ...tables.flatMap(({ sheet, notes: own }) => own.map((note) => within(sheet, note))),
    ...all.filter((setting) => !isKnown(setting)).flatMap((setting) => strayNote(setting, root)),
    ...roles
      .filter((role) => !role.heading && role.settings.length === 0)
      .map(({ sheet }) => `not used: ${sheet.place || `the ${sheet.name}`}`),
  ];
  const dotIsDecimal = () =>
    roles.every(({ sheet }) => sheet.dotIsDecimal) || conventions.shown() === '.';
  Object.assign(instance, setValues(root, options, dotIsDecimal), { problem: problem.id });
  try {
    checkInstance(instance);
  } catch (error) {
    throw error instanceof BracketError ? located(error, root, tables, settings, options) : error;
  }
  const kept = tables.filter(({ heading, entries }) => instance[heading.table] === entries);
  return { instance, notes, userColumns: userColumnsOf(kept) };
}

function within({ place }: Sheet, note: string): string {
  return place ? `${place}: ${note}` : note;
}

function* numberCells(roles: Role[]) {
  for (const { sheet, heading, settings } of roles) {
    for (const { shape, cell } of settings) if (shape.scalar === 'number') yield cell;
    for (const { shape, index } of heading?.columns ?? []) {
      if (shape.scalar === 'number') for (const row of sheet.rows) yield row[index];
    }
  }
}

function putSetting(
  instance: Thing,
  { sheet, steps, shape, cell, row, index, header }: Setting,
  conventions: Conventions,
): void {
  try {
    if (!isBlank(cell))
      put(
        instance,
        steps,
        valueOf(cell, shape, { ...conventions, dotIsDecimal: sheet.dotIsDecimal }),
      );
  } catch (error) {
    throw cellFault(sheet, { row, column: index, header }, toErrorBody(error).message);
  }
}

function putTable(
  instance: Thing,
  { sheet, heading: { table }, entries }: ReadTable,
  root: Shape,
): void {
  if (instance[table] !== undefined) {
    throw cellFault(
      sheet,
      {},
      `the ${table} are given twice; keep them in one place, or name the sheet that counts "${table}"`,
    );
  }
  // An optional table that is left empty does not say that there are no nodes.
  if (entries.length > 0 || root.required.includes(table) || table !== 'nodes')
    instance[table] = entries;
}

function putMarks(instance: Thing, { sheet, entries, rows, marked }: ReadTable, root: Shape): void {
  for (const [field, positions] of marked) {
    const ids = positions.map((at) => (entries[at] as Thing).id).filter((id) => id !== undefined);
    const held = instance[field];
    if (root.fields.get(field)?.entry)
      instance[field] = [...new Set([...(Array.isArray(held) ? (held as unknown[]) : []), ...ids])];
    else if (new Set([...(held === undefined ? [] : [held]), ...ids]).size > 1) {
      throw cellFault(
        sheet,
        { row: rows[positions[positions.length - 1]] },
        `marks a second ${field}; keep only one`,
      );
    } else if (ids.length > 0) instance[field] = ids[0];
  }
}

/** A near miss is refused, since the value would silently take its default. */
function strayNote({ sheet, row, header, cell }: Setting, root: Shape): string[] {
  const isHeading = /^(field|name|key|setting|parameter)s?$/i.test(header);
  if (isBlank(cell) || isHeading) return [];
  const guess = nearest(
    normalised(header),
    [...root.fields.keys()].filter((field) => field.length > 4),
  );
  if (guess !== undefined)
    throw cellFault(sheet, { row }, `unknown field ${quote(header)}; did you mean "${guess}"?`);
  return [within(sheet, `value not used: ${quote(header)}`)];
}
