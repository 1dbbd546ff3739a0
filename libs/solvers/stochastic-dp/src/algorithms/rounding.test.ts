import { Limits } from '@bracket/core';
import { solveHere } from '@bracket/harness';
import { describe, expect, test } from 'vitest';
import { model } from '../general/model.ts';
import { convexStochasticDp } from '../general/problem.ts';
import { merging } from './merge.ts';
import { recursion } from './recursion.ts';

const through = (...points) => ({ kind: 'piecewiseLinear', points });
const outcomes = [{ probability: 1 }];
const still = { min: 0, max: 0 };

/** The first period moves to the middle of `min` to `max` for nothing, and anywhere else dearly. */
const toMiddle = (min, max) => ({
  action: { min, max },
  actionCost: { kind: 'power', coefficient: 10, exponent: 1, center: (min + max) / 2 },
  outcomes,
});

// A slope between neighbours that is a few roundings too steep hides a bend far away.
describe.each(['fptas-step', 'fptas-slope', 'fptas', 'exact'])(
  '%s keeps its bound',
  (algorithm) => {
    async function expectAround(optimum, fields) {
      const instance = { problem: 'convex-stochastic-dp', ...fields };
      const { bound, objective } = await solveHere(convexStochasticDp, instance, { algorithm });
      expect(bound / optimum).toBeLessThanOrEqual(1 + 1e-12);
      expect(objective / optimum).toBeCloseTo(1, 11);
    }

    test('where a linear cost nears 0 far from the origin', async () => {
      const stateCost = { kind: 'linear', slope: -0.7, intercept: 7e11 + 0.5 };
      const nextStateCost = through([1e12 - 1000, 0.07], [1e12 - 500, 0], [1e12, 0]);
      const periods = [toMiddle(-1000, 0), { action: still, stateCost, nextStateCost, outcomes }];
      await expectAround(350.5, { initialState: 1e12, periods });
    });

    test('where many outcomes have a cost each', async () => {
      const many = Array.from({ length: 200 }, () => ({
        probability: 1,
        stateCost: through([0, 1.1], [5e13, 1.11], [1e14, 1.5]),
      }));
      await expectAround(1.11, { periods: [toMiddle(0, 1e14), { action: still, outcomes: many }] });
    });
  },
);

test('rounding does not grow with the number of outcomes that have a factor each', async () => {
  const many = Array.from({ length: 4096 }, (_, stateFactor) => ({ probability: 1, stateFactor }));
  const period = { action: still, nextStateCost: { kind: 'constant', value: 1.1 }, outcomes: many };
  const instance = { problem: 'convex-stochastic-dp', periods: [period] };
  const { stats } = await solveHere(convexStochasticDp, instance, { algorithm: 'fptas' });
  expect(Math.abs(stats.approximateValue - 1.1)).toBeLessThanOrEqual(2 * Number.EPSILON);
});

test('exact sees a slope that rounding hides between neighbours', async () => {
  const [far, huge] = [300_000, 1.13e15];
  const distance = (coefficient) => ({ kind: 'power', coefficient, exponent: 1 });
  const spread = [1e-9, 1].map((probability, at) => ({ probability, shift: at * far }));
  // Going back costs 1 a step and staying 0.88, which beside 1.13e15 both round to 1.
  const back = { action: { min: -far, max: 0 }, nextState: { min: 0 }, outcomes };
  const instance = {
    problem: 'convex-stochastic-dp',
    terminalCost: { kind: 'constant', value: huge },
    periods: [
      { action: still, outcomes: spread },
      { ...back, actionCost: distance(1), nextStateCost: distance(0.88) },
    ],
  };
  const { stages, terminalCost } = model(convexStochasticDp.instance.parse(instance)).data;
  const { value } = recursion(stages, terminalCost, merging(), new Limits());
  expect(Math.abs(value - huge - 0.88 * far)).toBeLessThan(100);
});
