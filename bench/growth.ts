/** The solver's time against N. The table and the picture share these times. */
import { minimumDeaths } from "../lib/mod.ts";
import { NAMES, road, TWELVE } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";
import { inTurns } from "./stopwatch.ts";

export const SIZES: readonly number[] = [1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6];

/** Median milliseconds, by the number of towns. */
export type Curve = ReadonlyMap<number, number>;

export interface Growth {
  /** For each road, by name. */
  readonly solver: ReadonlyMap<string, Curve>;
  /** On the uniform road. */
  readonly plainSweep: Curve;
}

export function measureGrowth(): Growth {
  const solver = new Map<string, Curve>();
  for (const name of NAMES) {
    // A zone needs 10,000 towns.
    const least = TWELVE.includes(name) ? 0 : 1e4;
    const sizes = SIZES.filter((towns) => towns >= least);
    solver.set(name, curveOf(minimumDeaths, name, sizes));
  }
  const sizes = SIZES.filter((towns) => towns <= 1e5);
  return { solver, plainSweep: curveOf(plainSweep, "uniform", sizes) };
}

function curveOf(
  solve: (patients: Uint32Array) => unknown,
  name: string,
  sizes: readonly number[],
): Curve {
  const curve = new Map<number, number>();
  for (const towns of sizes) {
    const patients = road(name, towns);
    const [ms] = inTurns(towns <= 1e4 ? 101 : 5, () => solve(patients));
    curve.set(towns, ms);
  }
  return curve;
}
