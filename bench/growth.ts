/** The solver's time against N. The table and the picture share these times. */
import { minimumDeaths } from "../lib/mod.ts";
import { NAMES, road, TWELVE } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";
import { inTurns } from "./stopwatch.ts";

export const SIZES: readonly number[] = [1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6];

/** Median milliseconds, by the number of towns. */
export type Curve = ReadonlyMap<number, number>;

/** For each road, by name. */
export type Curves = ReadonlyMap<string, Curve>;

export function solverCurves(): Curves {
  const curves = new Map<string, Curve>();
  for (const name of NAMES) {
    // A zone needs 10,000 towns.
    const least = TWELVE.includes(name) ? 0 : 1e4;
    const sizes = SIZES.filter((towns) => towns >= least);
    curves.set(name, curveOf(minimumDeaths, name, sizes));
  }
  return curves;
}

/** On the uniform road. Only the picture needs it, and it takes about a minute. */
export function plainSweepCurve(): Curve {
  const sizes = SIZES.filter((towns) => towns <= 1e5);
  return curveOf(plainSweep, "uniform", sizes);
}

/** The long roads take turns, since the table divides one's time by another's. */
function curveOf(
  solve: (patients: Uint32Array) => unknown,
  name: string,
  sizes: readonly number[],
): Curve {
  function timed(turns: number, group: number[]): [number, number][] {
    const roads = group.map((towns) => road(name, towns));
    const times = inTurns(turns, ...roads.map((it) => () => solve(it)));
    return group.map((towns, at) => [towns, times[at]]);
  }
  const short = sizes.filter((towns) => towns <= 1e4);
  const long = sizes.filter((towns) => towns > 1e4);
  return new Map([...timed(101, short), ...timed(5, long)]);
}
