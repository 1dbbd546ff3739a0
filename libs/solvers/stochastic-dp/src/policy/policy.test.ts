import { judge, parse } from '@bracket/core';
import { generateFrom, solveHere } from '@bracket/harness';
import { expect, test } from 'vitest';
import { stochasticInventory } from '../inventory/problem.ts';
import { rulesOf } from '../inventory/verify.ts';
import { actionAt } from './look-up.ts';
import { overestimate } from './overestimate.ts';

const solution = {
  policy: [
    [[0, 3]],
    [
      [-2, 5],
      [2, 0],
    ],
  ],
};

test('an action between two pairs is interpolated, and its fraction is a chance', () => {
  expect(actionAt(solution, 1, 0)).toEqual({ action: 3, chanceOfOneMore: 0 });
  expect(actionAt(solution, 2, -1)).toEqual({ action: 3, chanceOfOneMore: 0.75 });
  expect(actionAt(solution, 2, 2)).toEqual({ action: 0, chanceOfOneMore: 0 });
});

test('interpolation is exact where its product passes 2^53', () => {
  const wide = {
    policy: [
      [
        [0, 0],
        [1e14 + 1, -1e14 - 1],
      ],
    ],
  };
  expect(actionAt(wide, 1, 77_777_777_777_777)).toEqual({
    action: -77_777_777_777_777,
    chanceOfOneMore: 0,
  });
});

test.each([
  [null, 1, 0, /no policy/],
  [solution, 0, 0, /no period 0.*2 periods, counted from 1/],
  [solution, 2, 0.5, /whole number/],
  [solution, 2, 3, /covers -2 to 2, not the state 3/],
])('a look-up that has no answer says why (%#)', (given, period, state, message) => {
  expect(() => actionAt(given, period, state)).toThrow(message);
});

test('the verifier mixes both actions, and rejects a state that no table covers', () => {
  const orderCost = { kind: 'power', coefficient: 1, exponent: 2 };
  const periods = [{ demand: [{ value: 0, probability: 1 }], orderCost }];
  const instance = parse(stochasticInventory.instance, {
    problem: 'stochastic-inventory',
    periods,
  });
  const verdictOn = (table) => judge(stochasticInventory, instance, { policy: [table] });
  expect(
    verdictOn([
      [-1, 2],
      [1, 1],
    ]).objective,
  ).toBe(2.5);
  expect(verdictOn([[1, 1]]).reason).toMatch(/state 0 can occur in period 1/);
});

test('valuing a policy from its points alone gives an upper bound, within the guarantee', async () => {
  const raw = generateFrom(stochasticInventory, { family: 'uniform', parameters: { size: 5 } });
  const result = await solveHere(stochasticInventory, raw, { algorithm: 'fptas', epsilon: 0.2 });
  const estimate = overestimate(
    rulesOf(parse(stochasticInventory.instance, raw)),
    result.solution.policy,
  );
  expect(estimate).toBeGreaterThan(result.objective);
  expect(estimate / result.stats.approximateValue).toBeCloseTo(1, 10);
});
