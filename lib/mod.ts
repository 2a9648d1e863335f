/**
 * An exact solver for the contest problem "Virus Infection" (JSOI 2016). It
 * runs in Deno, Node and browsers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { minimumDeaths, readTowns } from "@jebola/jebola";
 *
 * assertEquals(minimumDeaths(readTowns("6\n40 200 1 300 2 10\n")), 1950n);
 * ```
 *
 * @module
 */
export { minimumDeaths, type SolveOptions } from "./solver/minimum_deaths.ts";
export { type Block, type Solution, solve } from "./route/solve.ts";
export { replay, type Verdict } from "./route/replay.ts";
export type { Day } from "./route/day.ts";
export type { Rule } from "./route/doctor.ts";
export { type ReadOptions, readTowns } from "./towns/reader.ts";
export { InputError } from "./text/input_error.ts";
