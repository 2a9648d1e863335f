/** The report of a hunt with no counterexample. */
import { JUDGE_MEGABYTES, JUDGE_SECONDS, SUBTASK_TOWNS } from "../../limits.ts";
import { plural } from "../../text/wording.ts";
import type { Passed, Settings } from "../hunt.ts";
import type { Score } from "../score.ts";
import { isTooSlow, type SearchStats, SLOW_SECONDS } from "../search.ts";
import { explainMoreCases } from "./advice.ts";
import type { Commands } from "./commands.ts";
import { explainScore } from "./score.ts";
import { paragraphs } from "./screen.ts";
import { describeInput } from "./sizes.ts";

export function explainPassed(
  { stats, readsMoreCases, score }: Passed,
  settings: Settings,
  commands: Commands,
): string[] {
  const timeouts = plural(stats.unrepeatedTimeouts, "timeout");
  return paragraphs(
    [
      ...heading(stats),
      ...settings.subtask ? [onlySubtask(settings.subtask)] : [],
      ...stats.unrepeatedTimeouts > 0
        ? [`${timeouts} did not come again, and so did not count.`]
        : [],
      slowestRun(stats),
      memory(stats),
    ],
    isTooSlow(stats) ? explainScore(score, commands) : [],
    readsMoreCases ? explainMoreCases(settings, commands) : [],
  );
}

/** Printed as soon as that is known, while the hunt goes on. */
export function explainTooSlow(
  { slowest }: SearchStats,
  score: Score | undefined,
  commands: Commands,
): string[] {
  const { input, seconds } = slowest!;
  return [
    `Too slow: a right answer has twice taken over ${SLOW_SECONDS} s, and the judge allows ${JUDGE_SECONDS} s.`,
    `One took ${seconds.toFixed(1)} s, on ${describeInput(input)}.`,
    ...explainScore(score, commands, "So far it has passed"),
    "The hunt goes on looking for a wrong answer. Ctrl-C ends it.",
    "",
  ];
}

function onlySubtask(subtask: number): string {
  return `Only subtask ${subtask} was hunted, so this holds for N <= ${
    SUBTASK_TOWNS[subtask - 1]
  }.`;
}

function heading(stats: SearchStats): string[] {
  const { samples, mixedRoads, longestMixed, slowRuns } = stats;
  const mixed = mixedRoads === 0
    ? ""
    : ` and ${plural(mixedRoads, "mixed road")} of up to ${longestMixed} towns`;
  const tried = `${samples} samples${mixed}`;
  if (!isTooSlow(stats)) {
    return [`No mistake found in ${tried}. --seconds allows longer.`];
  }
  return [
    `Too slow, though right on ${tried}.`,
    `${slowRuns} runs took over ${SLOW_SECONDS} s. With --timeout ${JUDGE_SECONDS}, ` +
    "a run that is too slow is a failure.",
  ];
}

function slowestRun({ slowest }: SearchStats): string {
  const { input, seconds } = slowest!;
  const relation = seconds > JUDGE_SECONDS ? "over" : "within";
  return `The slowest run took ${
    seconds.toFixed(3)
  } s, ${relation} the judge's ` +
    `${JUDGE_SECONDS} s, on ${describeInput(input)}.`;
}

function memory({ megabytes }: SearchStats): string {
  if (megabytes === undefined) {
    return "Memory was not measured: that takes Linux, and a run of some milliseconds.";
  }
  const peak = `The peak of memory seen was ${Math.ceil(megabytes)} MB`;
  return megabytes > JUDGE_MEGABYTES
    ? `${peak}, but Java's heap kept within the judge's ${JUDGE_MEGABYTES} MB.`
    : `${peak}, within the judge's ${JUDGE_MEGABYTES} MB.`;
}
