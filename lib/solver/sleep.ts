/** Sets aside the candidates that cannot win within a window. */
import type { Candidates, Window } from "./candidates.ts";
import { markFrontRunners } from "./front_runners.ts";
import { markByLeader } from "./leader.ts";
import { markByTilt } from "./tilt.ts";

/**
 * Moves the candidates of `list[from..to)` that may win in the window to the
 * front, and returns where the sleepers start. Both parts stay ascending. Each
 * rule costs more than the last, and runs only if that left too many awake.
 */
export function putToSleep(
  candidates: Candidates,
  window: Window,
  from: number,
  to: number,
): number {
  const { crowd, throng } = candidates.tuning;
  const towns = window.last - window.first + 1;
  markByLeader(candidates, window, from, to);
  let asleep = keepMarked(candidates, from, to, to);
  if (asleep - from > crowd * towns) {
    markByTilt(candidates, window, from, asleep);
    asleep = keepMarked(candidates, from, asleep, to);
  }
  if (asleep - from > throng * towns) {
    markFrontRunners(candidates, window, from, asleep);
    asleep = keepMarked(candidates, from, asleep, to);
  }
  return asleep;
}

/** Adds the unmarked to the sleepers, `list[asleep..to)`. Returns their start. */
function keepMarked(
  candidates: Candidates,
  from: number,
  asleep: number,
  to: number,
): number {
  const { list, scratch, awake } = candidates;
  let kept = from;
  for (let at = from; at < asleep; at++) {
    const i = list[at];
    if (awake[i]) list[kept++] = i;
    else scratch[at - kept] = i;
    awake[i] = 0;
  }
  merge(candidates, kept, asleep, to);
  return kept;
}

/** Merges the sleepers, `list[asleep..to)`, back among `list[from..asleep)`. */
export function wake(
  candidates: Candidates,
  from: number,
  asleep: number,
  to: number,
): void {
  const { list, scratch } = candidates;
  for (let at = from; at < asleep; at++) scratch[at - from] = list[at];
  merge(candidates, from, asleep, to);
}

/** Fills `list[from..to)` from `list[middle..to)` and the start of `scratch`. */
function merge(
  { list, scratch }: Candidates,
  from: number,
  middle: number,
  to: number,
): void {
  for (let at = from, next = 0; at < middle; at++) {
    const listFirst = middle < to && list[middle] < scratch[next];
    list[at] = listFirst ? list[middle++] : scratch[next++];
  }
}
