/** A few tiny roads, which show how well a program does under one set-up. */
import type { FileNames } from "../../program/types.ts";
import type { Judge, Judgement } from "../tester.ts";
import type { Patients } from "../inputs.ts";
import { integersIn } from "../fault.ts";

/** How a program is served its input, and where its answer is looked for. */
export interface SetUp {
  readonly multi: boolean;
  readonly files: FileNames;
}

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

/** Each part is a count of probes. */
export interface Score {
  readonly right: number;
  /** Those whose answer was unlike any before. */
  readonly different: number;
  readonly answered: number;
  /** Those answered after it was seen to read its named input. */
  readonly readInput: number;
}

const STATUS = "trying other set-ups";

export function runFirstProbe(
  judge: Judge,
  deadline: number,
): Promise<Judgement | undefined> {
  return judge.runOnce([PROBES[0]], STATUS, deadline);
}

/** Gives nothing if a run was cut off, or could not start. */
export async function scoreOf(judge: Judge): Promise<Score | undefined> {
  const answers: Judgement[] = [];
  for (const road of PROBES) {
    const judgement = await judge.runOnce([road], STATUS);
    if (!judgement) return undefined;
    if (judgement.fault?.kind === "timeout") break; // each costs the whole limit
    if (isAnswer(judgement)) answers.push(judgement);
  }
  return {
    right: answers.filter(hasRightValue).length,
    different: new Set(answers.map(({ run }) => run.output.trim())).size,
    answered: answers.length,
    readInput: answers.filter(({ run }) => run.files?.readInput).length,
  };
}

/** How many answers a program gives for two cases, if it ends well and they can be told. */
export async function answersToTwoCases(
  judge: Judge,
): Promise<number | undefined> {
  const judgement = await judge.runOnce(PROBES.slice(0, 2), "trying two cases");
  if (judgement?.run.ending.kind !== "success") return undefined;
  if (hasRightValue(judgement)) return 2;
  return integersIn(judgement.run.output)?.length;
}

function isAnswer(judgement: Judgement): boolean {
  return hasRightValue(judgement) || judgement.fault?.kind === "wrong answer";
}

function hasRightValue({ fault }: Judgement): boolean {
  return !fault || fault.kind === "wrong form";
}
