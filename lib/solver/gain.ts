/** Bounds on how far a group of candidates can move up within one window. */
import type { Candidates, Window } from "./candidates.ts";
import { positivePart, type Road } from "./road.ts";
import { skippedBy, type Strip } from "./strip.ts";
import { MARGIN } from "./wide_sums.ts";

/**
 * How a strip's candidates drift in a window. Against a leader q, with
 * X = q - i and Y = R_i - R_q, each town lets i gain at most
 * rate * X - weight * Y.
 */
export interface Drift {
  /** The most that any of them can gain on the straight route. */
  readonly gainOnStraight: number;
  readonly leader: number;
  /** The sum of the towns' weights. */
  readonly weight: number;
  /** The mean rate to a unit of weight, rounded down. */
  readonly slope: number;
  /** How far the running sum of rates strays from that mean, in i's favour. */
  readonly stray: number;
}

/** Measures the drift of a strip that lies wholly to one side of the leader. */
export function driftOf(
  { road, skipped }: Candidates,
  { first, last }: Window,
  strip: Strip,
  leader: number,
): Drift {
  const { patients, beyond, skippable } = road;
  const from = road.skippableBeyond[last];
  const to = road.skippableBeyond[first - 1];
  // A cured town has weight 2 and rate 0; a skipped one, weight 3 and rate
  // 3 a_k. One that is unsure takes whichever of each favours the candidate.
  const near = strip.first < leader;
  const weightBit = near ? 1 : 0;
  const rateBit = 1 - weightBit;
  const leastCost = 3 * beyond[strip.first + strip.width];
  let gain = 0;
  let weight = 2 * (last - first + 1);
  let rate = 0; // at most 3 * 10^15, so the sums below are exact
  for (let at = from; at < to; at++) {
    const k = skippable[at];
    const ownRate = 3 * patients[k];
    const height = beyond[k] - ownRate * (strip.first - k);
    const bits = skipped[at] = skippedBy(strip, ownRate, height);
    gain += positivePart(height - leastCost);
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
  return { gainOnStraight, leader, weight, slope, stray: near ? most : -least };
}

/** The most that candidate i can gain on the leader, at any town on the way. */
export function gainOnLeader(
  { beyond }: Road,
  { leader, weight, slope, stray }: Drift,
  i: number,
): number {
  const x = leader - i;
  const y = beyond[i] - beyond[leader];
  const gain = stray * Math.abs(x) + weight * positivePart(slope * x - y);
  return gain * (1 + MARGIN);
}
