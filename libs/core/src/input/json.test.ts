import { expect, test } from 'vitest';
import { parseJson } from './json.ts';

test('a syntax error is located', () => {
  expect(() => parseJson('{\n  "a": 1,\n}')).toThrow(/not valid JSON at line 3, column 1/);
});

test.each([
  [
    '{"a": "NaN,]", "b": [1e-3, true],\n "c": NaN}',
    'line 2, column 7: a value is needed here, not "NaN"',
  ],
  ['[1,\n]', 'line 2, column 1: a value is needed here, not "]"'],
  ['// note\n{}', 'line 1, column 1: a value is needed here, not "//"'],
])('so is the lack of a value in %j', (text, words) => {
  expect(() => parseJson(text)).toThrow(words);
});

test('nesting is limited, and brackets in text do not count', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(parseJson(nested(32))).toHaveLength(1);
  expect(() => parseJson(nested(33))).toThrow(/deeper than 32/);
  expect(parseJson(JSON.stringify(`\\"${nested(40)}`))).toBe(`\\"${nested(40)}`);
});

test('too many things are refused before they are built', () => {
  expect(() => parseJson(`{"items":[${'{},'.repeat(10_000_001)}`)).toThrow(/10 million/);
});
