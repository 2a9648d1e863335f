/** A few tiny roads, which show how well a program does under one set-up. */
import type { FileNames } from "../../program/types.ts";
import { type Budget, isOverLimit } from "../budgets.ts";
import { integersIn } from "../fault.ts";
import type { Layout, Patients } from "../inputs.ts";
import type { Tested, Tester } from "../tester.ts";

/** How a program gets its input, and where it puts its answer. */
export interface SetUp {
  readonly multi: boolean;
  readonly files: FileNames;
}

/** Makes a tester for trial runs: those under a set-up that the user may not have asked for. */
export type TesterFor = (setUp: SetUp, layout?: Layout) => Tester;

/**
 * Their answers all differ, and none is 0 or a sample's, so a constant gets at most
 * one right. Half need no turn back, so that even a poor method gets those.
 */
export const PROBES: readonly Patients[] = [
  [41, 17],
  [9, 83],
  [75, 31, 12],
  [6, 95, 48],
  [88, 54, 23, 19],
  [14, 3, 97, 61],
  [99, 72, 45, 28, 11],
  [52, 7, 4, 90, 33],
];

/** Each field counts probes. */
export interface ProbeCounts {
  readonly right: number;
  /** Those whose answer was unlike any before. */
  readonly different: number;
  readonly answered: number;
}

/** A smaller gain in a count could be chance, in a program that reads unset memory. */
export const MARGIN: number = PROBES.length / 2;

const STATUS = "trying other set-ups";

export function runFirstProbe(
  tester: Tester,
  budget?: Budget,
): Promise<Tested> {
  return tester.testOnce([PROBES[0]], STATUS, budget);
}

export async function runProbes(tester: Tester): Promise<ProbeCounts> {
  const answers: Tested[] = [];
  for (const road of PROBES) {
    const result = await tester.testOnce([road], STATUS);
    if (isOverLimit(result.run)) break; // each such run is slow
    if (isAnswer(result)) answers.push(result);
  }
  return {
    right: answers.filter(hasRightValue).length,
    different: new Set(answers.map(({ run }) => run.output.trim())).size,
    answered: answers.length,
  };
}

/** How many answers a program gives for two cases. Returns undefined if it fails or prints text. */
export async function answersToTwoCases(
  tester: Tester,
): Promise<number | undefined> {
  const result = await tester.testOnce(PROBES.slice(0, 2), "trying two cases");
  if (result.run.ending.kind !== "success") return undefined;
  if (hasRightValue(result)) return 2;
  return integersIn(result.run.output)?.length;
}

function isAnswer(result: Tested): boolean {
  return hasRightValue(result) || result.fault?.kind === "wrong answer";
}

export function hasRightValue({ fault }: Tested): boolean {
  return !fault || fault.kind === "wrong form";
}
