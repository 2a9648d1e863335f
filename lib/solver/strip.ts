import type { Road } from "./road.ts";

/** Some of a strip's candidates may lose nothing by skipping the town. */
export const SOME = 1;
/** None of them loses by skipping it. This implies `SOME`. */
export const ALL = 2;

/**
 * A parallelogram around some candidates, seen as points (i, R_i). Its top edge
 * runs from (first, top) to (first + width, top - fall), and its bottom edge
 * lies `depth` lower. All are integers, and the arithmetic on them is exact.
 */
export interface Strip {
  readonly first: number;
  readonly width: number;
  readonly top: number;
  readonly fall: number;
  readonly depth: number;
}

/** The strip around `list[from..to)`, along the chord of its ends. */
export function fit(
  { beyond }: Road,
  list: Int32Array,
  from: number,
  to: number,
): Strip {
  const first = list[from];
  const width = list[to - 1] - first;
  const drop = beyond[first] - beyond[first + width];
  const slope = width === 0 ? 0 : Math.round(drop / width);
  let top = beyond[first];
  let bottom = top;
  for (let at = from + 1; at < to; at++) {
    const height = beyond[list[at]] + slope * (list[at] - first);
    if (height < bottom) bottom = height;
    if (height > top) top = height;
  }
  return { first, width, top, fall: slope * width, depth: top - bottom };
}

/**
 * Settles a town for a whole strip, as the bits `SOME` and `ALL`. Town k is
 * skipped by the candidates below a line, which falls by `rate` = 3 a_k a town
 * and is at `height` where the strip starts. So the four corners decide.
 */
export function skippedBy(strip: Strip, rate: number, height: number): number {
  const left = height - strip.top;
  const right = left - rate * strip.width + strip.fall;
  return (+(left >= -strip.depth) | +(right >= -strip.depth)) |
    (+(left >= 0) & +(right >= 0)) << 1;
}
