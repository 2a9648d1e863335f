/** The report of a counterexample. */
import type { Fault } from "../fault.ts";
import type { Failed, Settings } from "../hunt.ts";
import { type Counterexample, wrongCaseOf } from "../tester.ts";
import { explainAdvice, explainFolder, explainLayout } from "./advice.ts";
import { explainCheck, explainWarnings } from "./checked.ts";
import type { Commands } from "./commands.ts";
import { explainDays } from "./days.ts";
import { explainDifferences } from "./differences.ts";
import { evidence } from "./evidence.ts";
import { explainRoute, inputLines } from "./route.ts";
import { explainScore, explainSpacing } from "./score.ts";
import { paragraphs, prose, unbroken } from "./screen.ts";
import { describeInput, describeRoads } from "./sizes.ts";

const CUT_SHORT = {
  budget: "Shrinking was cut short: --seconds allows longer.",
  interrupt: "Shrinking was cut short by an interrupt.",
} as const;

const NO_TIME_FOR_DAYS =
  "The hunt ran out of time to measure the days that the program counts.";

export function explainFailed(
  failed: Failed,
  { files, subtask }: Pick<Settings, "files" | "subtask">,
  commands: Commands,
): string[] {
  const { counterexample, advice, layout, check, results } = failed;
  // A check that found nothing is no cause, so it goes with the evidence.
  const checkLines = check ? explainCheck(check, counterexample.run) : [];
  const isFinding = check?.kind === "error";
  const start = [
    ...opening(failed),
    ...evidence(counterexample, files),
    ...isFinding ? [] : checkLines,
  ];
  // Under a wrong set-up, a counterexample says nothing of the method or the score.
  if (advice) return paragraphs(start, explainAdvice(advice, commands));

  return paragraphs(
    start,
    [
      ...layout ? explainLayout(layout) : [],
      ...prose(failed.likelyCause ?? ""),
      ...explainDifferences(failed),
      ...isFinding ? checkLines : [],
      ...explainWarnings(failed.warnings),
      ...failed.dayCount === "out of time" ? [NO_TIME_FOR_DAYS] : [],
    ],
    road(failed),
    failed.mayLackFiles ? explainFolder(files, commands) : [],
    explainSpacing(results),
    explainScore(results, commands, subtask),
  );
}

/** Only a wrong answer is explained by a route. */
function road({ counterexample, layout, dayCount }: Failed): string[] {
  const { roads } = counterexample;
  const wrong = wrongCaseOf(counterexample);
  if (!wrong || layout) return inputLines(roads);
  return typeof dayCount === "object"
    ? explainDays(dayCount, roads, wrong.at)
    : explainRoute(roads, wrong.at);
}

function opening({ counterexample, stoppedBy }: Failed): string[] {
  const { fault, roads } = counterexample;
  return [
    ...prose(
      `${headline(fault)} on ${describeRoads(roads)}${
        provenance(counterexample)
      }.`,
    ),
    ...stoppedBy ? [CUT_SHORT[stoppedBy]] : [],
    ...flakiness(counterexample),
  ];
}

/** Returns "" if only the values have fallen: the size of the origin would tell nothing. */
function provenance({ roads, origin }: Counterexample): string {
  if (roads === origin.roads) {
    const source = unbroken(origin.source);
    return `, ${roads.length > 1 ? "starting with" : "from"} ${source}`;
  }
  const isShorter = roads.flat().length < origin.roads.flat().length;
  return isShorter ? `, shrunk from ${describeInput(origin)}` : "";
}

function headline(fault: Fault): string {
  switch (fault.kind) {
    case "wrong answer":
      return "A wrong answer";
    case "wrong form":
      return fault.value === "equal"
        ? "The right value in a wrong form"
        : "A rounded value in a wrong form";
    case "wrong count":
      return "The wrong number of answers";
    case "no number":
      return "Output that is no number";
    case "no output":
      return "No output";
    case "endless output":
      return "Endless output";
    case "timeout":
      return "A timeout";
    case "too much memory":
      return "Too much memory";
    case "crash":
      return `A crash (${fault.cause})`;
  }
}

function flakiness({ failures, runs }: Counterexample): string[] {
  if (runs === 1) {
    return ["The hunt was stopped before it could run this again."];
  }
  if (failures === runs) return [];
  return [
    `The failure comes and goes: it came in ${failures} of ${runs} runs on this input.`,
  ];
}
