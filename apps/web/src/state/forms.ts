import { jsonOrText } from '@bracket/core';

/** The `NAME=VALUE` pairs of some text, one to a line. */
export function pairsIn(text: string): [name: string, value: string][] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    const equals = line.indexOf('=');
    if (equals < 1) throw new Error(`"${line}" needs a name, "=" and a value.`);
    return [line.slice(0, equals).trim(), line.slice(equals + 1).trim()];
  });
}

/** The same, with each value read as JSON, or else as text. */
export function valuesIn(text: string): Record<string, unknown> {
  return Object.fromEntries(pairsIn(text).map(([name, value]) => [name, jsonOrText(value)]));
}

export function textIn(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value.trim() : '';
}
