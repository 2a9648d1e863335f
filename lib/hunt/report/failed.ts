/** The report of a find: the fullest that fits one screen. */
import type { Clue } from "../../program/command.ts";
import type { FileNames } from "../../program/types.ts";
import { escapeControls } from "../../text/wording.ts";
import type { Failed } from "../hunt.ts";
import type { Find } from "../tester.ts";
import type { Fault } from "../fault.ts";
import { type CommandFor, explainAdvice } from "./advice.ts";
import { evidence, type Room, wrongCaseOf } from "./evidence.ts";
import { excerpt } from "./excerpt.ts";
import { guessAt } from "../wrong_number.ts";
import { routeViews } from "./route.ts";
import { fitsScreen } from "./screen.ts";
import { describeRoads, describeTrial } from "./sizes.ts";

const ROOMS: readonly Room[] = [{ first: 5, last: 4 }, { first: 4, last: 2 }];
const LEAST_ROOM: Room = { first: 1, last: 1 };

const MOST_CLUES = 3;
const MAX_MESSAGE = 120;

export function explainFailed(
  failed: Failed,
  files: FileNames,
  commandFor: CommandFor,
): string[] {
  const { find, advice, clues } = failed;
  // Under a wrong set-up, a find says nothing of the program's method.
  const views = advice
    ? [[]]
    : routeViews(find.roads, wrongCaseOf(find)?.at ?? 0);
  const reports = [
    ...views.flatMap((view) =>
      ROOMS.map((room) => report(room, MOST_CLUES, view))
    ),
    ...views.map((view) => report(LEAST_ROOM, 1, view)),
  ];
  return reports.find(fitsScreen) ?? reports.at(-1)!;

  function report(room: Room, mostClues: number, view: string[]): string[] {
    return paragraphs(
      [...opening(failed), ...evidence(find, files, room)],
      advice
        ? explainAdvice(advice, commandFor)
        : causes(find, clues.slice(0, mostClues)),
      view,
    );
  }
}

function paragraphs(...parts: string[][]): string[] {
  return parts.filter((lines) => lines.length > 0)
    .flatMap((lines, at) => at === 0 ? lines : ["", ...lines]);
}

function opening({ find, isMinimal }: Failed): string[] {
  const { fault, roads, origin } = find;
  return [
    `${headline(fault)} on ${describeRoads(roads)}, shrunk from ${
      describeTrial(origin)
    }.`,
    ...isMinimal ? [] : ["Shrinking was cut short: --seconds allows longer."],
    ...steadiness(find),
  ];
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

function steadiness({ failures, runs }: Find): string[] {
  if (runs === 1) {
    return ["The hunt was stopped before it could run this again."];
  }
  if (failures === runs) return [];
  return [
    `The failure comes and goes: it came in ${failures} of ${runs} runs on this input.`,
  ];
}

/** A sanitizer has seen what it reports, so no guess stands beside that. */
function causes(find: Find, clues: readonly Clue[]): string[] {
  const wrong = wrongCaseOf(find);
  const isSeen = clues.some(({ from }) => from === "sanitizer");
  const guess = wrong && !isSeen &&
    guessAt(wrong.printed, wrong.right, find.roads[wrong.at]);
  return [
    ...guess ? [guess] : [],
    ...clues.flatMap(explainClue),
  ];
}

function explainClue({ from, file, line, message, code }: Clue): string[] {
  const source = from === "sanitizer"
    ? "On this input, a sanitizer stops at"
    : "The compiler has a warning at";
  const brief = message.length > MAX_MESSAGE
    ? `${message.slice(0, MAX_MESSAGE)}...`
    : message;
  const heading = escapeControls(`${source} ${file}:${line}: ${brief}`);
  return [heading, ...excerpt(code, 1, 0)];
}
