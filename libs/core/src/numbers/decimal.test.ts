import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from './decimal.ts';

const fits = (load, limit) => Decimal.sum(load).fits(limit);

test('a decimal means what is written', () => {
  expect(fits([0.1, 0.2], 0.3)).toBe(true);
  expect(Decimal.sum([0.1, 0.2]).toNumber()).toBe(0.3);
  expect(Decimal.of(1.1).times(3).minus(0.3).toNumber()).toBe(3);
  expect(Decimal.sum([1e-7, 1e21]).minus(1e21).toNumber()).toBe(1e-7);
});

test('one unit over does not fit, however large the limit', () => {
  expect(fits([1e10, 1], 1e10)).toBe(false);
  expect(fits([1e10, 0.01], 1e10)).toBe(false);
  expect(fits([2 ** 53, 1], 2 ** 53)).toBe(false);
});

test('only what cannot be scaled gets a tolerance', () => {
  expect(fits([0.1 + 0.2], 0.3)).toBe(true);
  expect(fits([0.1, 0.7], 0.1 + 0.7)).toBe(true);
  expect(fits([1 / 3, 1 / 3, 1 / 3, 1e-8], 1)).toBe(false);
});

test('sums of money are exact', () => {
  const cents = fc.array(fc.integer({ min: -1e13, max: 1e13 }));
  fc.assert(
    fc.property(cents, (values) => {
      const total = values.reduce((sum, value) => sum + value, 0);
      expect(Decimal.sum(values.map((value) => value / 100)).toNumber()).toBe(total / 100);
    }),
  );
});

test('floor goes down on both sides of zero', () => {
  expect([2.5, -2.5, -3].map((value) => Decimal.of(value).floor())).toEqual([2, -3, -3]);
});

test('a load beyond the largest double fits no limit', () => {
  expect(Decimal.sum([1.7e308, 1.7e308]).fits(0.5)).toBe(false);
});
