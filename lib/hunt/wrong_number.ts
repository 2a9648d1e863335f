/** Recognises a wrong answer that comes from an overflow or an "infinity". */
import type { Patients } from "./inputs.ts";

/** The large values that contestants write for infinity. */
const INFINITIES: ReadonlyMap<bigint, string> = new Map([
  ...range(24, 63).map(powerOfTwo),
  ...range(7, 18).flatMap(roundNumbers),
  ...["0f", "1f", "2f", "3f", "4f", "5f", "6f", "7f"].flatMap(repeatedByte),
]);

/** Nothing that a judge's road gives is so low, or so high. */
const HUGE_NEGATIVE = -(2n ** 30n);
const HUGE = 2n ** 60n;

/** If towns times patients is below this, nothing overflows: a huge answer is unset memory. */
const LARGE_ROAD = 2 ** 15;

export function likelyCauseOf(
  printed: bigint,
  right: bigint,
  road: Patients,
): string | undefined {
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
  const isLarge = road.length * road.reduce((a, b) => a + b) >= LARGE_ROAD;
  if (isLarge && (isWrapped || printed <= HUGE_NEGATIVE || printed >= HUGE)) {
    return "That looks like an overflow: some sum or product may need a wider type.";
  }
}

/**
 * A program may add to its infinity, but only deaths of the size that this road gives.
 * The right answer may itself be near one by chance, and then a near miss is too.
 */
function infinityNear(printed: bigint, right: bigint): string | undefined {
  for (const [value, name] of INFINITIES) {
    if (printed === value) return name;
    if (printed === value - 1n) return `${name} - 1`;
    const gap = distance(printed, value);
    const isNear = gap <= value / 100_000n && gap <= 1000n * (right + 1n);
    if (isNear && gap < distance(right, value)) return `close to ${name}`;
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
