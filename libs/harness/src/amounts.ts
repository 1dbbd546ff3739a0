import fc from 'fast-check';

const whole = (min: number, max: number) => fc.integer({ min, max });

/** Small with ties and zeros, plain, money, tiny, nearly equal around 1e9, or past 32 bits. */
const everyday = fc.constantFrom(
  whole(0, 4),
  whole(0, 100),
  whole(0, 2000).map((cents) => cents / 100),
  whole(0, 50).map((millionths) => millionths / 1e6),
  whole(1e9 - 20, 1e9 + 20),
  fc.tuple(whole(0, 30), whole(0, 3)).map(([coarse, fine]) => coarse * 1e10 + fine),
);

/** By line: sums come near 2^53 or pass it; products do; products may pass the largest double. */
export const MAGNITUDES = [
  ...[1e12, 1e13, 1e14, 3e14, 1e15, 1e15, 2 ** 44, 2 ** 47, 2 ** 49, 2 ** 51, 2 ** 53, 1e18],
  ...[2e5, 1e7, 2 ** 26],
  ...[1e40, 1e300],
];

/** Nearly equal, nearly in proportion, of any size, beside small ones, beside tiny ones, or with cents. */
const extreme = fc.constantFrom(...MAGNITUDES).chain((size) =>
  fc.constantFrom(
    whole(-3, 3).map((fine) => size + fine),
    fc.tuple(whole(0, 8), whole(0, 3)).map(([share, fine]) => (share * size) / 8 + fine),
    whole(0, 2 ** 52).map((share) => Math.floor((share / 2 ** 52) * size)),
    fc.tuple(whole(0, 1), whole(0, 5)).map(([count, fine]) => count * size + fine),
    whole(-4, 4).map((fine) => (fine < 0 ? -fine / 1e6 : size + fine)),
    whole(-20, 20).map((cents) => (size + cents) / 100),
  ),
);

/**
 * Picks a kind of number for one field of an instance. Only the soak gets the extreme kinds, since
 * an algorithm may refuse them or fall short of a proof.
 */
export const amounts: fc.Arbitrary<fc.Arbitrary<number>> = process.env.HARNESS_SOAK
  ? fc.oneof(everyday, extreme)
  : everyday;
