/**
 * Chooses the C++ standard to try first, and those to try if it fails. Compiling under
 * all six would keep a user with a typo waiting seven times as long.
 */
import {
  type Compilation,
  type Compiled,
  type Fallback,
  offeredByJudges,
  runTool,
} from "./compile.ts";
import type { BuildJob } from "./language.ts";

/** The default of Luogu and Hydro. */
const JUDGES_YEAR = 2014;

/** The years of those that Luogu offers. The first under which a source compiles is advised. */
const YEARS: readonly number[] = [JUDGES_YEAR, 2017, 2020, 2023, 2011, 1998];

const OLDEST_FIRST: readonly number[] = YEARS.toSorted((a, b) => a - b);

/** An old MinGW, and Apple's Clang, default to an older standard than any judge. */
export async function cppStandards(
  job: BuildJob,
  compiler: readonly string[],
): Promise<Pick<Compilation, "firstFlags" | "fallback">> {
  const defaultYear = await yearOfDefaultStandard(job, compiler);
  return defaultYear < JUDGES_YEAR
    ? { firstFlags: ["-std=gnu++14"], fallback: standardsAround(JUDGES_YEAR) }
    : { fallback: standardsAround(defaultYear) };
}

/**
 * If two standards give the same error, we assume that those between them do too. So
 * we work inwards from the oldest and from the newest, until one repeats the first
 * error. That usually takes one compile on each side, and the sides run in parallel.
 */
function standardsAround(firstYear: number): Fallback {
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

    await Promise.all([
      workInwards(OLDEST_FIRST.filter((year) => year < firstYear)),
      workInwards(OLDEST_FIRST.filter((year) => year > firstYear).reverse()),
    ]);
    return YEARS.flatMap((year) => results.get(year) ?? []);
  };
}

/** `__cplusplus` is a year and a month. If it is not found, the default is left alone. */
async function yearOfDefaultStandard(
  job: BuildJob,
  compiler: readonly string[],
): Promise<number> {
  const { output } = await runTool(job, [...compiler, "-dM", "-E", "-"]);
  return Number(/__cplusplus (\d{4})/.exec(output)?.[1] ?? JUDGES_YEAR);
}

/** Whether the first error of one compile, with its place, is among those of another. */
export function repeatsFirstError(first: string, other: string): boolean {
  // A hint differs between standards, where the error does not.
  const error = /^.*\berror: .*/m.exec(first)?.[0].replace(
    /; did you mean .*/,
    "",
  );
  return error !== undefined && other.includes(error);
}
