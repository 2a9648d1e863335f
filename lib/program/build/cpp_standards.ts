/**
 * Tries the C++ standards after the default one has failed. Compiling under all six
 * would keep a user with a typo waiting seven times as long.
 */
import {
  type BuildJob,
  type Compiled,
  type Fallback,
  offeredByJudges,
  runTool,
} from "./compile.ts";
import { repeatsFirstError } from "./compiler_errors.ts";

/** The years of those that Luogu offers, the likeliest first. */
const YEARS: readonly number[] = [2020, 2014, 2023, 2017, 2011, 1998];

const OLDEST_FIRST: readonly number[] = YEARS.toSorted((a, b) => a - b);

/**
 * If two standards give the same error, we assume that those between them do too. So
 * we work inwards from the oldest and from the newest, until one repeats the default's
 * error. That usually takes one compile on each side, and the sides run in parallel.
 */
export function otherCppStandards(job: BuildJob): Fallback {
  return async (compileUnder, first) => {
    const results = new Map<number, Compiled>();

    async function workInwards(years: readonly number[]): Promise<void> {
      for (const year of years) {
        const flag = `-std=c++${String(year).slice(2)}`;
        const result = await compileUnder(offeredByJudges(flag));
        results.set(year, result);
        if (repeatsFirstError(first.messages, result.messages)) return;
      }
    }

    const defaultYear = await yearOfDefaultStandard(job);
    await Promise.all([
      workInwards(OLDEST_FIRST.filter((year) => year < defaultYear)),
      workInwards(OLDEST_FIRST.filter((year) => year > defaultYear).reverse()),
    ]);
    return YEARS.flatMap((year) => results.get(year) ?? []);
  };
}

/** `__cplusplus` is a year and a month. That of C++98 is 199711. */
async function yearOfDefaultStandard(job: BuildJob): Promise<number> {
  const { output } = await runTool(job, ["g++", "-x", "c++", "-dM", "-E", "-"]);
  return Math.max(1998, Number(/__cplusplus (\d{4})/.exec(output)?.[1] ?? 0));
}
