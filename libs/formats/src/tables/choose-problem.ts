import { BracketError, nearest, sumOf, type Problem } from '@bracket/core';
import { getProblem, problems } from '@bracket/engine/definitions';
import { optionName, type ReadOptions } from '../read-options.ts';
import { textOf, type Sheet } from '../sheets/sheet.ts';
import { strengthOf, type Heading } from './columns.ts';
import { normalised } from './headers.ts';
import { readingsOf } from './numbers.ts';
import { fieldsGivenBy, roleOf, withoutStrays } from './roles.ts';
import { isKnown, settingsOf } from './settings.ts';
import { shapeOf, type Shape } from './shape.ts';

const SCANNED_ROWS = 50;
const textField: Shape = { scalar: 'text', fields: new Map(), required: [] };

/** The problem that the user or the sheets name, or else the one that uses most of what they hold. */
export function chooseProblem(
  sheets: Sheet[],
  options: ReadOptions,
): { problem: Problem; notes: string[] } {
  const named = options.problem ?? options.set?.problem ?? namedIn(sheets);
  if (typeof named === 'string') return { problem: getProblem(named), notes: [] };

  const scores = problems.map((problem: Problem) => fitOf(shapeOf(problem), sheets, options));
  const best = Math.max(...scores);
  if (best === 0) {
    throw new BracketError(
      'invalid-input',
      `these tables fit no problem; name one with ${optionName(options, 'problem')}, to be told what it lacks`,
    );
  }
  const [problem, ...others] = problems.filter((_, at) => scores[at] === best);
  const choice =
    others.length > 0
      ? `; other problems fit too, and ${optionName(options, 'problem')} chooses one`
      : '';
  return { problem, notes: [`read as ${problem.id}${choice}`] };
}

/** How much of the sheets a problem uses, or 0 if they cannot be meant for it. */
function fitOf(root: Shape, sheets: Sheet[], options: ReadOptions): number {
  const roles = withoutStrays(
    sheets.map((sheet) => roleOf(sheet, root, options.column ?? {})),
    root,
  );
  const set = Object.keys(options.set ?? {}).map((name) => nearest(name, [...root.fields.keys()]));
  const given = [...fieldsGivenBy(roles), ...set];
  // A missing single value rules nothing out, or a forgotten capacity would pick a problem that has none.
  const lists = root.required.filter((field) => root.fields.get(field)?.entry);
  if (set.includes(undefined) || !lists.every((field) => given.includes(field))) return 0;
  const fits = roles.map(
    ({ sheet, heading, settings }) =>
      (heading ? fitOfTable(sheet, heading) : 0) + settings.filter(isKnown).length,
  );
  return Math.max(0, sumOf(fits));
}

/**
 * A column of numbers under an unknown header may be the one that a problem lacks. That problem then
 * wins and asks for it, where one that needs less would answer a question that nobody put.
 */
function fitOfTable(sheet: Sheet, heading: Heading): number {
  const { columns, missing, row, shape, unused } = heading;
  const sample = sheet.rows.slice(row + 1, row + SCANNED_ROWS);
  const spare = unused.filter(({ index }) => {
    const cells = sample.map((cells) => textOf(cells[index])).filter(Boolean);
    return 2 * cells.filter(isNumber).length > cells.length;
  });
  const lacksNumbers =
    shape.fields.has('from') && columns.every((column) => column.shape.scalar === 'id');
  const isUnfit = missing.length > 0 ? missing.length > spare.length : lacksNumbers;
  return isUnfit ? -Infinity : strengthOf(heading) + Math.min(1, missing.length) / 2;
}

function isNumber(text: string): boolean {
  return Object.values(readingsOf(text)).some((value) => value !== undefined);
}

function namedIn(sheets: Sheet[]): string | undefined {
  const root = { fields: new Map([['problem', textField]]), required: [] };
  const ids: string[] = problems.map(({ id }) => id);
  for (const sheet of sheets.filter(({ rowNoun }) => !rowNoun)) {
    const beside = settingsOf(sheet, root, SCANNED_ROWS).find(isKnown);
    const row = sheet.rows
      .slice(0, SCANNED_ROWS)
      .findIndex((cells) => cells.some((cell) => textOf(cell).toLowerCase() === 'problem'));
    const below = sheet.rows.at(row + 1)?.[
      sheet.rows[row]?.findIndex((cell) => textOf(cell).toLowerCase() === 'problem')
    ];
    const id = ids.find((own) =>
      [beside?.cell, below].some((cell) => normalised(textOf(cell)) === normalised(own)),
    );
    if (id !== undefined) return id;
    if (beside && normalised(sheet.name) === 'settings') return textOf(beside.cell);
  }
  return undefined;
}
