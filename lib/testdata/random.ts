/** Sequences of random whole numbers, the same on every platform. */

/** Returns the next number at each call. */
export type Random = () => number;

export const MAX_SEED: number = 2 ** 31 - 1;

/** Numbers below 2^32: a counter through a mixing function, so that near seeds share nothing. */
export function randomWords(seed: number): Random {
  let counter = scramble(seed);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return scramble(counter);
  };
}

/** Numbers below 2^53, so that their remainders by up to 10^9 are evenly spread. */
export function randomIntegers(seed: number): Random {
  const word = randomWords(seed);
  return () => (word() >>> 11) * 2 ** 32 + word();
}

/**
 * Lehmer's generator, which defines the samples and the benchmarks' roads. Its numbers,
 * and `start`, are from 1 to 2^31 - 2. A small start gives a small first number.
 */
export function lehmer(start: number = 1): Random {
  let state = start;
  return () => state = state * 48271 % (2 ** 31 - 1); // the product is below 2^47
}

/** The finishing step of MurmurHash3. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
