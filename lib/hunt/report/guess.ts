/** What a wrong number looks like. */

/** The large values that contestants write for infinity. */
const INFINITIES: ReadonlyMap<bigint, string> = new Map([
  ...range(24, 63).map(powerOfTwo),
  ...range(7, 18).flatMap(roundNumbers),
  ...["0f", "1f", "2f", "3f", "4f", "5f", "6f", "7f"].flatMap(repeatedByte),
]);

/** A program may add some deaths to its infinity, up to this part of it. */
const NEAR = 100_000n;

/** Shrinking leaves a mistake of method only small values, and so nothing this low. */
const HUGE_NEGATIVE = -(2n ** 30n);

/** The judge's longest road gives under 2^54. */
const HUGE = 2n ** 60n;

export function guessAt(printed: bigint, right: bigint): string | undefined {
  if ([BigInt.asIntN(32, right), BigInt.asUintN(32, right)].includes(printed)) {
    return "That is the right answer wrapped to 32 bits, so it looks like an overflow.";
  }
  const infinity = infinityNear(printed, right);
  const isWrapped = (printed - right) % 2n ** 32n === 0n;
  if (infinity && !isWrapped) {
    return `That looks like an infinity, as it is ${infinity}. ` +
      (printed < right
        ? "It may be too small a one."
        : "A state may never have been reached.");
  }
  if (isWrapped || printed <= HUGE_NEGATIVE || printed >= HUGE) {
    return "That looks like an overflow: some sum or product may need a wider type.";
  }
}

/** The right answer may itself be near one by chance, and then a near miss is too. */
function infinityNear(printed: bigint, right: bigint): string | undefined {
  for (const [value, name] of INFINITIES) {
    const gap = distance(printed, value);
    if (gap * NEAR > value || gap >= distance(right, value)) continue;
    return gap === 0n ? name : `close to ${name}`;
  }
}

function distance(a: bigint, b: bigint): bigint {
  return a > b ? a - b : b - a;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, at) => from + at);
}

function powerOfTwo(exponent: number): [bigint, string] {
  return [2n ** BigInt(exponent), `2^${exponent}`];
}

function roundNumbers(exponent: number): [bigint, string][] {
  return range(1, 9).map((digit) => [
    BigInt(digit) * 10n ** BigInt(exponent),
    `${digit}e${exponent}`,
  ]);
}

/** As memset leaves it, in 32 bits and in 64. */
function repeatedByte(byte: string): [bigint, string][] {
  return [4, 8].map((bytes) => `0x${byte.repeat(bytes)}`)
    .map((hex) => [BigInt(hex), hex]);
}
