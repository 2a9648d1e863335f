/** The longest road for which the solver's arithmetic is proved exact. */
export const MAX_TOWNS: number = 1_000_000;

/** The most patients that one town may hold. The fewest is 1. */
export const MAX_PATIENTS: number = 1_000_000_000;

/** The longest road in each of the contest's subtasks. */
export const SUBTASK_TOWNS: readonly number[] = [10, 20, 60, 3000];

/** The points for each subtask. */
export const SUBTASK_SCORES: readonly number[] = [10, 20, 20, 50];

/** The contest's limits for one run. */
export const JUDGE_SECONDS: number = 1;
export const JUDGE_MEGABYTES: number = 512;

/** The most cases in one input, with --multi. */
export const MAX_CASES: number = 1_000_000;

/** The largest input. A clean file of a million towns is under 11 MiB. */
export const MAX_INPUT_BYTES: number = 128 * 2 ** 20;

/** The largest route. A planned route for a million towns is under 64 MiB, or 128 as UTF-16. */
export const MAX_ROUTE_BYTES: number = 256 * 2 ** 20;

/** A copy of the counts with town k at index k. Throws outside the limits. */
export function checkedByTown(counts: ArrayLike<number>): Int32Array {
  const towns = counts?.length;
  if (!Number.isInteger(towns)) {
    throw new TypeError("Cannot read the towns: expected an array of numbers");
  }
  if (towns < 1 || towns > MAX_TOWNS) {
    throw new RangeError(
      `Cannot read ${towns} towns: expected 1 to ${MAX_TOWNS}`,
    );
  }
  const patients = new Int32Array(towns + 1);
  for (let town = 1; town <= towns; town++) {
    const count = counts[town - 1];
    if (!Number.isInteger(count) || count < 1 || count > MAX_PATIENTS) {
      throw badCount(town, count);
    }
    patients[town] = count;
  }
  return patients;
}

function badCount(town: number, count: unknown): Error {
  const problem = `Cannot read town ${town}: expected`;
  return typeof count === "number"
    ? new RangeError(
      `${problem} a whole number from 1 to ${MAX_PATIENTS}, found ${count}`,
    )
    : new TypeError(`${problem} a number, found ${typeof count}`);
}
