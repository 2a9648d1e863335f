/** What the makers of hard roads share. */
import { MAX_PATIENTS } from "../lib/limits.ts";
import { lehmer } from "../lib/testdata/random.ts";

/** Fractions from 0 to 1, the same on every run. */
export function fractions(): () => number {
  const random = lehmer();
  return () => random() / (2 ** 31 - 1);
}

export const clamp = (patients: number): number =>
  Math.min(MAX_PATIENTS, Math.max(1, Math.round(patients)));

export function sumOf(counts: Iterable<number>): number {
  let sum = 0;
  for (const count of counts) sum += count;
  return sum;
}
