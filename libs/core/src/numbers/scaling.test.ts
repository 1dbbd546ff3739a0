import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from './decimal.ts';
import { scaleLimit, scaleToWhole } from './scaling.ts';
import { sumOf } from './totals.ts';

const up = (values) => scaleToWhole(values, { label: 'the weights', rounding: 'up' });

test('written decimals are scaled exactly', () => {
  const scaled = up([0.07, 1.1, 3]);
  expect([...scaled.values]).toEqual([7, 110, 300]);
  expect(scaled.scale).toEqual({ factor: 100, precision: 'exact' });
  expect([0.29, 0.299, 0.1 + 0.7].map((limit) => scaleLimit(limit, scaled))).toEqual([29, 29, 80]);
});

test("a spreadsheet's noise is cleaned", () => {
  const { values, scale } = up([0.1 + 0.2, 0.1 + 0.7]);
  expect([...values]).toEqual([3, 8]);
  expect(scale.precision).toBe('rounded');
});

test('loads that fit still fit after cleaning has raised them', () => {
  const load = 1.0999999999999965;
  expect([...up([load]).values]).toEqual([11]);
  const limits = [load, 9.89999999999997, 1.0999999999];
  expect(limits.map((limit) => scaleLimit(limit, up([load])))).toEqual([11, 99, 10]);
});

test('other numbers are rounded in the direction asked for', () => {
  const numbers = [1 / 3, Math.PI, 1e-30];
  const above = up(numbers);
  const below = scaleToWhole(numbers, { label: 'the costs', rounding: 'down' });
  numbers.forEach((number, at) => {
    expect(above.values[at] / above.scale.factor).toBeGreaterThanOrEqual(number);
    expect(below.values[at] / below.scale.factor).toBeLessThanOrEqual(number);
  });
  expect(sumOf(above.values)).toBeLessThan(2 ** 53);
});

test('a double on the grid is rounded as the decimal that it stands for', () => {
  // The doubles end in .0625, .1875 and .75.
  const numbers = [90071992547410.06, 90071992547410.19, 90071992547409.75];
  const scaled = (rounding) => scaleToWhole(numbers, { label: 'the costs', rounding });
  const moves = ({ values, scale }) => numbers.map((one, at) => values[at] - one * scale.factor);
  expect(moves(scaled('up'))).toEqual([0, 1, 0]);
  expect(moves(scaled('down'))).toEqual([-1, 0, 0]);
  expect(scaled('up').roundedCount).toBe(2);
});

test('totals past 2^53 are refused', () => {
  expect(() => up([2 ** 52, 2 ** 52, 1])).toThrow(/the weights add up to .* larger units/);
  expect(() => scaleToWhole([2 ** 51], { label: 'x', rounding: 'up', headroom: 8 })).toThrow();
});

test('a scaled load fits if the true one does, and then passes the verifier', () => {
  const number = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.constantFrom(1, 3, 7, 100, 1e6));
  const loads = fc.array(
    number.map(([a, b]) => a / b),
    { minLength: 1, maxLength: 8 },
  );
  fc.assert(
    fc.property(loads, fc.constantFrom(1, 1 - 1e-7, 1 + 1e-7), (values, stretch) => {
      const load = Decimal.sum(values);
      const limit = load.toNumber() * stretch;
      const scaled = up(values);
      const fitsScaled = sumOf(scaled.values) <= scaleLimit(limit, scaled);
      if (load.compare(limit) <= 0) expect(fitsScaled).toBe(true);
      if (fitsScaled) expect(load.fits(limit)).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
