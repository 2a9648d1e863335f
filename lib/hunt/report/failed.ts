/** The report of a counterexample, in as much detail as fits one screen. */
import type { Fault } from "../fault.ts";
import type { Failed, Settings } from "../hunt.ts";
import { type Counterexample, wrongCaseOf } from "../tester.ts";
import { explainAdvice, explainLayout } from "./advice.ts";
import { explainCheck, explainWarning } from "./checked.ts";
import type { Commands } from "./commands.ts";
import { dayViews } from "./days.ts";
import { explainDifference } from "./differences.ts";
import { evidence, type LineLimits } from "./evidence.ts";
import { inputLines, routeViews } from "./route.ts";
import { explainScore, explainSpacing } from "./score.ts";
import { firstThatFits, paragraphs, prose, unbroken } from "./screen.ts";
import { describeInput, describeRoads } from "./sizes.ts";

/** How much a report shows of the program's streams, and of the compiler's warnings. */
interface Detail extends LineLimits {
  readonly warnings: number;
}

const FULL_DETAIL: readonly Detail[] = [
  { first: 5, last: 4, warnings: 3 },
  { first: 4, last: 2, warnings: 3 },
];

/** These are used only if no view fits the screen with the larger ones. */
const LESS_DETAIL: readonly Detail[] = [
  { first: 1, last: 1, warnings: 1 },
  { first: 0, last: 1, warnings: 0 },
];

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
  const { counterexample, advice, check, results } = failed;
  // Under a wrong set-up, a counterexample says nothing of the method or the score.
  const groups = advice ? [[explainAdvice(advice, commands)]] : viewsOf(failed);
  const ending = advice
    ? []
    : [explainSpacing(results), explainScore(results, commands, subtask)];
  // A check that found nothing is no cause, so it goes with the evidence.
  const checkLines = check ? explainCheck(check, counterexample.run) : [];
  const isFinding = check?.kind === "error";
  return firstThatFits(groups.flatMap(reportsWith));

  /** From the longest to the shortest. */
  function reportsWith(views: readonly string[][]): string[][] {
    return [
      ...views.flatMap((view) =>
        FULL_DETAIL.map((detail) => report(detail, view))
      ),
      ...LESS_DETAIL.flatMap((detail) =>
        views.map((view) => report(detail, view))
      ),
    ];
  }

  function report(detail: Detail, view: string[]): string[] {
    return paragraphs(
      [
        ...opening(failed),
        ...evidence(counterexample, files, detail),
        ...isFinding ? [] : checkLines,
      ],
      causes(failed, isFinding ? checkLines : [], detail),
      view,
      ...ending,
    );
  }
}

/** Groups of views, the most useful first. Only a wrong answer is explained by a route. */
function viewsOf({ counterexample, layout, dayCount }: Failed): string[][][] {
  const { roads } = counterexample;
  const wrong = wrongCaseOf(counterexample);
  if (!wrong || layout) return [[inputLines(roads), []]];
  const routes = routeViews(roads, wrong.at);
  if (typeof dayCount !== "object") return [routes];
  return [dayViews(dayCount, roads, wrong.at), routes];
}

function causes(
  failed: Failed,
  finding: readonly string[],
  detail: Detail,
): string[] {
  const { advice, layout, likelyCause, difference, warnings } = failed;
  if (advice) return [];
  return [
    ...layout ? explainLayout(layout) : [],
    ...prose(likelyCause ?? ""),
    ...explainDifference(difference),
    ...finding,
    ...warnings.slice(0, detail.warnings).flatMap(explainWarning),
    ...failed.dayCount === "out of time" ? [NO_TIME_FOR_DAYS] : [],
  ];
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
