/** The points that a judge would give, going by the results so far. */
import { SUBTASK_TOWNS } from "../limits.ts";
import { townsIn } from "./inputs.ts";
import type { Result, Results } from "./results.ts";

export interface Score {
  /** Subtasks 1 to this one were passed. It is 0 if none was. */
  readonly passed: number;
  /** If the next subtask was lost only on time, the length of the road that was slow. */
  readonly slowTowns?: number;
}

/**
 * A subtask is lost by an input that fits it, if the program fails that input or is
 * twice over the judge's time on it. The search runs all that a subtask requires
 * before any longer road, so once one is lost, the smaller ones have been run.
 * Subtasks after `tested` have not been run in full, and so are not passed.
 */
export function scoreOf(
  { shortestFailed, shortestTooSlow }: Results,
  tested: number = SUBTASK_TOWNS.length,
): Score {
  const right = subtasksBelow(townsOf(shortestFailed));
  const inTime = subtasksBelow(townsOf(shortestTooSlow));
  return {
    passed: Math.min(right, inTime, tested),
    slowTowns: inTime < right ? townsOf(shortestTooSlow) : undefined,
  };
}

/** How many subtasks have only roads that are shorter than this. */
export function subtasksBelow(towns: number): number {
  return SUBTASK_TOWNS.filter((most) => most < towns).length;
}

function townsOf(result: Result | undefined): number {
  return result ? townsIn(result.input) : Infinity;
}
