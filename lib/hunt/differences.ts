/** Finds the ways in which this system, and not the program, may have decided a verdict. */
import {
  isAtDefaultRecursionLimit,
  mayHaveFilledStack,
} from "../program/ending.ts";
import type { Program } from "../program/program.ts";
import type { Patients } from "./inputs.ts";
import type { Counterexample } from "./tester.ts";

export type Difference = "small stack" | "short long" | "I64 format";

/** A cost this large may pass an infinity such as 1e9, or overflow 32 bits in a sum. */
const LARGE_COST = 2 ** 29;

/** No route that a program considers takes more days than this for each town. */
const DAYS_PER_TOWN = 4;

/** Returns undefined if the judge would give a pass too, as far as we know. */
export function differenceAfterPass(program: Program): Difference | undefined {
  return program.hasI64Format ? "I64 format" : undefined;
}

/** Returns undefined if the judge would give the same failure, as far as we know. */
export function differenceAfterFailure(
  program: Program,
  { run, roads }: Counterexample,
): Difference | undefined {
  const { hasSmallStack, hasShortLong, warnings = [] } = program;
  if (hasSmallStack && mayHaveFilledStack(run)) {
    return isAtDefaultRecursionLimit(run, program.texts())
      ? undefined
      : "small stack";
  }
  // A constant that is too large for its type overflows on any road, and gets a warning.
  const mayOverflow = roads.some(hasLargeCosts) || warnings.length > 0;
  if (hasShortLong && mayOverflow) return "short long";
}

function hasLargeCosts(road: Patients): boolean {
  const patients = road.reduce((a, b) => a + b);
  return DAYS_PER_TOWN * road.length * patients >= LARGE_COST;
}
