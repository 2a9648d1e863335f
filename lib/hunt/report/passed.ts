/** The report of a hunt with no counterexample. */
import { JUDGE_MEGABYTES, JUDGE_SECONDS } from "../../limits.ts";
import { plural } from "../../text/wording.ts";
import type { Passed, Settings } from "../hunt.ts";
import { townsIn, townsOfSubtask } from "../inputs.ts";
import {
  type Result,
  type Results,
  slowestRightRunIn,
  slowRunsIn,
} from "../results.ts";
import { subtasksBelow } from "../score.ts";
import { explainMoreCases } from "./advice.ts";
import { explainCheck, explainWarnings } from "./checked.ts";
import type { Commands } from "./commands.ts";
import { BY_CLOCK, explainDifferences } from "./differences.ts";
import {
  explainScore,
  explainScoreSoFar,
  explainSpacing,
  pointsAfter,
} from "./score.ts";
import { paragraphs, prose, unbroken } from "./screen.ts";
import { describeInput } from "./sizes.ts";

export function explainPassed(
  passed: Passed,
  settings: Settings,
  commands: Commands,
): string[] {
  const { progress, results, warnings, check } = passed;
  const timeouts = plural(results.timeoutsForgiven, "timeout");
  return paragraphs(
    [
      ...heading(passed),
      ...settings.subtask ? onlySubtask(settings.subtask) : [],
      ...results.timeoutsForgiven > 0
        ? [`${timeouts} did not come again, and so did not count.`]
        : [],
      ...slowestRun(results.slowest!),
      ...prose(memory(results)),
    ],
    [
      ...check ? explainCheck(check) : [],
      ...explainWarnings(warnings),
      ...explainDifferences(passed),
    ],
    explainSpacing(results),
    passed.readsMoreCases ? explainMoreCases(settings, commands) : [],
    progress.wasInterrupted
      ? explainScoreSoFar(results, progress.subtasks)
      : explainScore(results, commands, settings.subtask),
  );
}

/** Printed as soon as that is known, while the hunt goes on. */
export function explainTooSlow(results: Results): string[] {
  const tooSlow = results.shortestTooSlow!;
  const times = slowRunsIn(tooSlow).map(({ seconds }) => inSeconds(seconds));
  const inTime = subtasksBelow(townsIn(tooSlow.input));
  return [
    ...prose(
      `Too slow: on ${describeInput(tooSlow.input)},`,
      `runs took ${times.join(" and ")}, over the judge's ${limitOf(tooSlow)}.`,
      `That costs ${pointsAfter(inTime)} points.`,
      results.isSlowByClock ? BY_CLOCK : "",
    ),
    "The hunt goes on looking for a wrong answer. Ctrl-C ends it with a report.",
    "",
  ];
}

function onlySubtask(subtask: number): string[] {
  const towns = townsOfSubtask(subtask);
  return [
    `Only subtask ${subtask} was hunted, so this holds for N <= ${towns}.`,
  ];
}

function heading(passed: Passed): string[] {
  const { samples, mixedRoads, longestMixed, wasInterrupted } = passed.progress;
  const mixed = mixedRoads === 0
    ? ""
    : ` and ${plural(mixedRoads, "mixed road")} of up to ${longestMixed} towns`;
  const tried = plural(samples, "sample") + mixed;
  if (wasInterrupted) {
    return prose(
      `The hunt was interrupted. The program was right on ${tried}.`,
    );
  }
  if (passed.results.shortestTooSlow) {
    const flag = unbroken(`--timeout ${JUDGE_SECONDS}`);
    return prose(
      `Too slow, though right on ${tried}.`,
      `With ${flag}, a run that is too slow is a failure.`,
    );
  }
  return prose(
    `No ${hasNote(passed) ? "wrong answer" : "mistake"} found in ${tried}.`,
    unbroken("--seconds allows longer."),
  );
}

function hasNote(
  { check, warnings, difference, header, results }: Passed,
): boolean {
  return check?.kind === "error" || warnings.length > 0 ||
    difference !== undefined || header !== undefined ||
    results.badlySpaced !== undefined;
}

function slowestRun(result: Result): string[] {
  const run = slowestRightRunIn(result);
  const last = result.runs.at(-1)!;
  const relation = slowRunsIn(result).includes(run) ? "over" : "within";
  return prose(
    `The slowest run took ${inSeconds(run.seconds)}`,
    run.isByClock ? "by the clock," : "of CPU time,",
    `${relation} the judge's ${limitOf(result)}, on ${
      describeInput(result.input)
    }.`,
    run === last ? "" : `Run again, it took ${inSeconds(last.seconds)}.`,
  );
}

function limitOf({ input }: Result): string {
  return `${JUDGE_SECONDS} s${input.roads.length > 1 ? " for each case" : ""}`;
}

/** CPU time is known to a hundredth of a second. */
function inSeconds(seconds: number): string {
  return unbroken(`${seconds.toFixed(2)} s`);
}

function memory({ megabytes }: Results): string {
  if (megabytes === undefined) {
    return "Memory was not measured: that takes Linux, and a run of some milliseconds.";
  }
  const peak = `The peak of memory seen was ${Math.ceil(megabytes)} MB`;
  return megabytes > JUDGE_MEGABYTES
    ? `${peak}, but its heap kept within the judge's ${JUDGE_MEGABYTES} MB.`
    : `${peak}, within the judge's ${JUDGE_MEGABYTES} MB.`;
}
