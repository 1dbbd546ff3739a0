import { BracketError, checkThingCount, quote } from '@bracket/core';
import Papa from 'papaparse';
import { cellFault, checkCellCount, type Sheet } from './sheet.ts';

/** Of two that fit equally well the earlier wins, since a comma may also be a decimal mark. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 200;
const SAMPLE_CHARACTERS = 2 ** 20;

export function parseCsv(given: string, name: string): Sheet {
  const text = given.includes('\r') ? given.replace(/\r\n?/g, '\n') : given;
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  const body = declared ? text.slice(declared[0].length - 1) : text;
  const delimiter = declared?.[1] ?? separatorOf(body);
  const lineCount = countOf(body, '\n');
  checkThingCount(lineCount - SAMPLE_ROWS);
  checkCellCount(lineCount + countOf(body, delimiter));
  const { data, errors } = Papa.parse<string[]>(body, { delimiter, newline: '\n' });
  const sheet = { name, place: '', rows: data, dotIsDecimal: delimiter === ',' };
  if (errors.length > 0) {
    throw cellFault(
      sheet,
      { row: errors[0].row },
      'a quotation mark is not closed, or stands inside quotes without being doubled',
    );
  }
  if (body.includes("'") || body.includes('="')) {
    for (const row of data) row.forEach((cell, at) => (row[at] = unguarded(cell)));
  }
  return sheet;
}

/** The one that cuts most rows into the same number of cells. */
function separatorOf(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const sample = Papa.parse<string[]>(text.slice(0, SAMPLE_CHARACTERS), {
      delimiter,
      newline: '\n',
      preview: SAMPLE_ROWS,
    });
    const rowsByWidth = new Map<number, number>();
    for (const { length } of sample.data)
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    // Without any separator in a header, the commas below it are decimal marks.
    const hasHeader = sample.data.some(
      (row) => row.length > 1 && row.some((cell) => /\p{L}/u.test(cell)),
    );
    return hasHeader ? Math.max(0, ...rowsByWidth.values()) : 0;
  });
  const best = Math.max(...scores);
  return best > 0
    ? SEPARATORS[scores.indexOf(best)]
    : /\d,\d/.test(text.slice(0, SAMPLE_CHARACTERS))
      ? ';'
      : ',';
}

function countOf(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** Undoes the two ways of telling a spreadsheet that a cell is text: `'=a` and `="007"`. */
function unguarded(cell: string): string {
  return /^'+[=+@\t\r-]/.test(cell) ? cell.slice(1) : (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell);
}

/** Text that is not UTF-8 is taken as Windows-1252, unless the user names its encoding. */
export async function decodeLegacy(bytes: Buffer, encoding = 'windows-1252'): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  const name: string = encoding;
  if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding);
  throw new BracketError(
    'invalid-input',
    `there is no encoding ${quote(name)}; give one such as windows-1250 or shift_jis`,
  );
}
