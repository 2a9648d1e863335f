/** How the time grows with the number of towns. */
import { minimumDeaths } from "../lib/mod.ts";
import { road, SIZES, SLOWEST } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";
import { slowBench } from "./slow.ts";

/** On a million towns, the plain sweep would take a quarter of an hour. */
const MAX_SWEPT_TOWNS = 30_000;

const CURVES = [
  ["jebola, random road", minimumDeaths, "uniform", Infinity],
  ["jebola, slowest known road", minimumDeaths, SLOWEST, Infinity],
  ["plain sweep, random road", plainSweep, "uniform", MAX_SWEPT_TOWNS],
] as const;

for (const [title, solve, name, maxTowns] of CURVES) {
  for (const towns of SIZES.filter((towns) => towns <= maxTowns)) {
    slowBench(
      `growth: ${title}, ${towns} towns`,
      () => road(name, towns),
      solve,
    );
  }
}
