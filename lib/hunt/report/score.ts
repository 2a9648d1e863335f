/** The subtasks that a program passed, and the command that hunts only those. */
import { SUBTASK_SCORES, SUBTASK_TOWNS } from "../../limits.ts";
import type { Score } from "../score.ts";
import type { Commands } from "./commands.ts";

/** Returns no lines if there is no score. */
export function explainScore(
  score: Score | undefined,
  commands: Commands,
  opening: string = "It passed",
): string[] {
  if (!score) return [];
  const { subtask, inputs } = score;
  const names = subtask === 1
    ? "subtask 1"
    : `subtasks 1 ${subtask === 2 ? "and" : "to"} ${subtask}`;
  const points = sum(SUBTASK_SCORES.slice(0, subtask));
  return [
    `${opening} ${names} (N <= ${SUBTASK_TOWNS[subtask - 1]}), ` +
    `worth ${points} of ${sum(SUBTASK_SCORES)} points,`,
    `on all ${inputs} inputs tried. To hunt only roads of that size:`,
    commands.forSubtask(subtask),
  ];
}

function sum(points: readonly number[]): number {
  return points.reduce((total, value) => total + value, 0);
}
