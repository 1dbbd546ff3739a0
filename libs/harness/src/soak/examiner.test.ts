import { amount, Decimal, defineProblem, instanceOf, scaleToWhole } from '@bracket/core';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { Examiner } from './examiner.ts';

/** Pick the greatest of some numbers, by a `method` that may lie. */
async function faultsOf(method, numbers, guarantee = 'exact') {
  const problem = defineProblem({
    id: 'pick',
    sense: 'max',
    instance: instanceOf('pick', { numbers: z.array(amount) }),
    solution: z.strictObject({ at: z.int() }),
    verify: (_, { at }) => Decimal.of(numbers[at]).toNumber(),
    model: async () => () => {
      const { values, scale } = scaleToWhole(numbers, { label: 'the numbers', rounding: 'up' });
      const objective = (at) => values[at];
      return { data: values, scale, bound: 2 ** 53, objective, toSolution: (at) => ({ at }) };
    },
    algorithms: { exact: { guarantee, load: async () => method } },
  });
  const examiner = new Examiner(problem, { bruteForce: () => Math.max(...numbers) });
  await examiner.againstBruteForce({ problem: 'pick', numbers });
  return examiner.faults.map((fault) => fault.replace(/ ?[{:].*/, ''));
}

const settlesFor = (at) => (_, search) => {
  search.offer(at);
  search.proveOptimal();
};

test.each([[[1e12, 1e12 + 1]], [[4e15, 4e15 + 1]], [[1e12, 1000000000000.01]]])(
  'a claim that is one unit off is found among %j',
  async (numbers) => {
    expect(await faultsOf(settlesFor(1), numbers)).toEqual([]);
    expect(await faultsOf(settlesFor(0), numbers)).toEqual(['a false optimal']);
    const bounds = (values, search) => search.proveBound(values[0]);
    expect(await faultsOf(bounds, numbers)).toEqual(['a false bound']);
  },
);

test('only numbers that cannot be counted exactly get a relative 1e-9', async () => {
  expect(await faultsOf(settlesFor(0), [1e15, 1e15 + 1, 1e-6])).toEqual([]);
  expect(await faultsOf(settlesFor(0), [1e15, 1e15 + 2e6, 1e-6])).toEqual(['a false optimal']);
});

test('false verdicts, false ratios and errors are faults, and a refusal is none', async () => {
  const denies = (_, search) => search.proveInfeasible();
  expect(await faultsOf(denies, [1])).toEqual(['a false infeasible']);
  expect(await faultsOf((_, search) => search.offer(0), [4, 9], 0.5)).toEqual([
    'a false guarantee',
  ]);
  expect(await faultsOf((_, search) => search.proveBound(NaN), [1])).toEqual(['Error']);
  expect(await faultsOf(settlesFor(0), [1e16, 2e16])).toEqual([]);
});
