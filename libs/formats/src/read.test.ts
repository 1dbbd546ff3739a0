import { MAX_INSTANCE_BYTES } from '@bracket/core';
import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readInstances, readInstancesFromBytes } from './read.ts';

async function collect(readings) {
  const all = [];
  for await (const reading of readings) all.push(reading);
  return all;
}

const read = (content, options = {}) =>
  collect(
    readInstancesFromBytes(
      typeof content === 'string' ? Buffer.from(content) : content,
      'f',
      options,
    ),
  );
const outcomes = async (content, options = {}) =>
  (await read(content, options)).map((reading) => reading.error?.message ?? reading.instance);

async function* byteByByte(bytes) {
  for (const byte of bytes) yield Uint8Array.of(byte);
}

const items = [
  { profit: 9, weight: 6 },
  { profit: 7.5, weight: 5 },
];
const numbered = (first) => items.map((item, at) => ({ id: first + at, ...item }));
const knapsack = { problem: 'knapsack', capacity: 10, items };
const named = (name) => ({ ...knapsack, name, items: numbered(1) });
const line = JSON.stringify(knapsack);
const block = (name) => `${name}\nn 2\nc 10\nz 9\ntime 0.00\n1,9,6,1\n2,7.5,5,0\n-----\n\n`;

const samples = {
  json: [`${JSON.stringify(named('Café 🙂'), null, 2)}\n`, [named('Café 🙂')]],
  jsonl: [`${line}\n\n${line}\n`, [knapsack, knapsack]],
  'kp-plain': ['2 10\n9 6\n7.5 5\n', [knapsack]],
  jooken: ['2\n0 9 6\n1 7.5 5\n10\n', [{ ...knapsack, items: numbered(0) }]],
  ukp: [
    '## two kinds\nn: 2\nc: 10\nbegin data\n6\t9\n5\t7.5\nend data\n',
    [{ ...knapsack, problem: 'unbounded-knapsack' }],
  ],
  'pisinger-csv': [block('a') + block('b'), [named('a'), named('b')]],
};

const savings = {
  'as it is': (text) => text,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with no last newline': (text) => text.trimEnd(),
  'after blank lines': (text) => `\n \n${text}`,
  'with a byte-order mark': (text) => `\uFEFF${text}`,
  'in UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'in UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  gzipped: (text) => gzipSync(text),
  'in gzipped UTF-16, a byte at a time': (text) =>
    byteByByte(gzipSync(Buffer.from(`\uFEFF${text}`, 'utf16le'))),
  'a byte at a time': (text) => byteByByte(Buffer.from(`\uFEFF${text}`)),
};

describe.each(Object.entries(samples))('%s', (format, [text, instances]) => {
  test.each(Object.entries(savings))('is recognised %s', async (_, save) => {
    expect(await outcomes(save(text))).toEqual(instances);
  });

  test('is read when named', async () => {
    expect(await outcomes(text, { format })).toEqual(instances);
  });

  test('gives instances or input errors however it is damaged', async () => {
    const damage = fc.tuple(fc.nat(text.length), fc.nat(8), fc.uint8Array({ maxLength: 3 }));
    const property = fc.asyncProperty(damage, async ([at, cut, inserted]) => {
      const bytes = Buffer.from(text);
      const readings = await read(
        Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + cut)]),
      );
      expect(readings).not.toEqual([]);
      expect(readings.map(({ error }) => error?.code)).not.toContain('internal');
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test.each([
  ['a header on two lines', '2 \n10\n9 6\n7.5 5', [knapsack]],
  ['a solution at the end', '2 10\n9 6\n7.5 5\n1 0\n', [knapsack]],
  ['a list of instances', `[\n${line},\n${line}\n]`, [knapsack, knapsack]],
  ['an item to a line', line.replace('[', '[\n').replace('},', '}\n,'), [knapsack]],
  ['a first line that ends in a brace', line.replace('},', '}\n,'), [knapsack]],
])('reads %s', async (_, text, instances) => {
  expect(await outcomes(text)).toEqual(instances);
});

test.each([
  [' \n', /^f: it is empty/],
  ['two words', /^f: no known format starts with "two words".*--format/],
  ['id;weight\n1;2\n', /^f: capacity is missing.*read as subset-sum/],
  ['3 10\n9 6\n7 5\n', /^f: line 3: the file ends before item 3 of 3; it is cut short/],
  ['2 10\n9 6\n7', /^f: line 3: item 2 of 2 must be given as "profit weight", not "7"/],
  ['1 10\n9 6\n7 5\n', /^f: line 3: "7 5" follows the last of 1 items/],
  ['2 10\n9 6\n7 5\n1', /^f: line 4: 1 zeros and ones follow 2 items/],
  ['2 10\r\n9 6\r\n\r\n7,5 5', /^f: line 4: the profit must be a number .* not "7,5"/],
  ['1 9007199254740993\n1 1', /^f: line 1: the capacity has too many digits/],
  ['20000000 5\n1 1', /^f: the instance holds over 10 million things/],
  ['2\n0 9 6\n1 7 5\n', /^f: line 3: the file ends before the capacity/],
  ['1\n0 9 6\n1 7 5\n10', /^f: line 3: the capacity after 1 items must be a number/],
  [block('a').split('-----')[0], /^f: line 7: the file ends before the closing/],
  ['{\n"capacity": 1\n"items": []}', /^f: not valid JSON at line 3, column 1/],
  [line.slice(0, -3), /^f: not valid JSON/],
  [Buffer.from('{\n"name": "Café"}', 'latin1'), /^f: line 2: the text is not UTF-8/],
  [Buffer.from(`\uFEFF${line}`, 'utf16le').subarray(0, -1), /^f: the UTF-16 text is damaged/],
  [gzipSync(line).subarray(0, -6), /^f: the gzip data is cut short/],
])('names the place and the cause of fault %#', async (content, message) => {
  expect(await outcomes(content)).toEqual([expect.stringMatching(message)]);
});

test('a missing file and a folder are errors', async () => {
  const [missing] = await collect(readInstances('no-such-file.json'));
  expect(missing.error.message).toMatch(/^no-such-file.json: there is no such file/);
  const [folder] = await collect(readInstances(import.meta.dirname));
  expect(folder.error.message).toMatch(/this is a folder/);
});

describe('JSON Lines', () => {
  test('go on after bad lines, even the first', async () => {
    const text = `{"problem": "knapsack",\n${line}\n\n"é"\n{"a" 1}\n${line}`;
    expect(await outcomes(Buffer.from(text, 'latin1'))).toEqual([
      expect.stringMatching(/^f, line 1: not valid JSON/),
      knapsack,
      expect.stringMatching(/^f, line 4: the text is not UTF-8/),
      expect.stringMatching(/^f, line 5: not valid JSON at column 6/),
      knapsack,
    ]);
  });

  test('are recognised when each line is very long', async () => {
    const long = JSON.stringify({ ...knapsack, name: '}'.repeat(200_000) });
    const readings = await read(gzipSync(`${long}\n${long}\n`));
    expect(readings.map(({ label }) => label)).toEqual(['f, line 1', 'f, line 2']);
  });

  test('are streamed, and their source is released', async () => {
    let isReleased = false;
    async function* endless() {
      try {
        for (;;) yield Buffer.from(`${line}\n`.repeat(100));
      } finally {
        isReleased = true;
      }
    }
    for await (const reading of readInstancesFromBytes(endless(), 'f')) {
      expect(reading).toEqual({ label: 'f, line 1', instance: knapsack });
      break;
    }
    expect(isReleased).toBe(true);
  });
});

test('gzip is refused once it has expanded past the limit', async () => {
  const member = gzipSync(Buffer.alloc(MAX_INSTANCE_BYTES / 64, ' '));
  async function* endless() {
    yield gzipSync('{\n');
    for (;;) yield member;
  }
  const [{ error }] = await read(endless());
  expect(error.code).toBe('too-large');
});

describe('options', () => {
  const text = block('first') + block('second');

  test('pick an instance by name or position', async () => {
    expect(await read(text, { instance: 'second' })).toEqual([
      { label: 'f, second', instance: named('second') },
    ]);
    expect(await outcomes(text, { instance: '1' })).toEqual([named('first')]);
    expect(await outcomes(text, { instance: 'secnod' })).toEqual([
      'f: there is no instance "secnod"; did you mean "second"?',
    ]);
  });

  test('set the problem and other fields', async () => {
    const options = { problem: 'subset-sum', set: { capacity: 3 } };
    expect(await outcomes('{"items": [], "capacity": 1}', options)).toEqual([
      { problem: 'subset-sum', capacity: 3, items: [] },
    ]);
  });

  test('refuse an unknown format', async () => {
    expect(await outcomes(text, { format: 'joken' })).toEqual([
      'f: there is no format "joken"; did you mean "jooken"?',
    ]);
  });
});

describe('in a Markdown code fence', () => {
  const instance = { problem: 'knapsack', capacity: 5, items: [{ profit: 3, weight: 4 }] };
  const json = JSON.stringify(instance);

  test.each([
    [`\`\`\`json\n${json}\n\`\`\``, 1],
    [`\r\n~~~~\r\n${json}\r\n${json}\r\n~~~~\r\n\r\n`, 2],
    ['```csv\ncapacity,5\n\nprofit,weight\n3,4\n```\n', 1],
    ['```\n1 5\n3 4\n```\n', 1],
  ])('%j is read', async (text, count) => {
    expect(await outcomes(text)).toMatchObject(Array(count).fill(instance));
  });

  test.each([
    ['\n```\n1 5\n3 4\n3 4\n```', 'line 5'],
    ['```\n1 5\n3 4\n', 'is not closed'],
    ['```\n1 5\n3 4\n```\n```\n1 6\n3 4\n```', 'line 4: text follows the code fence'],
  ])('%j is refused', async (text, words) => {
    expect(await outcomes(text)).toEqual([expect.stringContaining(words)]);
  });
});
