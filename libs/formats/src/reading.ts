import type { BracketError } from '@bracket/core';
import { faultAt, FILE_JOINER } from './faults.ts';
import type { ReadOptions } from './read-options.ts';
import type { Sheet } from './sheets/sheet.ts';
import type { Draft } from './tables/instances.ts';
import type { UserColumns } from './tables/user-columns.ts';

export interface Read {
  /** Not yet checked against its schema, unless it comes from tables. */
  instance: unknown;
  /** What the user should know of how it was read. */
  notes?: string[];
  /** Set if it comes from tables. */
  userColumns?: UserColumns | undefined;
}

/** An instance, or an error that names its file, with the problem that its tables were read as. */
export type Reading = { label: string } & (Read | { error: BracketError; problem?: string });

export interface TableFile {
  label: string;
  table: Sheet;
  notes: string[];
}

/** It needs the problems' schemas, which no other format does. */
const loadTables = () => import('./tables/instances.ts');

export async function readingOfSheets(
  label: string,
  sheets: Sheet[],
  options: ReadOptions,
): Promise<Reading> {
  const { instanceInSheets } = await loadTables();
  try {
    return labelled(label, instanceInSheets(sheets, options));
  } catch (error) {
    return { label, error: faultAt(label, error) };
  }
}

export async function* readingsOfTables(
  files: TableFile[],
  options: ReadOptions,
): AsyncGenerator<Reading> {
  if (files.length === 0) return;
  const { groupsOfFiles } = await loadTables();
  const labelOf = (own: TableFile[]) => own.map(({ label }) => label).join(FILE_JOINER);
  for (const { table, label } of files) table.place = label;
  try {
    for (const { sheets, ...draft } of groupsOfFiles(
      files.map(({ table }) => table),
      options,
    )) {
      const own = files.filter(({ table }) => sheets.includes(table));
      const reading = labelled(labelOf(own), draft);
      if ('instance' in reading)
        reading.notes?.unshift(...new Set(own.flatMap(({ notes }) => notes)));
      yield reading;
    }
  } catch (error) {
    yield { label: labelOf(files), error: faultAt(labelOf(files), error) };
  }
}

function labelled(label: string, { problem, assemble }: Draft): Reading {
  try {
    return { label, ...assemble() };
  } catch (error) {
    return { label, problem, error: faultAt(label, error) };
  }
}
