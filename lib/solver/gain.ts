/** Bounds on how far a group of candidates can move up within one window. */
import type { Candidates, Window } from "./candidates.ts";
import { positivePart, type Road } from "./road.ts";
import { ALL, skippedFor, type Strip, UNSURE } from "./strip.ts";
import { MARGIN } from "./wide_sums.ts";

/** The most that a candidate in the strip can gain on the straight route. */
export function gainOnStraight(
  { patients, beyond }: Road,
  { first, last }: Window,
  strip: Strip,
): number {
  const leastBeyond = beyond[strip.first + strip.width];
  let gain = 0;
  for (let k = first; k <= last; k++) {
    const leastDelay = 3 * patients[k] * (strip.first - k);
    gain += positivePart(beyond[k] - 3 * leastBeyond - leastDelay);
  }
  return gain * (1 + MARGIN);
}

/**
 * How a strip's candidates drift against a leader q. With X = q - i and
 * Y = R_i - R_q, each town lets i gain at most rate * X - weight * Y on q.
 */
export interface Drift {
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
  { road: { patients, beyond }, skipped }: Candidates,
  { first, last }: Window,
  strip: Strip,
  leader: number,
): Drift {
  // A cured town has weight 2 and rate 0; a skipped one, weight 3 and rate
  // 3 a_k. One that is unsure takes whichever of each favours the candidate.
  const side = strip.first < leader ? 1 : -1;
  const hasWeight = side > 0 ? ALL : UNSURE;
  const hasRate = side > 0 ? UNSURE : ALL;
  let weight = 0;
  let rate = 0; // at most 3 * 10^15, so the sums below are exact
  for (let k = last; k >= first; k--) {
    const ownRate = 3 * patients[k];
    skipped[k] = skippedFor(strip, ownRate, beyond[k] + ownRate * k);
    weight += 2 + +(skipped[k] >= hasWeight);
    rate += ownRate * +(skipped[k] >= hasRate);
  }
  const slope = Math.floor(rate / weight);
  let excess = 0;
  let stray = 0;
  for (let k = last; k >= first; k--) {
    excess += 3 * patients[k] * +(skipped[k] >= hasRate) -
      slope * (2 + +(skipped[k] >= hasWeight));
    if (side * excess > stray) stray = side * excess;
  }
  return { leader, weight, slope, stray };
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
