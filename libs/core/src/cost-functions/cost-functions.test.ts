import { expect, test } from 'vitest';
import { parse } from '../input/parse.ts';
import { costEvaluator, exactCost } from './evaluate.ts';
import { costFunction } from './schema.ts';
import { costFunctionThatIs } from './shape.ts';

const through = (...points) => ({ kind: 'piecewiseLinear', points });

test.each([
  [{ kind: 'constant', value: 2.5 }, 9, 2.5],
  [{ kind: 'linear', slope: 0.1, intercept: 0.2 }, 1, 0.3],
  [{ kind: 'polynomial', coefficients: [1, 0, 0.1] }, 3, 1.9],
  [through([0, 0], [3, 0.3], [4, 2]), 1, 0.1],
  [through([0, 0], [3, 0.3], [4, 2]), 6, 5.4],
  [through([0, 1], [2, 0]), -2, 2],
  [{ kind: 'power', coefficient: 0.1, exponent: 3, center: 1 }, -2, 2.7],
  [{ kind: 'power', coefficient: 2, exponent: 1.5 }, 4, 16],
])('%j at %d is %d', (data, x, value) => {
  const cost = parse(costFunction, data);
  expect(exactCost(cost, x).compare(value)).toBe(0);
  expect(costEvaluator(cost)(x)).toBeCloseTo(value, 12);
});

test.each([
  [{ kind: 'cubic' }, 'convex', {}, /the kinds are constant/],
  [through([1, 0], [1, 2], [1, 3]), 'nonnegative', {}, /points\[1\]\[0\]: x must rise/],
  [through([1, 0]), 'nonnegative', {}, /at least 2 entries/],
  [through([0, 0], [1, 2], [2, 3]), 'convex', {}, /slope drops at 1/],
  [through([0, 2], [1, 1], [2, 3]), 'nondecreasing', { from: 0 }, /between 0 and 1/],
  [{ kind: 'power', coefficient: 1, exponent: 2, center: 3 }, 'nondecreasing', { from: 0 }, /fall/],
  [{ kind: 'linear', slope: -1, intercept: 5 }, 'nonnegative', { from: 0 }, /without end/],
  [{ kind: 'linear', slope: 1 }, 'nonnegative', { from: -2, to: 2 }, /is -2 at -2/],
  [{ kind: 'polynomial', coefficients: [0, 0, 0, 1] }, 'convex', {}, /use the kind power/],
])('%j is refused as %s on %j', (data, shape, range, message) => {
  expect(() => parse(costFunctionThatIs([shape], range), data)).toThrow(message);
});

test('a shape is judged on written decimals, and only on its range', () => {
  const all = costFunctionThatIs(['convex', 'nondecreasing', 'nonnegative'], { from: 0, to: 3 });
  const straight = through([-1, 5], [0, 0.1], [1, 0.2], [2, 0.3], [3, 0.4], [4, -1]);
  expect(all.safeParse(straight).success).toBe(true);
});

test('an end segment keeps its written slope far out', () => {
  expect(costEvaluator(through([0, 1000000.1], [1, 1000000.2]))(1e12 + 1)).toBe(100001000000.2);
});
