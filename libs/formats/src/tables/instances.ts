import { BracketError, quote, suggest, type Problem } from '@bracket/core';
import { optionName, type ReadOptions } from '../read-options.ts';
import { textOf, type Sheet } from '../sheets/sheet.ts';
import { assemble, type Assembled } from './assemble.ts';
import { chooseProblem } from './choose-problem.ts';
import { normalised } from './headers.ts';
import { fieldsGivenBy, isWorthReading, roleOf, withoutStrays, type Role } from './roles.ts';
import { shapeOf, tablesOf } from './shape.ts';

/** Sheets whose problem is known. Assembling them may still fail. */
export interface Draft {
  problem: string;
  assemble: () => Assembled;
}

/** The instance in the sheets of one workbook or graph. */
export function instanceInSheets(given: Sheet[], options: ReadOptions): Draft {
  const sheets = given.filter(isWorthReading);
  const { problem, notes } = chooseProblem(sheets, options);
  const root = shapeOf(problem);
  const roles = sheets.map((sheet) => roleOf(sheet, root, options.column ?? {}));
  return {
    problem: problem.id,
    assemble: () => checked(problem, withoutStrays(roles, root), options, notes),
  };
}

/**
 * Files of one table each. They make up one instance, until a table comes again and starts the next.
 * Each group is assembled when it is called, so that a fault spoils only its own.
 */
export function groupsOfFiles(
  sheets: Sheet[],
  options: ReadOptions,
): (Draft & { sheets: Sheet[] })[] {
  const { problem, notes } = chooseProblem(sheets, options);
  const groups: Role[][] = [];
  for (const sheet of sheets) {
    const role = roleOf(sheet, shapeOf(problem), options.column ?? {});
    const last = groups.at(-1);
    const isRepeat = last?.some(({ heading }) => heading && heading.table === role.heading?.table);
    if (!last || isRepeat) groups.push([role]);
    else last.push(role);
  }
  return groups.map((roles) => ({
    problem: problem.id,
    sheets: roles.map(({ sheet }) => sheet),
    assemble() {
      // A file that is alone is named by the label.
      if (roles.length === 1) roles[0].sheet.place = '';
      return checked(problem, roles, options, notes);
    },
  }));
}

function checked(
  problem: Problem,
  roles: Role[],
  options: ReadOptions,
  notes: string[],
): Assembled {
  try {
    checkColumnMap(roles, options);
    checkDirection(problem, roles);
    const assembled = assemble(problem, roles, options);
    return { ...assembled, notes: [...notes, ...assembled.notes] };
  } catch (cause) {
    if (!(cause instanceof BracketError) || notes.length === 0) throw cause;
    throw new BracketError(cause.code, `${cause.message} (${notes.join()})`, { cause });
  }
}

function checkColumnMap(roles: Role[], options: ReadOptions): void {
  const headings = roles.flatMap(({ heading }) => heading ?? []);
  const used = headings.flatMap(({ columns, marks }) =>
    [...columns, ...marks].map(({ header }) => header.toLowerCase()),
  );
  const headers = roles
    .flatMap(({ sheet, heading }) => sheet.rows[heading?.row ?? 0]?.map(textOf) ?? [])
    .filter(Boolean);
  for (const [field, header] of Object.entries(options.column ?? {})) {
    const isSame = (own: string) => normalised(own) === normalised(header);
    if (used.some(isSame)) continue;
    const fields = [...new Set(headings.flatMap(({ shape }) => [...shape.fields.keys()]))];
    const reason = headers.some(isSame)
      ? `the table with that column has no field ${quote(field)}; ${suggest(field, fields)}`
      : `there is no column ${quote(header)}; ${suggest(
          header,
          headers.map((own) => quote(own).slice(1, -1)),
        )}`;
    throw new BracketError(
      'invalid-input',
      `${optionName(options, 'column', quote(`${field}=${header}`))}: ${reason}`,
    );
  }
}

/** One kind of link is never taken for the other, which would change the answer. */
function checkDirection(problem: Problem, roles: Role[]): void {
  const links = roles.find(({ sheet }) => sheet.rowNoun === 'edge');
  const wanted = links?.sheet.name === 'arcs' ? 'edges' : 'arcs';
  if (
    !links ||
    links.heading ||
    !tablesOf(shapeOf(problem)).has(wanted) ||
    fieldsGivenBy(roles).includes(wanted)
  )
    return;
  const [is, needs] = wanted === 'edges' ? ['directed', 'undirected'] : ['undirected', 'directed'];
  throw new BracketError(
    'invalid-input',
    `the graph is ${is}, and ${problem.id} needs one that is ${needs}; save it with to_${needs}()`,
  );
}
