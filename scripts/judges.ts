/** The files that each judge expects, for the same cases. */
import {
  JUDGE_MEGABYTES,
  JUDGE_SECONDS,
  SUBTASK_SCORES,
} from "../lib/limits.ts";

export interface Case {
  readonly input: string;
  readonly output: string;
  /** The first subtask that it fits, from 1. */
  readonly subtask: number;
}

/** Texts by file name. */
export type Files = Record<string, string>;

/** Makes a data set from cases in subtask order, and the statement's example. */
type Judge = (cases: Case[], example: Case) => Files;

const SUBTASKS: number[] = SUBTASK_SCORES.map((_, index) => index + 1);

export const stem = (index: number): string => `virus${index + 1}`;
const text = (lines: string[]): string => `${lines.join("\n")}\n`;

function numbered(cases: Case[], prefix: string = ""): Files {
  return Object.fromEntries(cases.flatMap(({ input, output }, index) => [
    [`${prefix}${stem(index)}.in`, input],
    [`${prefix}${stem(index)}.out`, output],
  ]));
}

const hydro: Judge = (cases) => ({
  ...numbered(cases),
  "config.yaml": text([
    "type: default",
    `time: ${JUDGE_SECONDS}s`,
    `memory: ${JUDGE_MEGABYTES}m`,
    "subtasks:",
    ...SUBTASKS.flatMap((id) => [...hydroSubtask(id, cases)]),
  ]),
});

function* hydroSubtask(id: number, cases: Case[]): Generator<string, void> {
  yield `  - id: ${id}`;
  yield `    score: ${SUBTASK_SCORES[id - 1]}`;
  yield "    type: min";
  yield `    if: [${id > 1 ? id - 1 : ""}]`;
  yield "    cases:";
  for (const [index, { subtask }] of cases.entries()) {
    if (subtask !== id) continue;
    yield `      - input: ${stem(index)}.in`;
    yield `        output: ${stem(index)}.out`;
  }
}

// Each case carries its subtask's whole score, for a subtask that takes the least.
const luogu: Judge = (cases) => ({
  ...numbered(cases),
  "config.yml": text(cases.flatMap(({ subtask }, index) => [
    `${stem(index)}.in:`,
    `  timeLimit: ${1000 * JUDGE_SECONDS}`,
    `  memoryLimit: ${1024 * JUDGE_MEGABYTES}`,
    `  score: ${SUBTASK_SCORES[subtask - 1]}`,
    `  subtaskId: ${subtask}`,
  ])),
});

const uoj: Judge = (cases, example) => ({
  ...numbered(cases),
  ...numbered([example], "ex_"),
  "problem.conf": text([
    "use_builtin_judger on",
    "use_builtin_checker ncmp",
    `n_tests ${cases.length}`,
    "n_ex_tests 1",
    "n_sample_tests 1",
    "input_pre virus",
    "input_suf in",
    "output_pre virus",
    "output_suf out",
    `time_limit ${JUDGE_SECONDS}`,
    `memory_limit ${JUDGE_MEGABYTES}`,
    `n_subtasks ${SUBTASK_SCORES.length}`,
    ...SUBTASKS.flatMap((id) => [...uojSubtask(id, cases)]),
  ]),
});

function* uojSubtask(id: number, cases: Case[]): Generator<string, void> {
  const end = cases.filter(({ subtask }) => subtask <= id).length;
  yield `subtask_end_${id} ${end}`;
  yield `subtask_score_${id} ${SUBTASK_SCORES[id - 1]}`;
  // UOJ does not follow a chain through a skipped subtask, so name them all.
  yield `subtask_dependence_${id} many`;
  for (let earlier = 1; earlier < id; earlier++) {
    yield `subtask_dependence_${id}_${earlier} ${earlier}`;
  }
}

export const JUDGES: Readonly<Record<string, Judge>> = { hydro, luogu, uoj };

/** What a setter must do by hand for these cases. */
export function* notes(cases: Case[]): Generator<string, void> {
  const sum = cases.reduce(
    (sum, { subtask }) => sum + SUBTASK_SCORES[subtask - 1],
    0,
  );
  yield `On Luogu the scores sum to ${sum}, not 100, until you set each subtask to take its lowest score.`;
  // Hydro's defaults, in packages/hydrojudge/src/cases.ts.
  if (cases.length * JUDGE_SECONDS > 60) {
    yield "The time limits add up to over 60 s: raise Hydro's total_time_limit, or it cancels every submission.";
  }
  if (cases.length > 100) {
    yield "There are over 100 cases: raise Hydro's testcases_max too.";
  }
}
