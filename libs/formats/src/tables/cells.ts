import { BracketError, idKey, parseJson, quote } from '@bracket/core';
import { optionName, type ReadOptions } from '../read-options.ts';
import { textOf, type Cell } from '../sheets/sheet.ts';
import { readingsOf, type Mark } from './numbers.ts';
import type { Shape } from './shape.ts';

/** How to read 1,234 and 1.234. */
export interface Marks {
  /** Every cell must agree with their `decimalMark`. */
  options: ReadOptions;
  /** What other cells show. It is asked only when needed. */
  shown: () => Mark | undefined;
  dotIsDecimal: boolean;
}

const MARKS = { dot: '.', comma: ',' } as const;
const YES = /^(true|yes|y|t|x|1|1\.0|ja|wahr|oui|vrai|s[ií]|verdadero|[✓✔])$/i;
const NO = /^(false|no|n|f|-|0|0\.0|nein|falsch|non|faux|falso)$/i;

const fault = (reason: string) => new BracketError('invalid-input', reason);

/** The value of a cell that is not blank. The error that it may throw does not know the place. */
export function valueOf(cell: Cell, shape: Shape, marks: Marks): unknown {
  const { scalar, entry } = shape;
  if (typeof cell === 'string' && (!scalar || entry) && /^\s*[[{]/.test(cell))
    return parseJson(cell);
  switch (scalar) {
    case 'number':
      return typeof cell === 'number' ? cell : numberOf(textOf(cell), marks);
    case 'boolean':
      return booleanOf(cell);
    case 'id':
      return idKey(textOf(cell));
    case 'text':
      return textOf(cell);
    case undefined:
      if (!entry?.scalar)
        throw fault(
          `${quote(cell)} cannot hold all of this field; give each of its parts a column, or write it as JSON`,
        );
      return textOf(cell)
        .split(entry.scalar === 'number' ? ';' : /[;,]/)
        .filter((part) => part.trim() !== '')
        .map((part) => valueOf(part, entry, marks));
  }
}

export function booleanOf(cell: Cell): boolean {
  if (YES.test(textOf(cell)) || NO.test(textOf(cell))) return YES.test(textOf(cell));
  throw fault(`must be yes or no, not ${quote(cell)}`);
}

function numberOf(text: string, marks: Marks): number {
  const { options } = marks;
  const given = options.decimalMark && MARKS[options.decimalMark];
  if (/^-?\d{1,15}$/.test(text) || (given !== ',' && /^\d{1,15}\.\d{1,2}$/.test(text)))
    return Number(text);
  if (given !== '.' && /^\d{1,15},\d{1,2}$/.test(text)) return Number(text.replace(',', '.'));
  const readings = readingsOf(text);
  const [withDot, withComma] = [readings['.'], readings[',']];
  const isAmbiguous = withDot !== undefined && withComma !== undefined && withDot !== withComma;
  const mark =
    given ??
    (isAmbiguous
      ? (marks.shown() ?? (marks.dotIsDecimal && text.includes('.') ? '.' : undefined))
      : undefined);
  if (isAmbiguous && !mark) {
    throw fault(
      `${quote(text)} may be ${withDot} or ${withComma}; settle it with ${optionName(options, 'decimalMark', 'dot or comma')}`,
    );
  }
  const value = mark ? readings[mark] : (withDot ?? withComma);
  if (value === undefined || !Number.isFinite(value)) {
    throw fault(`must be a number such as 12 or 0${given ?? '.'}5, not ${quote(text)}`);
  }
  if (/^\d+$/.test(text) && BigInt(value) !== BigInt(text))
    throw fault('has too many digits to be held exactly; use a larger unit');
  return value;
}
