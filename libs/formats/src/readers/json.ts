import { parseJson } from '@bracket/core';
import type { Reader } from './reader.ts';

export const json: Reader = {
  name: 'json',
  summary: 'One instance, or a list of them.',
  // After a comment it is still JSON, whose fault should be named as such.
  recognises: ({ head }) => /^\s*(?:[{[]|(?:\/\/|\/\*|#).*\r?\n\s*\{\s*")/.test(head),

  async *read(input) {
    const value = parseJson(await input.text());
    if (!isListOfObjects(value)) {
      yield { instance: value };
      return;
    }
    for (const [at, instance] of value.entries()) yield { place: `entry ${at + 1}`, instance };
  },
};

function isListOfObjects(value: unknown): value is unknown[] {
  return Array.isArray(value) && typeof value[0] === 'object' && !Array.isArray(value[0]);
}
