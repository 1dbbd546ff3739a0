import { BracketError, formatPath, quote, type Path } from '@bracket/core';
import { optionName, type ReadOptions } from '../read-options.ts';
import { cellFault, isBlank, rowName } from '../sheets/sheet.ts';
import type { ReadTable } from './entries.ts';
import type { Steps } from './headers.ts';
import type { Setting } from './settings.ts';
import { tablesOf, type Shape } from './shape.ts';

const EMPTY = 'is empty; fill it in, even if with 0';

/** Says a fault of the instance in terms of the cell that it came from. */
export function located(
  error: BracketError,
  root: Shape,
  tables: ReadTable[],
  settings: Setting[],
  options: ReadOptions,
): BracketError {
  const { path, reason, code } = error;
  if (code !== 'invalid-input') return error;
  const isMissing = reason.startsWith('is missing');
  const table = tables.find(({ heading }) => heading.table === path[0]);
  if (table && typeof path[1] === 'number' && path[1] < table.rows.length) {
    const { sheet, columns, rows } = table;
    const row = rows[path[1]];
    const isPlain = root.fields.get(table.heading.table)?.entry?.fields.size === 0;
    const inRow = isPlain ? [path[0], ...path.slice(2)] : path.slice(2);
    const column =
      inRow.length > 0 ? columns.find(({ steps }) => overlaps(steps, inRow)) : undefined;
    const said = reason.replace(/entry \[(\d+)\]/, (_, entry: string) =>
      rowName(sheet, rows[Number(entry)]),
    );
    if (!column)
      return cellFault(sheet, { row }, inRow.length > 0 ? `${formatPath(inRow)}: ${said}` : said);
    const isEmpty = isMissing && isBlank(sheet.rows[row][column.index]);
    return cellFault(
      sheet,
      { row, column: column.index, header: column.header },
      isEmpty ? EMPTY : said,
    );
  }
  if (table) return cellFault(table.sheet, {}, error.message);
  const setting = path.length > 0 ? settings.find(({ steps }) => overlaps(steps, path)) : undefined;
  if (setting) {
    const { sheet, row, index, header, cell } = setting;
    return cellFault(
      sheet,
      { row, column: index, header },
      isMissing && isBlank(cell) ? EMPTY : reason,
    );
  }
  return isMissing && path.length === 1 ? missingField(String(path[0]), root, options) : error;
}

function overlaps(steps: Steps, path: Path): boolean {
  return steps.every((step, depth) => depth >= path.length || step === path[depth]);
}

function missingField(field: string, root: Shape, options: ReadOptions): BracketError {
  const row = tablesOf(root).get(field);
  if (!row) {
    const reason = `${field} is missing; give ${optionName(options, 'set', `${field}=VALUE`)}, or a row "${field}" with its value in a sheet "settings"`;
    return new BracketError('invalid-input', reason);
  }
  const marking =
    root.fields.get(field)?.entry?.scalar === 'id'
      ? `, mark them in a column of the nodes, or give ${optionName(options, 'set', `${field}=a,b`)}`
      : '';
  const mapping = `, or name yours with ${optionName(options, 'column', 'FIELD=HEADER')}`;
  const columns = row.required.length > 0 ? row.required : [...row.fields.keys()];
  const reason = `there is no table ${quote(field)}; add a sheet or a file with the ${columns.length === 1 ? 'column' : 'columns'} ${columns.join(', ')}${marking || mapping}`;
  return new BracketError('invalid-input', reason);
}
