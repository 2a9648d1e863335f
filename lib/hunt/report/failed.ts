/** The report of a counterexample, in as much detail as fits one screen. */
import type { Diagnostic, FileNames } from "../../program/types.ts";
import { escapeControls } from "../../text/wording.ts";
import type { Fault } from "../fault.ts";
import type { Failed } from "../hunt.ts";
import { type Counterexample, wrongCaseOf } from "../tester.ts";
import { explainAdvice } from "./advice.ts";
import type { Commands } from "./commands.ts";
import { dayViews } from "./days.ts";
import { evidence, type LineBudget } from "./evidence.ts";
import { excerpt } from "./excerpt.ts";
import { routeViews } from "./route.ts";
import { explainScore } from "./score.ts";
import { fitsScreen, paragraphs } from "./screen.ts";
import { describeInput, describeRoads } from "./sizes.ts";

const BUDGETS: readonly LineBudget[] = [{ first: 5, last: 4 }, {
  first: 4,
  last: 2,
}];
const SMALLEST_BUDGET: LineBudget = { first: 1, last: 1 };

const MAX_DIAGNOSTICS = 3;
const MAX_MESSAGE = 120;

const CUT_SHORT = {
  deadline: "Shrinking was cut short: --seconds allows longer.",
  interrupt: "Shrinking was cut short by an interrupt.",
} as const;

export function explainFailed(
  failed: Failed,
  files: FileNames,
  commands: Commands,
): string[] {
  const { counterexample, advice, diagnostics = [], likelyCause, dayCount } =
    failed;
  const { roads } = counterexample;
  const at = wrongCaseOf(counterexample)?.at ?? 0;
  // Under a wrong set-up, a counterexample says nothing of the program's method.
  const reports = advice ? reportsWith([explainAdvice(advice, commands)]) : [
    ...dayCount ? reportsWith(dayViews(dayCount, roads, at)) : [],
    ...reportsWith(routeViews(roads, at)),
  ];
  return reports.find(fitsScreen) ?? reports.at(-1)!;

  /** From the longest to the shortest. */
  function reportsWith(views: readonly string[][]): string[][] {
    return [
      ...views.flatMap((view) =>
        BUDGETS.map((budget) => report(budget, MAX_DIAGNOSTICS, view))
      ),
      ...views.map((view) => report(SMALLEST_BUDGET, 1, view)),
    ];
  }

  function report(
    budget: LineBudget,
    maxDiagnostics: number,
    view: string[],
  ): string[] {
    return paragraphs(
      [...opening(failed), ...evidence(counterexample, files, budget)],
      [
        ...likelyCause ? [likelyCause] : [],
        ...diagnostics.slice(0, maxDiagnostics).flatMap(explainDiagnostic),
      ],
      view,
      explainScore(failed.score, commands),
    );
  }
}

function opening({ counterexample, stoppedBy }: Failed): string[] {
  const { fault, roads } = counterexample;
  return [
    `${headline(fault)} on ${describeRoads(roads)}, ${
      provenance(counterexample)
    }.`,
    ...stoppedBy ? [CUT_SHORT[stoppedBy]] : [],
    ...flakiness(counterexample),
  ];
}

function provenance({ roads, origin }: Counterexample): string {
  // Shrinking replaces the roads only with smaller ones.
  if (roads !== origin.roads) return `shrunk from ${describeInput(origin)}`;
  return `${roads.length > 1 ? "starting with" : "from"} ${origin.source}`;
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

function explainDiagnostic(
  { from, file, line, message, code }: Diagnostic,
): string[] {
  const source = from === "sanitizer"
    ? "On this input, a sanitizer stops at"
    : "The compiler has a warning at";
  const brief = message.length > MAX_MESSAGE
    ? `${message.slice(0, MAX_MESSAGE)}...`
    : message;
  const heading = escapeControls(`${source} ${file}:${line}: ${brief}`);
  return [heading, ...excerpt(code, 1, 0)];
}
