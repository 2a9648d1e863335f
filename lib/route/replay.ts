import { checkedByTown } from "../limits.ts";
import type { Day } from "./day.ts";
import { Doctor, type Rule } from "./doctor.ts";

/** What a replay finds. */
export type Verdict =
  | {
    readonly legal: true;
    /** The deaths until every town is cured. */
    readonly deaths: bigint;
    /** The length of the route. */
    readonly days: number;
  }
  | {
    readonly legal: false;
    /** The first bad day, from 1. If unfinished, the day after the last. */
    readonly day: number;
    readonly rule: Rule;
    /** The town concerned. */
    readonly town: number;
    /** The fault in words, for people. */
    readonly reason: string;
  };

/**
 * Follows a route day by day, and gives its deaths or its first illegal day.
 * Time is linear in the towns and days, and no day is kept.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { replay, solve } from "@jebola/jebola";
 *
 * const towns = [1, 100];
 * assertEquals(replay(towns, solve(towns).days), {
 *   legal: true,
 *   deaths: 103n,
 *   days: 4,
 * });
 *
 * const verdict = replay(towns, [{ action: "cure", town: 2 }]);
 * assert(!verdict.legal && verdict.rule === "cure-elsewhere");
 * ```
 *
 * @throws {RangeError | TypeError} If `patients` is outside the limits of
 * `minimumDeaths`, or a day is not a `Day` of whole numbers.
 */
export function replay(
  patients: ArrayLike<number>,
  days: Iterable<Day>,
): Verdict {
  const counts = checkedByTown(patients);
  const doctor = new Doctor(counts.length - 1);
  let deaths = 0n;
  let elapsed = 0;
  for (const day of days) {
    if (!isDay(day)) {
      throw new TypeError(
        `Cannot replay day ${elapsed + 1}: expected a move or a cure`,
      );
    }
    const fault = day.action === "cure"
      ? doctor.cure(day.town)
      : doctor.move(day.from, day.to);
    if (fault) return { legal: false, day: elapsed + 1, ...fault };
    if (day.action === "cure") {
      deaths += BigInt(counts[day.town]) * BigInt(elapsed);
    }
    elapsed++;
  }
  const fault = doctor.stop();
  return fault
    ? { legal: false, day: elapsed + 1, ...fault }
    : { legal: true, deaths, days: elapsed };
}

function isDay(day: Day): boolean {
  return day?.action === "cure"
    ? Number.isInteger(day.town)
    : day?.action === "move" && Number.isInteger(day.from) &&
      Number.isInteger(day.to);
}
