/** The hunt's reports, as lines of text. */
import { JUDGE_SECONDS } from "../limits.ts";
import { minimumDeaths, solve } from "../mod.ts";
import { formatBlocks } from "../report/blocks.ts";
import { escapeControls, plural, quote } from "../text/wording.ts";
import type { SetUpFault } from "./confirm.ts";
import { excerpt } from "./excerpt.ts";
import type { Find } from "./judge.ts";
import type { Run } from "./program.ts";
import type { Lead, Tally } from "./search.ts";
import type { Road, Trial } from "./trials.ts";
import { integersIn, likeness } from "./verdict.ts";

/** The files that a program opens by name. */
export interface FileNames {
  readonly input?: string;
  readonly output?: string;
}

export function explainFind(
  { find, origin }: Lead,
  isMinimal: boolean,
  files: FileNames,
): string[] {
  const answers = find.roads.map(minimumDeaths);
  const from = `${origin.source} (${originSize(origin)})`;
  return [
    `${headline(find, answers)} on ${size(find.roads)}, shrunk from ${from}.`,
    ...isMinimal ? [] : ["Shrinking was cut short: --seconds allows longer."],
    ...steadiness(find),
    ...find.fault === "A wrong answer"
      ? wrongAnswer(find, answers)
      : otherFault(find, answers, files),
  ];
}

/** `passedOver` is a file here whose bare name ran a command, as `test` does. */
export function explainSetUp(
  fault: SetUpFault,
  files: FileNames,
  passedOver?: string,
): string[] {
  const opening = "This is probably a fault of set-up: the program";
  if (fault === "wants a final 0") {
    return [
      `${opening} passed no input until one ended with a 0.`,
      "If it reads cases up to a lone 0, hunt it with --multi.",
    ];
  }
  const gave = fault === "no answer" ? "no answer" : "the same output";
  const advice = passedOver
    ? `To run the file in this folder, write ./${escapeControls(passedOver)}`
    : adviceOn(files);
  return [`${opening} gave ${gave} on every road tried.`, advice];
}

function adviceOn({ input, output }: FileNames): string {
  return input || output
    ? "Check that --in and --out name the files that it opens, and no others."
    : "If it opens its files by name, give those with --in NAME and --out NAME.";
}

export function explainNoFind(tally: Tally, strayTimeouts: number): string[] {
  const { samples, mixedRoads, longestMixed } = tally;
  const { trial, seconds } = tally.slowest!;
  const mixed = mixedRoads === 0
    ? ""
    : ` and ${plural(mixedRoads, "mixed road")} of up to ${longestMixed} towns`;
  const relation = seconds > JUDGE_SECONDS ? "over" : "within";
  const strays = `${plural(strayTimeouts, "timeout")} did not come again`;
  return [
    `No mistake found in ${samples} samples${mixed}. --seconds allows longer.`,
    ...strayTimeouts > 0 ? [`${strays}, and so did not count.`] : [],
    `The slowest run took ${seconds.toFixed(3)} s, ${relation} the judge's ` +
    `${JUDGE_SECONDS} s, on ${trial.source} (${originSize(trial)}).`,
    "Memory was not checked.",
  ];
}

function headline({ fault, run }: Find, answers: bigint[]): string {
  if (fault !== "A wrong form") return fault;
  return likeness(run.output, answers) === "equal"
    ? "The right value in a wrong form"
    : "A rounded value in a wrong form";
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

/** The first case that is wrong, and why its right answer is what it is. */
function wrongAnswer({ roads, run }: Find, answers: bigint[]): string[] {
  const printed = integersIn(run.output)!;
  const at = printed.findIndex((answer, at) => answer !== answers[at]);
  const subject = roads.length > 1 ? `For case ${at + 1} the` : "The";
  const blocks = formatBlocks(Uint32Array.from(roads[at]), solve(roads[at]));
  const value = shortened(printed[at]);
  return [
    `${subject} program printed ${value}${clues(printed[at], answers[at])}.`,
    `The right answer is ${answers[at]}.`,
    "",
    ...blocks.map((line) => line.trimEnd()),
  ];
}

function shortened(answer: bigint): string {
  return `${answer}`.replace(/(\d{40})\d+/, "$1...");
}

function clues(printed: bigint, right: bigint): string {
  const wrapped = [BigInt.asIntN(32, right), BigInt.asUintN(32, right)];
  const tooLow = ", below the optimum: no legal route is that cheap";
  const overflow = ". That is the right answer wrapped to 32 bits";
  return (printed < right ? tooLow : "") +
    (wrapped.includes(printed) ? overflow : "");
}

function otherFault(
  { fault, run }: Find,
  answers: bigint[],
  files: FileNames,
): string[] {
  const lines = [...whatItDid(run, files)];
  if (run.errors.trim() !== "") {
    // A traceback ends with its cause, and a sanitizer's report starts with it.
    lines.push("On standard error it wrote:", ...excerpt(run.errors, 6, 10));
  }
  const are = answers.length > 1 ? "answers are" : "answer is";
  lines.push(`The right ${are} ${answers.join(", ")}.`);
  if (fault === "A wrong form") {
    lines.push("A judge takes an answer in plain digits, and nothing else.");
  }
  if (answers.length > 1 && integersIn(run.output)?.length === 1) {
    lines.push("If the program is meant to read one case, leave out --multi.");
  }
  return lines;
}

function* whatItDid(
  { ending, output }: Run,
  files: FileNames,
): Generator<string, void> {
  const printed = files.output
    ? `To ${quote(files.output)} the program wrote`
    : "The program printed";
  if (ending.kind === "timeout") {
    yield `The program was still running after ${ending.limit} s.`;
  }
  if (ending.kind === "endless output") {
    yield `${printed} over 1 MiB, which starts:`;
    yield* excerpt(output, 3, 0).slice(0, 3);
  } else if (output.trim() === "") {
    yield `${printed} nothing.`;
  } else {
    yield `${printed}:`;
    yield* excerpt(output, 4, 4);
  }
}

function size(roads: readonly Road[]): string {
  if (roads.length === 1) return plural(roads[0].length, "town");
  const lengths = roads.map((road) => road.length);
  const last = lengths.pop();
  return `${roads.length} cases, of ${lengths.join(", ")} and ${last} towns`;
}

function originSize({ roads: [first, ...rest] }: Trial): string {
  const more = rest.length > 0
    ? `, then ${plural(rest.length, "more case")}`
    : "";
  return plural(first.length, "town") + more;
}
