/** The two cheap sleep rules: behind the straight route, and behind a leader. */
import { BEST, type Candidates, type Window } from "./candidates.ts";
import { type Cell, fit, skippedBy } from "./cell.ts";
import { positivePart } from "./road.ts";
import { MARGIN } from "./wide_sums.ts";

/** Marks those of `list[from..to)` that may win. It takes O(T + m). */
export function markByLeader(
  candidates: Candidates,
  window: Window,
  from: number,
  to: number,
): void {
  const { road, values, list, awake } = candidates;
  const towns = window.last - window.first + 1;
  const leaderAt = findLeader(candidates, towns, from, to);
  const leader = list[leaderAt];
  // Narrow groups get tight bounds, but each costs a pass over the window.
  const groupSize = 16 + 2 * towns;
  for (let at = from; at < to;) {
    const end = Math.min(at + groupSize, at < leaderAt ? leaderAt : to);
    const cell = fit(road, list, at, end);
    const { gainOnStraight, weight, slope, stray } = driftOf(
      candidates,
      window,
      cell,
      leader,
    );
    for (; at < end; at++) {
      const i = list[at];
      if (values.difference(i, BEST) >= gainOnStraight) continue;
      const x = leader - i;
      const y = road.beyond[i] - road.beyond[leader];
      const gain = stray * Math.abs(x) + weight * positivePart(slope * x - y);
      if (values.difference(i, leader) <= gain * (1 + MARGIN)) awake[i] = 1;
    }
  }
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

/**
 * How a cell's candidates drift in a window. Against a leader q, with
 * X = q - i and Y = R_i - R_q, each town lets i gain at most
 * rate * X - weight * Y.
 */
interface Drift {
  /** The most that any of them can gain on the straight route. */
  readonly gainOnStraight: number;
  /** The sum of the towns' weights. */
  readonly weight: number;
  /** The mean rate to a unit of weight, rounded down. */
  readonly slope: number;
  /** How far the running sum of rates strays from that mean, in i's favour. */
  readonly stray: number;
}

/** Measures the drift of a cell that lies wholly to one side of the leader. */
function driftOf(
  { road, skipped }: Candidates,
  { first, last }: Window,
  cell: Cell,
  leader: number,
): Drift {
  const { patients, beyond, skippable } = road;
  const from = road.skippableBeyond[last];
  const to = road.skippableBeyond[first - 1];
  // A cured town has weight 2 and rate 0; a skipped one, weight 3 and rate
  // 3 a_k. An open one takes whichever of each favours the candidate.
  const near = cell.left < leader;
  const weightBit = near ? 1 : 0;
  const rateBit = 1 - weightBit;
  const leastCost = 3 * beyond[cell.right];
  let gain = 0;
  let weight = 2 * (last - first + 1);
  let rate = 0; // at most 3 * 10^15, so the sums below are exact
  for (let at = from; at < to; at++) {
    const k = skippable[at];
    const ownRate = 3 * patients[k];
    const level = beyond[k] + ownRate * k;
    const bits = skipped[at] = skippedBy(cell, level, ownRate);
    gain += positivePart(level - ownRate * cell.left - leastCost);
    weight += bits >> weightBit & 1;
    rate += ownRate * (bits >> rateBit & 1);
  }

  // The running excess of rates over slope * weights falls between skippable
  // towns and ends at 0 or more, so it peaks after one and dips before one.
  const slope = Math.floor(rate / weight);
  let skips = 0;
  let most = 0;
  let least = 0;
  for (let at = from; at < to; at++) {
    const k = skippable[at];
    const bits = skipped[at];
    const before = skips - 2 * slope * (last - k);
    skips += 3 * patients[k] * (bits >> rateBit & 1) -
      slope * (bits >> weightBit & 1);
    const after = skips - 2 * slope * (last - k + 1);
    if (after > most) most = after;
    if (before < least) least = before;
  }
  const gainOnStraight = gain * (1 + MARGIN);
  return { gainOnStraight, weight, slope, stray: near ? most : -least };
}
