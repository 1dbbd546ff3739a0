import { BracketError } from '@bracket/core';
import { faultAt } from './faults.ts';
import { Input } from './input/input.ts';
import { openBytes, openPath, type Bytes, type Origin } from './input/open.ts';
import { readerNamed, recognise } from './readers/index.ts';
import { jsonLines } from './readers/json-lines.ts';
import { json } from './readers/json.ts';
import { valuesSet, type ReadOptions } from './read-options.ts';
import type { Entry, Reader } from './readers/reader.ts';
import { readingOfSheets, readingsOfTables, type Reading, type TableFile } from './reading.ts';
import { select } from './select.ts';
import { graphSheets, nodeLinkGraph } from './sheets/graph.ts';

/**
 * The instances in some files, or in standard input for `-`. It yields at least once and never throws:
 * a fault that spoils the rest of a file is that file's last reading.
 */
export function readInstances(
  sources: string | readonly string[],
  options: ReadOptions = {},
): AsyncIterable<Reading> {
  return readAll([sources].flat().map(openPath), options);
}

/** As `readInstances`, for files that are in memory or are arriving. `label` names each. */
export function readInstancesFromFiles(
  files: readonly { bytes: Bytes; label: string }[],
  options: ReadOptions = {},
): AsyncIterable<Reading> {
  return readAll(
    files.map(({ bytes, label }) => openBytes(bytes, label)),
    options,
  );
}

export function readInstancesFromBytes(
  bytes: Bytes,
  label: string,
  options: ReadOptions = {},
): AsyncIterable<Reading> {
  return readInstancesFromFiles([{ bytes, label }], options);
}

/** The solutions or results in a file of JSON or JSON Lines. Throws at the first fault. */
export async function readSolutions(source: string): Promise<unknown[]> {
  const choose = (input: Input) => (jsonLines.recognises(input) ? jsonLines : json);
  const solutions: unknown[] = [];
  for await (const reading of read(openPath(source), {}, choose)) {
    if ('error' in reading) throw reading.error;
    if ('instance' in reading) solutions.push(reading.instance);
  }
  return solutions;
}

/** Files of one table each are held back until the last of a run of them is read. */
async function* readAll(origins: Origin[], options: ReadOptions): AsyncGenerator<Reading> {
  const tables: TableFile[] = [];
  for (const origin of origins) {
    for await (const reading of read(origin, options)) {
      if ('table' in reading) {
        tables.push(reading);
        continue;
      }
      yield* readingsOfTables(tables.splice(0), options);
      yield reading;
    }
  }
  yield* readingsOfTables(tables, options);
}

async function* read(
  origin: Origin,
  options: ReadOptions,
  choose: (input: Input, options: ReadOptions) => Reader = recognise,
): AsyncGenerator<Reading | TableFile> {
  let input: Input | undefined;
  try {
    input = await Input.open(origin);
    if (input.isWhole && !/\S/.test(input.headBytes.toString('latin1'))) {
      throw new BracketError('invalid-input', 'it is empty; check that it was saved');
    }
    const reader =
      options.format === undefined ? choose(input, options) : readerNamed(options.format);
    const entries = reader.read(input, options);
    const wanted =
      options.instance === undefined ? entries : [await select(entries, options.instance)];
    for await (const entry of wanted) yield await toReading(origin.label, entry, reader, options);
  } catch (error) {
    yield { label: origin.label, error: faultAt(origin.label, error) };
  } finally {
    await input?.close();
  }
}

function fieldsToSet({ settings = [] }: Reader, options: ReadOptions): object {
  const { problem } = options;
  const fields = Object.entries(valuesSet(options)).filter(([field]) => !settings.includes(field));
  return { ...Object.fromEntries(fields), ...(problem === undefined ? {} : { problem }) };
}

async function toReading(
  file: string,
  entry: Entry,
  reader: Reader,
  options: ReadOptions,
): Promise<Reading | TableFile> {
  const label = entry.place === undefined ? file : `${file}, ${entry.place}`;
  if ('error' in entry) return { label, error: faultAt(label, entry.error) };
  if ('table' in entry) return { label, ...entry };
  if ('sheets' in entry) return readingOfSheets(label, entry.sheets, options);
  const { instance } = entry;
  const graph = nodeLinkGraph(instance);
  if (graph) return readingOfSheets(label, graphSheets(graph), options);
  const isObject = typeof instance === 'object' && instance !== null && !Array.isArray(instance);
  return {
    label,
    instance: isObject ? { ...instance, ...fieldsToSet(reader, options) } : instance,
  };
}
