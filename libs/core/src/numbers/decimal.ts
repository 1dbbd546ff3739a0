import { decimalPlaces, nearlyEqual, POWERS_OF_TEN } from './places.ts';

const LARGEST_SCALED = 2n ** 53n;
const BIG_POWERS_OF_TEN = Array.from({ length: 64 }, (_, power) => 10n ** BigInt(power));

/** The verifiers' arithmetic: a number means what is written, so 0.1 + 0.2 is 0.3. */
export class Decimal {
  /** The value is `digits / 10^places`. */
  readonly #digits: bigint;
  readonly #places: number;
  /** False once a number that is no short decimal has gone in. */
  readonly #isWritten: boolean;

  private constructor(digits: bigint, places: number, isWritten: boolean) {
    this.#digits = digits;
    this.#places = places;
    this.#isWritten = isWritten;
  }

  static of(value: Decimal | number): Decimal {
    if (value instanceof Decimal) return value;
    if (Number.isSafeInteger(value)) return new Decimal(BigInt(value), 0, true);
    const written = decimalPlaces(value);
    if (written > 0)
      return new Decimal(BigInt(Math.round(value * POWERS_OF_TEN[written])), written, true);
    const [mantissa, exponent = '0'] = String(value).split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    const places = fraction.length - Number(exponent);
    const digits = BigInt(whole + fraction) * 10n ** BigInt(Math.max(0, -places));
    return new Decimal(digits, Math.max(0, places), written >= 0);
  }

  /** Adds in doubles for as long as that is exact, one subtotal for each number of places. */
  static sum(values: ArrayLike<number>): Decimal {
    let total = Decimal.of(0);
    const subtotals = new Float64Array(POWERS_OF_TEN.length);
    const unwritten: number[] = [];
    for (let at = 0; at < values.length; at++) {
      const places = decimalPlaces(values[at]);
      if (places < 0) {
        unwritten.push(values[at]);
        continue;
      }
      const digits = Math.round(values[at] * POWERS_OF_TEN[places]);
      const subtotal = subtotals[places] + digits;
      if (Number.isSafeInteger(subtotal)) subtotals[places] = subtotal;
      else total = total.plus(values[at]);
    }
    subtotals.forEach((digits, places) => {
      if (digits !== 0) total = total.plus(new Decimal(BigInt(digits), places, true));
    });
    if (unwritten.length === 0) return total;
    total = total.plus(compensatedSum(unwritten));
    return new Decimal(total.#digits, total.#places, false);
  }

  /** -1, 0 or 1 as what is written for `value` is below, at or above the binary number itself. */
  static sideOf(value: number): number {
    if (Number.isSafeInteger(value)) return 0;
    let [whole, doublings] = [value, 0n];
    while (!Number.isInteger(whole)) [whole, doublings] = [2 * whole, doublings + 1n];
    const written = Decimal.of(value);
    const binary = BigInt(whole) * 10n ** BigInt(written.#places);
    return Math.sign(Number((written.#digits << doublings) - binary));
  }

  plus(term: Decimal | number): Decimal {
    const other = Decimal.of(term);
    const places = Math.max(this.#places, other.#places);
    const digits = this.#digitsAt(places) + other.#digitsAt(places);
    return new Decimal(digits, places, this.#isWritten && other.#isWritten);
  }

  minus(term: Decimal | number): Decimal {
    return this.plus(Decimal.of(term).times(-1));
  }

  times(factor: Decimal | number): Decimal {
    const other = Decimal.of(factor);
    const isWritten = this.#isWritten && other.#isWritten;
    return new Decimal(this.#digits * other.#digits, this.#places + other.#places, isWritten);
  }

  /** Negative, zero or positive as this is below, at or above `other`, with no tolerance. */
  compare(other: Decimal | number): number {
    return Math.sign(Number(this.minus(other).#digits));
  }

  /**
   * The one rule for a load and its limit. The comparison is exact, except that numbers which
   * cannot be scaled to whole ones within 2^53 get a relative 1e-9.
   */
  fits(limit: Decimal | number): boolean {
    const other = Decimal.of(limit);
    if (this.compare(other) <= 0) return true;
    const places = Math.max(this.#places, other.#places);
    const digits = this.#digitsAt(places);
    const isScalable = places === 0 || (-LARGEST_SCALED <= digits && digits <= LARGEST_SCALED);
    if (this.#isWritten && other.#isWritten && isScalable) return false;
    return nearlyEqual(this.toNumber(), other.toNumber());
  }

  /** The greatest whole number that is not above this one. */
  floor(): number {
    const unit = 10n ** BigInt(this.#places);
    const quotient = this.#digits / unit;
    return Number(quotient * unit > this.#digits ? quotient - 1n : quotient);
  }

  /** The nearest double. */
  toNumber(): number {
    return Number(`${this.#digits}e-${this.#places}`);
  }

  toString(): string {
    return String(this.toNumber());
  }

  #digitsAt(places: number): bigint {
    if (places === this.#places) return this.#digits;
    const shift = places - this.#places;
    return this.#digits * (BIG_POWERS_OF_TEN.at(shift) ?? 10n ** BigInt(shift));
  }
}

/** `Decimal.fits` for one load that is not negative. It is quick unless the load is a little over. */
export function fitsWithin(load: number, limit: number): boolean {
  return load <= limit || (load < 2 * limit && Decimal.of(load).fits(limit));
}

/** Neumaier's summation: the rounding errors are added up beside the sum. */
function compensatedSum(values: readonly number[]): number {
  let sum = 0;
  let error = 0;
  for (const value of values) {
    const next = sum + value;
    error += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + error;
}
