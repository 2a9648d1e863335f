/** Writes each road of lib/testdata/samples.ts, and its answer, to samples/. */
import { minimumDeaths } from "../lib/mod.ts";
import { samples } from "../lib/testdata/samples.ts";
import { formatInput } from "../lib/testdata/shapes.ts";

for (const [name, road] of Object.entries(samples())) {
  Deno.writeTextFileSync(`samples/${name}.in`, [...formatInput(road)].join(""));
  Deno.writeTextFileSync(`samples/${name}.out`, `${minimumDeaths(road)}\n`);
}
