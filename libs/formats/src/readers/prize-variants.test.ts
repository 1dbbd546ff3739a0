import { expect, test } from 'vitest';
import { readInstancesFromBytes } from '../read.ts';

const file = (...edges: string[]) =>
  [
    '33D32945',
    'SECTION Graph',
    'Nodes 3',
    ...edges,
    'END',
    'SECTION Terminals',
    'TP 1 3.5',
    'TP 3 2',
    'END',
    'EOF',
  ].join('\r\n');
const plain = file('E 1 2 3', 'E 2 3 0.1');
const withLengths = file('E 1 2 4 1.5', 'E 2 3 8 6');

async function read(text: string, options = {}) {
  for await (const reading of readInstancesFromBytes(Buffer.from(text), 'a.stp', options))
    return 'error' in reading ? reading.error.message : reading.instance;
}

test('a file with lengths gets the limits of the paper', async () => {
  expect(await read(withLengths, { set: { periods: 3, budgetPeriods: 2 } })).toEqual({
    problem: 'multiperiod-prize-collecting',
    periods: Array(3).fill({ lengthLimit: 2 }),
    budgets: [
      { periods: [1, 2], budget: 3 },
      { periods: [3], budget: 2 },
    ],
    nodes: [
      { id: 1, income: 3.5 },
      { id: 2, income: 0 },
      { id: 3, income: 2 },
    ],
    edges: [
      { from: 1, to: 2, cost: 4, length: 1.5 },
      { from: 2, to: 3, cost: 8, length: 6 },
    ],
  });
});

test('a list of periods is taken as it is, and a cost stands for a missing length', async () => {
  const instance = await read(plain, {
    problem: 'multiperiod-prize-collecting',
    set: { periods: [{ budget: 1 }] },
  });
  expect(instance).toMatchObject({
    periods: [{ budget: 1 }],
    edges: [{ length: 3 }, { length: 0.1 }],
  });
  expect(instance).not.toHaveProperty('budgets');
});

test('spreads give exact ranges', async () => {
  const set = { costSpread: 0.1, prizeSpread: 1, edgeGamma: 2 };
  expect(await read(plain, { problem: 'robust-prize-collecting', set })).toMatchObject({
    edgeGamma: 2,
    nodes: [{ maxPrize: 7 }, { maxPrize: 0 }, { maxPrize: 4 }],
    edges: [{ maxCost: 3.3 }, { maxCost: 0.11 }],
  });
});

test('other problems get no lengths', async () => {
  const { edges } = await read(withLengths, { problem: 'biobjective-prize-collecting' });
  expect(edges[0]).toEqual({ from: 1, to: 2, cost: 4 });
});

test('other problems get their periods as given', async () => {
  expect(
    await read(plain, { problem: 'incremental-spanning-tree', set: { periods: 3 } }),
  ).toMatchObject({ periods: 3 });
});

test.each([
  [withLengths, {}, /no periods; give their number/],
  [withLengths, { periods: 2.5 }, /periods must be a whole number/],
  [plain, { costSpread: 0.1 }, /give --problem robust-prize-collecting/],
  [file('E 1 2 4 1.5', 'E 2 3 8'), {}, /line 5: expected "E from to cost length"/],
])('fault %#', async (text, set, message) => {
  expect(await read(text, { set })).toMatch(message);
});
