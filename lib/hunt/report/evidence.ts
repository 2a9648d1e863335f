/** What a program did on a counterexample, beside what it should have done. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { minimumDeaths } from "../../mod.ts";
import type { FileNames, Run } from "../../program/types.ts";
import { quote } from "../../text/wording.ts";
import type { Fault } from "../fault.ts";
import { type Counterexample, type WrongCase, wrongCaseOf } from "../tester.ts";
import { BY_CLOCK } from "./differences.ts";
import { excerpt } from "./excerpt.ts";
import { prose } from "./screen.ts";

/** How many of its first and last lines a stream may show. */
const FIRST_LINES = 5;
const LAST_LINES = 4;

export function evidence(
  counterexample: Counterexample,
  files: FileNames,
): string[] {
  const wrong = wrongCaseOf(counterexample);
  if (wrong) return wrongAnswer(wrong, counterexample.roads.length);
  const { fault, roads, run } = counterexample;
  const lines = [...exceededLimit(fault, run), ...output(run, files)];
  if (run.stderr.trim() !== "") {
    // A traceback ends with its cause, and a sanitizer's report starts with it.
    const stderr = excerpt(run.stderr, FIRST_LINES, LAST_LINES);
    lines.push("On standard error it wrote:", ...stderr);
  }
  const are = roads.length > 1 ? "answers are" : "answer is";
  lines.push(
    ...prose(`The right ${are} ${roads.map(minimumDeaths).join(", ")}.`),
  );
  if (fault.kind === "wrong form") {
    lines.push(
      "A judge takes an answer in plain digits, with no leading zero, and nothing else.",
    );
  }
  return lines;
}

function wrongAnswer(
  { at, printed, right }: WrongCase,
  cases: number,
): string[] {
  const subject = cases > 1 ? `For case ${at + 1} the` : "The";
  const value = `${printed}`.replace(/(\d{40})\d+/, "$1...");
  const tooLow = ", below the optimum: no legal route is that cheap";
  return [
    ...prose(
      `${subject} program printed ${value}${printed < right ? tooLow : ""}.`,
    ),
    `The right answer is ${right}.`,
  ];
}

function exceededLimit(
  fault: Fault,
  { megabytes = 0, isByClock }: Run,
): string[] {
  if (fault.kind === "timeout") {
    return prose(
      `The program was still running after ${fault.limit} s.`,
      isByClock ? BY_CLOCK : "",
    );
  }
  if (fault.kind !== "too much memory") return [];
  const used = megabytes > JUDGE_MEGABYTES
    ? `held at least ${Math.ceil(megabytes)} MB`
    : "ran out of heap";
  return [
    `The program ${used}, and the judge allows ${JUDGE_MEGABYTES} MB.`,
    ...prose(fault.cause ?? ""),
  ];
}

function output(
  { ending, output }: Run,
  files: FileNames,
): string[] {
  const printed = files.output
    ? `To ${quote(files.output)} the program wrote`
    : "The program printed";
  if (ending.kind === "endless output") {
    const start = excerpt(output, LAST_LINES, 0).slice(0, LAST_LINES);
    return [...prose(`${printed} over 1 MiB, which starts:`), ...start];
  }
  if (output.trim() === "") return [`${printed} nothing.`];
  return [`${printed}:`, ...excerpt(output, LAST_LINES, LAST_LINES)];
}
