/** Sets aside the candidates that cannot win within a window. */
import { BEST, type Candidates, type Window } from "./candidates.ts";
import { driftOf, gainOnLeader } from "./gain.ts";
import { fit } from "./strip.ts";

/**
 * Moves the candidates of `list[from..to)` that may win in the window to the
 * front, and returns where the sleepers start. Both parts stay ascending.
 */
export function putToSleep(
  candidates: Candidates,
  window: Window,
  from: number,
  to: number,
): number {
  const { road, values, list, scratch } = candidates;
  const towns = window.last - window.first + 1;
  const leaderAt = findLeader(candidates, towns, from, to);
  const leader = list[leaderAt];
  // Narrow groups get tight bounds, but each costs a pass over the window.
  const groupSize = 16 + 2 * towns;
  let awake = from;
  let asleep = 0;
  for (let at = from; at < to;) {
    const end = Math.min(at + groupSize, at < leaderAt ? leaderAt : to);
    const strip = fit(road, list, at, end);
    const drift = driftOf(candidates, window, strip, leader);
    for (; at < end; at++) {
      const i = list[at];
      const sleeps = values.difference(i, BEST) >= drift.gainOnStraight ||
        values.difference(i, leader) > gainOnLeader(road, drift, i);
      if (sleeps) scratch[asleep++] = i;
      else list[awake++] = i;
    }
  }
  for (let at = 0; at < asleep; at++) list[awake + at] = scratch[at];
  return awake;
}

/**
 * The position of a candidate that is likely to do well. Any choice is exact.
 * Each town will add about R_i to V_i, so a little of that is counted now.
 */
function findLeader(
  { road: { beyond }, values, list }: Candidates,
  towns: number,
  from: number,
  to: number,
): number {
  let best = from;
  for (let at = from + 1; at < to; at++) {
    const handicap = (beyond[list[best]] - beyond[list[at]]) * towns / 8;
    if (values.difference(list[at], list[best]) < handicap) best = at;
  }
  return best;
}

/** Merges the sleepers, `list[asleep..to)`, back among `list[from..asleep)`. */
export function wake(
  { list, scratch }: Candidates,
  from: number,
  asleep: number,
  to: number,
): void {
  const awake = asleep - from;
  for (let at = 0; at < awake; at++) scratch[at] = list[from + at];
  for (let at = from, next = 0; next < awake; at++) {
    const sleeperFirst = asleep < to && list[asleep] < scratch[next];
    list[at] = sleeperFirst ? list[asleep++] : scratch[next++];
  }
}
