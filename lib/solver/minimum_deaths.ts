import { toRoad } from "./road.ts";
import { sweep } from "./sweep.ts";

/** Options for {@linkcode minimumDeaths} and {@linkcode solve}. */
export interface SolveOptions {
  /**
   * Called every few thousand towns with the share of the road that is done,
   * which rises from 0 towards 1. A short or easy road may never call it.
   */
  readonly onProgress?: (share: number) => void;
}

/**
 * The fewest deaths until every town is cured, exactly.
 *
 * On every road, memory is O(N log N) and expected time O(N^(5/3)) times
 * logarithms. Both are near linear where measured. Chance changes no result.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { minimumDeaths } from "@jebola/jebola";
 *
 * assertEquals(minimumDeaths([40, 200, 1, 300, 2, 10]), 1950n);
 * ```
 *
 * @param patients The people that each town loses a day, in road order: 1 to
 * 1,000,000 whole numbers, each from 1 to 10^9. It is left unchanged.
 * @throws {RangeError | TypeError} For anything else, naming the town.
 */
export function minimumDeaths(patients: ArrayLike<number>): bigint;
/** The same, with progress. It is an overload so that `roads.map(minimumDeaths)` type-checks. */
export function minimumDeaths(
  patients: ArrayLike<number>,
  options?: SolveOptions,
): bigint;
export function minimumDeaths(
  patients: ArrayLike<number>,
  options?: SolveOptions,
): bigint {
  return sweep(toRoad(patients), options?.onProgress).deaths;
}
