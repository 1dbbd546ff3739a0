import { BracketError, quote, suggest } from '@bracket/core';
import type { Input } from '../input/input.ts';
import { optionName, type ReadOptions } from '../read-options.ts';
import { jooken } from './jooken.ts';
import { jsonLines } from './json-lines.ts';
import { json } from './json.ts';
import { kpPlain } from './kp-plain.ts';
import { mlcmst } from './mlcmst.ts';
import { orlibCapmst } from './orlib-capmst.ts';
import { pcstDat } from './pcst-dat.ts';
import { pisingerCsv } from './pisinger-csv.ts';
import type { Reader } from './reader.ts';
import { paceGr, stp } from './stp.ts';
import { csv, graphml, xlsx } from './tables.ts';
import { ukp } from './ukp.ts';

/** The first that recognises a file reads it, so the more particular come first. */
export const readers: readonly Reader[] = [
  xlsx,
  graphml,
  jsonLines,
  json,
  stp,
  pcstDat,
  paceGr,
  ukp,
  pisingerCsv,
  orlibCapmst,
  mlcmst,
  jooken,
  kpPlain,
  csv,
];

const names = readers.map(({ name }) => name);

export function readerNamed(name: string): Reader {
  const reader = readers.find((candidate) => candidate.name === name);
  if (reader) return reader;
  const reason = `there is no format ${quote(name)}; ${suggest(name, names)}`;
  throw new BracketError('invalid-input', reason);
}

export function recognise(input: Input, options: ReadOptions): Reader {
  const reader = readers.find((candidate) => candidate.recognises(input));
  if (reader) return reader;
  const [start] = input.head.trimStart().split(/[\r\n]/, 1);
  const cure = `write it as JSON, or name one of ${names.join(', ')} with ${optionName(options, 'format')}`;
  throw new BracketError('invalid-input', `no known format starts with ${quote(start)}; ${cure}`);
}
