import { jsonOrText } from '@bracket/core';
import { InvalidArgumentError } from 'commander';

/** Parses a flag's number. Its range is checked by the part that uses it. */
export function number(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number with no unit, such as 10 or 0.5.');
}

export function positiveNumber(text: string): number {
  const value = number(text);
  if (value > 0) return value;
  throw new InvalidArgumentError('Give a number above 0.');
}

export function wholeNumber(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

/** Gathers a repeated `KEY=VALUE` flag, as typed. */
export function pair(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [name, value] = split(text);
  return { ...earlier, [name]: value };
}

/** Gathers a repeated `KEY=VALUE` flag. A value is read as JSON, or else as text. */
export function assignment(
  text: string,
  earlier: Record<string, unknown> = {},
): Record<string, unknown> {
  const [name, value] = split(text);
  return { ...earlier, [name]: jsonOrText(value) };
}

function split(text: string): [name: string, value: string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Give a name, "=" and a value.');
  return [text.slice(0, equals), text.slice(equals + 1)];
}

/** Gathers a repeated flag. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
