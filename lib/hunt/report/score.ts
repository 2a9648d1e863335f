/** The points that a program would get, and the command that hunts only what it passed. */
import { JUDGE_SECONDS, SUBTASK_SCORES } from "../../limits.ts";
import { plural } from "../../text/wording.ts";
import { townsOfSubtask } from "../inputs.ts";
import type { Results } from "../results.ts";
import { type Score, scoreOf } from "../score.ts";
import type { Commands } from "./commands.ts";
import { BY_CLOCK } from "./differences.ts";
import { shortened } from "./excerpt.ts";
import { prose, unbroken } from "./screen.ts";

const ALL_SUBTASKS = SUBTASK_SCORES.length;

/** How much of a badly spaced output is shown. */
const MAX_OUTPUT = 30;

/** The first line starts with the points, so that a script can find them. */
export function explainScore(
  results: Results,
  commands: Commands,
  hunted: number = ALL_SUBTASKS,
): string[] {
  const score = scoreOf(results, hunted);
  const { passed } = score;
  const points = `Score: ${pointsFor(passed)} of ${
    pointsFor(ALL_SUBTASKS)
  } points.`;
  if (passed === ALL_SUBTASKS) return [points];
  if (passed === hunted) {
    return prose(
      points,
      `Only ${subtasksUpTo(hunted)} ${hunted === 1 ? "was" : "were"} hunted,`,
      "so longer roads may earn more.",
    );
  }
  const lostOnTime = lossOnTime(score, results);
  if (passed === 0) return prose(points, lostOnTime);
  return [
    ...prose(
      points,
      lostOnTime,
      `It passed ${subtasksUpTo(passed)}.`,
      "To hunt only roads of that size:",
    ),
    commands.forSubtask(passed),
  ];
}

/** After an interrupt. Only subtasks 1 to `tested` have had all their samples. */
export function explainScoreSoFar(results: Results, tested: number): string[] {
  const score = scoreOf(results, tested);
  return prose(
    `So far it has ${pointsFor(score.passed)} points.`,
    lossOnTime(score, results),
    score.passed > 0 ? `It passed ${subtasksUpTo(score.passed)}.` : "",
  );
}

/** The points that a program loses, if it passes only this many subtasks. */
export function pointsAfter(subtasks: number): number {
  return pointsFor(ALL_SUBTASKS) - pointsFor(subtasks);
}

/** Returns "" unless a subtask was lost on time alone. */
function lossOnTime({ passed, slowTowns }: Score, results: Results): string {
  if (slowTowns === undefined) return "";
  return `It lost subtask ${passed + 1} on time: ` +
    `two runs on ${plural(slowTowns, "town")} took over ${JUDGE_SECONDS} s. ` +
    (results.isSlowByClock ? BY_CLOCK : "");
}

/** Returns no lines unless some judges would take away points that the score gives. */
export function explainSpacing(results: Results): string[] {
  const { badlySpaced } = results;
  if (scoreOf(results).passed === 0 || badlySpaced === undefined) return [];
  const output = shortened(JSON.stringify(badlySpaced), MAX_OUTPUT);
  return prose(
    `It printed ${unbroken(output)}.`,
    "The score is by QOJ's rule, which accepts that.",
    "Luogu and Hydro reject it: each line must start with an answer, and hold only one.",
  );
}

function pointsFor(subtasks: number): number {
  return SUBTASK_SCORES.slice(0, subtasks).reduce((a, b) => a + b, 0);
}

/** "subtasks 1 and 2 (N <= 20)". */
function subtasksUpTo(last: number): string {
  const names = last === 1
    ? "subtask 1"
    : `subtasks 1 ${last === 2 ? "and" : "to"} ${last}`;
  return `${names} ${unbroken(`(N <= ${townsOfSubtask(last)})`)}`;
}
