/** jebola against the plain O(N²) sweep, on each shape of `jebola gen` at the judge's size. */
import { minimumDeaths } from "../lib/mod.ts";
import { GEN_SHAPES, JUDGES_TOWNS, road } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";

for (const shape of GEN_SHAPES) {
  const patients = road(shape, JUDGES_TOWNS);
  const group = `${JUDGES_TOWNS} towns, shape ${shape}`;
  // V8 must have optimised the solver before it is timed.
  Deno.bench(`${group}: jebola`, { group, baseline: true, warmup: 100 }, () => {
    minimumDeaths(patients);
  });
  Deno.bench(`${group}: plain sweep`, { group }, () => {
    plainSweep(patients);
  });
}
