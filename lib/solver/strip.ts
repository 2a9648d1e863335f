import { positivePart, type Road } from "./road.ts";

/** For how many of a strip's candidates a town is skipped. */
export const NONE = 0;
export const UNSURE = 1;
export const ALL = 2;

/**
 * A parallelogram around some candidates, seen as points (i, R_i):
 * first <= i <= first + width, and bottom <= R_i + slope * i <= top.
 * The slope is an integer up to 10^9, so all its arithmetic is exact.
 */
export interface Strip {
  readonly first: number;
  readonly width: number;
  readonly slope: number;
  readonly bottom: number;
  readonly top: number;
}

/** A loose strip around towns first..last, in constant time: R only falls. */
export function box({ beyond }: Road, first: number, last: number): Strip {
  const width = last - first;
  return { first, width, slope: 0, bottom: beyond[last], top: beyond[first] };
}

/** A tight strip around `list[from..to)`, along the chord of its ends. */
export function fit(
  { beyond }: Road,
  list: Int32Array,
  from: number,
  to: number,
): Strip {
  const first = list[from];
  const width = list[to - 1] - first;
  const fall = beyond[first] - beyond[first + width];
  const slope = width === 0 ? 0 : Math.round(fall / width);
  let bottom = Infinity;
  let top = -Infinity;
  for (let at = from; at < to; at++) {
    const offset = beyond[list[at]] + slope * list[at];
    if (offset < bottom) bottom = offset;
    if (offset > top) top = offset;
  }
  return { first, width, slope, bottom, top };
}

/**
 * Settles a town for a whole strip, if it can. With rate = 3 a_k and
 * level = R_k + rate * k, town k is skipped when R_i + rate * i < level.
 */
export function skippedFor(strip: Strip, rate: number, level: number): number {
  const tilt = rate - strip.slope;
  const gap = level - tilt * strip.first;
  const some = +(gap > strip.bottom - positivePart(-tilt) * strip.width);
  const all = +(gap >= strip.top + positivePart(tilt) * strip.width);
  return some + (some & all);
}
