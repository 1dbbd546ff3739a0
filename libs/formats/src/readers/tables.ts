import { BracketError } from '@bracket/core';
import { isUtf8 } from 'node:buffer';
import { decode } from '../input/encoding.ts';
import type { Input } from '../input/input.ts';
import { graphSheets } from '../sheets/graph.ts';
import type { Sheet } from '../sheets/sheet.ts';
import { optionName, type ReadOptions } from '../read-options.ts';
import type { Reader } from './reader.ts';

const startsWith = ({ headBytes }: Input, hex: string) =>
  headBytes.toString('hex', 0, hex.length / 2) === hex;
const [ZIP, OLD_OFFICE] = ['504b0304', 'd0cf11e0'];

export const xlsx: Reader = {
  name: 'xlsx',
  summary: 'A workbook with a sheet for each list, and one for the single values.',
  recognises: (input) => startsWith(input, ZIP) || startsWith(input, OLD_OFFICE),

  async *read(input) {
    if (startsWith(input, OLD_OFFICE)) {
      throw new BracketError(
        'invalid-input',
        'this is an old .xls workbook, or one with a password; save it as a plain .xlsx',
      );
    }
    const { parseXlsx } = await import('../sheets/xlsx-in.ts');
    yield { sheets: await parseXlsx(await input.bytes()) };
  },
};

export const graphml: Reader = {
  name: 'graphml',
  summary: 'A graph with attributes, as NetworkX writes it.',
  recognises: ({ head }) => /^\s*</.test(head) && head.includes('<graphml'),

  async *read(input) {
    const { parseGraphml } = await import('../sheets/graphml.ts');
    yield { sheets: graphSheets(parseGraphml(await input.text())) };
  },
};

export const csv: Reader = {
  name: 'csv',
  summary: 'One table, with commas, semicolons or tabs. Several files make up an instance.',
  recognises: ({ head, label }) =>
    !/^\s*</.test(head) &&
    (/\.[ct]sv(\.gz)?$/i.test(label) || /[,;\t|]/.test(head) || /^\s*\p{L}+[\r\n]/u.test(head)),

  async *read(input, options) {
    yield await tableIn(input, options);
  },
};

async function tableIn(
  input: Input,
  options: ReadOptions,
): Promise<{ table: Sheet; notes: string[] }> {
  const { encoding } = options;
  const { decodeLegacy, parseCsv } = await import('../sheets/csv-in.ts');
  const bytes = await input.bytes();
  const isPlain = encoding === undefined && isUtf8(bytes);
  if (bytes.includes(0)) {
    throw new BracketError(
      'invalid-input',
      'it holds zero bytes, so it is damaged or is not text; save it again as CSV',
    );
  }
  // Text in a code page all but never has a UTF-8 letter, so this is UTF-8 with a damaged byte.
  if (!isPlain && encoding === undefined && /\xc3[\x80-\xbf]/.test(bytes.toString('latin1')))
    decode(bytes);
  const name = input.label.replace(/^.*[/\\]/, '').replace(/(\.\w{1,3})+$/, '');
  const table = parseCsv(isPlain ? bytes.toString() : await decodeLegacy(bytes, encoding), name);
  const isGuess = !isPlain && encoding === undefined;
  return {
    table,
    notes: isGuess
      ? [
          `the text is not UTF-8, and is read as Windows-1252; if names look wrong, name its encoding with ${optionName(options, 'encoding')}`,
        ]
      : [],
  };
}
