/** What the makers of hard roads share. */
import { MAX_PATIENTS } from "../lib/limits.ts";

/** Fractions from 0 to 1, the same on every run. */
export function fractions(): () => number {
  let state = 1;
  return () => {
    state = state * 48271 % 2147483647;
    return state / 2147483647;
  };
}

export const clamp = (patients: number): number =>
  Math.min(MAX_PATIENTS, Math.max(1, Math.round(patients)));

export function sumOf(counts: Iterable<number>): number {
  let sum = 0;
  for (const count of counts) sum += count;
  return sum;
}
