import { BracketError } from '@bracket/core';
import {
  readers,
  readInstances,
  STANDARD_INPUT,
  withLabel,
  type Reading,
  type ReadOptions,
} from '@bracket/formats';
import { Option, type Command } from 'commander';
import { printNote } from '../output/terminal.ts';
import { pair } from './values.ts';

export const FILES = 'instances, or the CSV tables of one; - is standard input';

/** The flags that make up `ReadOptions`. */
export function addReadingFlags(command: Command): Command {
  const format = new Option('--format <name>', 'the format, if it is not recognised');
  return command
    .optionsGroup('Reading:')
    .option('--problem <id>', 'the problem, where the file names none or another')
    .option('--set <field=value>', 'add or replace a field of the instance; repeatable', pair)
    .option('--instance <name>', 'one of several in a file, by name or position')
    .option(
      '--column <field=header>',
      'the column or attribute that holds a field; repeatable',
      pair,
    )
    .addOption(
      new Option('--decimal-mark <mark>', 'in tables, where 1,234 leaves it open').choices([
        'dot',
        'comma',
      ]),
    )
    .option('--encoding <name>', 'of a CSV file that is neither Unicode nor Windows-1252')
    .addOption(format.choices(readers.map(({ name }) => name)))
    .optionsGroup('Options:');
}

/** Tells the user on the way how each was read. */
export async function* readFiles(files: string[], options: ReadOptions): AsyncGenerator<Reading> {
  for await (const reading of readInstances(files, options)) {
    for (const note of ('notes' in reading && reading.notes) || [])
      printNote(`note: ${withLabel(reading.label, note)}`);
    yield reading;
  }
}

export function checkStandardInputOnce(sources: (string | undefined)[]): void {
  if (sources.filter((source) => source === STANDARD_INPUT).length <= 1) return;
  throw new BracketError('invalid-input', 'standard input can be read only once; name a file');
}
