import type { SolveOptions } from "../solver/minimum_deaths.ts";
import { type Road, saving, toRoad } from "../solver/road.ts";
import { sweep } from "../solver/sweep.ts";
import type { Day } from "./day.ts";

/** An optimal route and its cost. */
export interface Solution {
  /** The fewest deaths. */
  readonly deaths: bigint;
  /** The route, made a day at a time. It can be iterated more than once. */
  readonly days: Iterable<Day>;
}

/** An optimal route, as below, with word of how far a long solve has come. */
export function solve(
  patients: ArrayLike<number>,
  options: SolveOptions,
): Solution;
/**
 * Finds an optimal route. On a tie the doctor prefers not to skip, and then to
 * turn back early, as docs/routes.md sets out. The limits, errors and cost are
 * those of `minimumDeaths`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { solve } from "@jebola/jebola";
 *
 * const { deaths, days } = solve([1, 100]);
 * assertEquals(deaths, 103n);
 * assertEquals([...days], [
 *   { action: "move", from: 1, to: 2 },
 *   { action: "cure", town: 2 },
 *   { action: "move", from: 2, to: 1 },
 *   { action: "cure", town: 1 },
 * ]);
 * ```
 */
export function solve(patients: ArrayLike<number>): Solution;
export function solve(
  patients: ArrayLike<number>,
  options?: SolveOptions,
): Solution {
  const road = toRoad(patients);
  const { deaths, turningTown } = sweep(road, options?.onProgress);
  return { deaths, days: { [Symbol.iterator]: () => walk(road, turningTown) } };
}

/** Spells out the blocks. A town cured on arrival is a block of one. */
function* walk(road: Road, turningTown: Int32Array): Generator<Day, void> {
  for (let start = 1; start <= road.towns;) {
    const turn = turningTown[start] || start;
    for (let town = start; town <= turn; town++) {
      if (saving(road, town, turn) === 0) yield { action: "cure", town };
      if (town < turn) yield { action: "move", from: town, to: town + 1 };
    }
    for (let town = turn - 1; town >= start; town--) {
      yield { action: "move", from: town + 1, to: town };
      if (saving(road, town, turn) > 0) yield { action: "cure", town };
    }
    if (turn === road.towns) return;
    for (; start <= turn; start++) {
      yield { action: "move", from: start, to: start + 1 };
    }
  }
}
