import { parse } from '@bracket/core';
import { solveHere, testProblem } from '@bracket/harness';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestOrder, costs } from '../exchanges/testing/oracle.ts';
import { incrementalMatroid as problem } from './problem.ts';

const determinant = ([top, ...rest]) =>
  top === undefined
    ? 1
    : top.reduce(
        (sum, entry, at) =>
          sum + (-1) ** at * entry * determinant(rest.map((row) => row.toSpliced(at, 1))),
        0,
      );
const dot = (one, other) => one.reduce((sum, entry, at) => sum + entry * other[at], 0);

function independence({ kind, groups }) {
  if (kind === 'linear')
    return (set) =>
      determinant(set.map((one) => set.map((other) => dot(one.vector, other.vector)))) !== 0;
  return (set) =>
    groups.every(({ id, capacity }) => set.filter(({ group }) => group === id).length <= capacity);
}

const instances = fc.tuple(costs, fc.boolean()).chain(([cost, isLinear]) => {
  const vector = fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 3, maxLength: 3 });
  const element = fc.record({
    cost,
    existing: fc.boolean(),
    ...(isLinear ? { vector } : { group: fc.nat(1) }),
  });
  const groups = fc
    .tuple(fc.nat(3), fc.nat(1))
    .map((all) => all.map((capacity, id) => ({ id, capacity })));
  return fc.record({
    problem: fc.constant(problem.id),
    matroid: fc.record(
      isLinear ? { kind: fc.constant('linear') } : { kind: fc.constant('partition'), groups },
    ),
    elements: fc.array(element, { maxLength: 10, size: 'max' }),
    horizon: fc.option(fc.nat(9), { nil: undefined }),
  });
});

testProblem(problem, {
  cases: new URL('./testing/cases.jsonl', import.meta.url),
  instances,
  bruteForce: ({ matroid, elements, horizon }) =>
    bestOrder(elements, horizon, independence(matroid)),
  runs: 40,
  isAlwaysExact: true,
  middling: [
    { family: 'partition', parameters: { size: 300, range: 20 } },
    { family: 'linear', parameters: { size: 60, rank: 10 } },
  ],
  large: { family: 'partition', parameters: { size: 20_000 } },
});

const linear = (elements) => ({ problem: problem.id, matroid: { kind: 'linear' }, elements });

test('vectors that doubles would call parallel are independent', async () => {
  const { objective } = await solveHere(
    problem,
    linear([
      { vector: [1e15, 1e15 + 1], cost: 5, existing: true },
      { vector: [1e15 + 1, 1e15 + 2], cost: 7, existing: true },
      { vector: [2e15, 2e15 + 2], cost: 1 },
    ]),
  );
  expect(objective).toBe(12 + 8);
});

test('a potential vector that the existing ones span needs no full rank', async () => {
  const elements = [
    { vector: [1, 0], cost: 5, existing: true },
    { vector: [2, 0], cost: 1 },
    { vector: [0, 0], cost: 0 },
  ];
  expect((await solveHere(problem, linear(elements))).objective).toBe(7);
});

test.each([
  [linear([{ cost: 1 }]), /elements\[0\].vector: is missing/],
  [linear([{ cost: 1, vector: [1], group: 1 }]), /elements\[0\].group: has no meaning/],
  [
    linear([
      { cost: 1, vector: [1] },
      { cost: 1, vector: [] },
    ]),
    /elements\[1\].vector: has 0 entries/,
  ],
  [
    { ...linear([{ cost: 1, group: 'x' }]), matroid: { kind: 'partition', groups: [] } },
    /"x" is not in matroid.groups/,
  ],
])('bad input is named: %#', (instance, message) => {
  expect(() => parse(problem.instance, instance)).toThrow(message);
});
