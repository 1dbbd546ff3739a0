import { drawPicture } from '@bracket/charts';
import { BracketError, toErrorBody, type Result } from '@bracket/core';
import { checkInstance } from '@bracket/engine/definitions';
import {
  comparisonSheet,
  formatSheets,
  readInstancesFromFiles,
  workbookOf,
  writerFor,
  type ReadOptions,
  type TableFormat,
} from '@bracket/formats';
import { planView } from '@bracket/formats/plan';
import { fromSaved, type Saved } from '@bracket/formats/user-columns';

const examples = import.meta.glob('../../../../examples/*.json', {
  import: 'default',
  eager: true,
});

/** A download has them all. */
const SHOWN_ROWS = 200;
const MOST_INSTANCES = 200;

export type Understood = { label: string } & (
  | { error: string; problem?: string | undefined }
  | { instance: Record<string, unknown>; notes: string[]; userColumns: unknown[] | undefined }
);

async function* bytesOf(file: File): AsyncGenerator<Uint8Array> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  const reader = (
    isGzip ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream()
  ).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (cause) {
    throw new BracketError(
      'invalid-input',
      'the file is damaged, or has changed; choose it again',
      { cause },
    );
  }
}

const exampleOf = (id: string) => examples[`../../../../examples/${id}.json`];

/** All that may take long, and so runs beside the page. */
export const tasks = {
  exampleOf,
  templateOf: (id: string) => workbookOf(exampleOf(id)),

  async read(files: File[], options: ReadOptions): Promise<Understood[]> {
    const all: Understood[] = [];
    for await (const reading of readInstancesFromFiles(
      files.map((file) => ({ label: file.name, bytes: bytesOf(file) })),
      options,
    )) {
      const { label } = reading;
      if (all.length === MOST_INSTANCES)
        return [
          {
            label,
            error: `There are over ${MOST_INSTANCES} instances; split the file, or name one in the field "Instance".`,
          },
        ];
      try {
        if (!('error' in reading) && !reading.userColumns) checkInstance(reading.instance);
        all.push(
          'error' in reading
            ? { label, error: reading.error.message, problem: reading.problem }
            : {
                label,
                instance: reading.instance as Record<string, unknown>,
                notes: reading.notes ?? [],
                userColumns: reading.userColumns,
              },
        );
      } catch (error) {
        all.push({ label, error: `${label}: ${toErrorBody(error).message}` });
      }
    }
    return all;
  },

  show(saved: Saved, solution: unknown, width: number) {
    const { summary, tables, picture } = planView(fromSaved(saved), solution);
    const shown = tables.map((table) => ({
      ...table,
      rows: table.rows.slice(0, SHOWN_ROWS),
      rowCount: table.rows.length,
    }));
    return { summary, tables: shown, drawing: drawPicture(picture, width) };
  },

  writePlan: (name: string, saved: Saved, result: Result) =>
    writerFor(name).write([{ ...fromSaved(saved), result }]),

  writeComparison: (comparison: Parameters<typeof comparisonSheet>[0], format: TableFormat) =>
    formatSheets([comparisonSheet(comparison)], format),
};
