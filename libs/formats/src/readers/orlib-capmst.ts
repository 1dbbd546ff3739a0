import { BracketError, quote } from '@bracket/core';
import { Lines, numbersPerLine } from '../input/lines.ts';
import { optionName, valuesSet } from '../read-options.ts';
import type { Reader } from './reader.ts';

const DEMAND_BLOCK = /^priz/i;

/** The capacitated spanning trees of OR-Library (Beasley 1990). The root is the last node. */
export const orlibCapmst: Reader = {
  name: 'orlib-capmst',
  summary: "OR-Library's capacitated spanning trees: named cost matrices, with no capacity.",
  settings: ['capacity'],
  recognises({ head }) {
    const [, second, third] = numbersPerLine(head, 3);
    return /^\s*[a-z][\w-]*\.(txt|dat)\s*[\r\n]/i.test(head) && second > 0 && third > 0;
  },

  async *read(input, options) {
    const { capacity } = valuesSet(options);
    if (typeof capacity !== 'number' || !Number.isSafeInteger(capacity) || capacity < 1) {
      const fault =
        capacity === undefined
          ? 'the file gives no capacity'
          : `the capacity cannot be ${quote(capacity)}`;
      throw new BracketError(
        'invalid-input',
        `${fault}; set a whole number, as with ${optionName(options, 'set', 'capacity=10')}`,
      );
    }
    const lines = new Lines(await input.text());
    const demandsBySize = new Map<number, number[]>();
    for (let name = lines.next(); name !== undefined; name = lines.next()) {
      const numbers = readBlock(lines, name);
      if (DEMAND_BLOCK.test(name)) {
        demandsBySize.set(numbers.length + 1, numbers);
        continue;
      }
      const [count = 0] = numbers;
      const size = Math.sqrt(numbers.length - 1);
      if (count < 1 || (size !== count && size !== count + 1)) {
        const reason = `${quote(name)} must hold a node count and a square matrix of that size, not ${numbers.length} numbers`;
        throw lines.fault(reason);
      }
      // Unit demands go with a count that leaves out the root.
      const demands = size === count ? demandsBySize.get(size) : new Array<number>(count).fill(1);
      if (!demands)
        throw lines.fault(
          `${quote(name)} needs a block "priz..." of ${size - 1} demands before it`,
        );
      yield { place: name, instance: treeOf(name, numbers.slice(1), demands, capacity) };
    }
  },
};

function readBlock(lines: Lines, name: string): number[] {
  const numbers: number[] = [];
  for (let line = lines.next(); line !== undefined && !/^-+$/.test(line); line = lines.next())
    for (const field of line.split(/\s+/))
      numbers.push(lines.number(field, `an entry of ${quote(name)}`));
  return numbers;
}

/** Some matrices are not quite symmetric; the upper triangle counts. */
function treeOf(name: string, matrix: number[], demands: number[], capacity: number) {
  const size = demands.length + 1;
  const edges = [];
  for (let from = 1; from < size; from++)
    for (let to = from + 1; to <= size; to++)
      edges.push({ from, to, length: matrix[(from - 1) * size + to - 1] });
  return {
    problem: 'multilevel-capacitated-tree',
    name,
    root: size,
    nodes: [...demands, 0].map((demand, at) => ({ id: at + 1, demand })),
    edges,
    cables: [{ capacity, cost: 1 }],
  };
}
