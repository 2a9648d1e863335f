/** The report of a hunt with no find. */
import { JUDGE_MEGABYTES, JUDGE_SECONDS } from "../../limits.ts";
import { plural } from "../../text/wording.ts";
import type { Passed } from "../hunt.ts";
import type { SetUp } from "../set_up/probes.ts";
import { isTooSlow, SLOW_SECONDS, type Tally } from "../search.ts";
import { type CommandFor, explainMoreCases } from "./advice.ts";
import { describeTrial } from "./sizes.ts";

export function explainPassed(
  { tally, readsMoreCases }: Passed,
  setUp: SetUp,
  commandFor: CommandFor,
): string[] {
  const strays = `${plural(tally.strayTimeouts, "timeout")} did not come again`;
  return [
    ...heading(tally),
    ...tally.strayTimeouts > 0 ? [`${strays}, and so did not count.`] : [],
    slowestRun(tally),
    memory(tally),
    ...readsMoreCases ? ["", ...explainMoreCases(setUp, commandFor)] : [],
  ];
}

/** For the moment when that is known. */
export function explainTooSlow({ slowest }: Tally): string[] {
  const { trial, seconds } = slowest!;
  return [
    `Too slow: a right answer has twice taken over ${SLOW_SECONDS} s, and the judge allows ${JUDGE_SECONDS} s.`,
    `One took ${seconds.toFixed(1)} s, on ${describeTrial(trial)}.`,
    "The hunt goes on looking for a wrong answer. Ctrl-C ends it.",
    "",
  ];
}

function heading(tally: Tally): string[] {
  const { samples, mixedRoads, longestMixed, slowRuns } = tally;
  const mixed = mixedRoads === 0
    ? ""
    : ` and ${plural(mixedRoads, "mixed road")} of up to ${longestMixed} towns`;
  const tried = `${samples} samples${mixed}`;
  if (!isTooSlow(tally)) {
    return [`No mistake found in ${tried}. --seconds allows longer.`];
  }
  return [
    `Too slow, though right on ${tried}.`,
    `${slowRuns} runs took over ${SLOW_SECONDS} s. With --timeout ${JUDGE_SECONDS}, ` +
    "a run that is too slow is a find.",
  ];
}

function slowestRun({ slowest }: Tally): string {
  const { trial, seconds } = slowest!;
  const relation = seconds > JUDGE_SECONDS ? "over" : "within";
  return `The slowest run took ${
    seconds.toFixed(3)
  } s, ${relation} the judge's ` +
    `${JUDGE_SECONDS} s, on ${describeTrial(trial)}.`;
}

function memory({ megabytes }: Tally): string {
  if (megabytes === undefined) {
    return "Memory was not measured: that takes Linux, and a run of some milliseconds.";
  }
  const peak = `The peak of memory seen was ${Math.ceil(megabytes)} MB`;
  return megabytes > JUDGE_MEGABYTES
    ? `${peak}, but Java's heap kept within the judge's ${JUDGE_MEGABYTES} MB.`
    : `${peak}, within the judge's ${JUDGE_MEGABYTES} MB.`;
}
