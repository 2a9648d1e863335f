/** What `deno bench` prints. It needs no permission; report.ts has every road. */
import { minimumDeaths, readTowns } from "../lib/mod.ts";
import { toBytes } from "../lib/text/encoding.ts";
import { FORMS, inputText, road } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";

// Warm both sides, so that neither pays for running first.
const judgeSized = road("uniform", 3000);
for (let turn = 0; turn < 200; turn++) {
  plainSweep(judgeSized), minimumDeaths(judgeSized);
}
Deno.bench("3000 towns: jebola", {
  group: "Random, at the judge's size",
  baseline: true,
}, () => {
  minimumDeaths(judgeSized);
});
Deno.bench(
  "3000 towns: O(N²) sweep",
  { group: "Random, at the judge's size" },
  () => {
    plainSweep(judgeSized);
  },
);

/** A slow benchmark, whose input is made only if it runs. */
function bench<Input>(
  group: string,
  name: string,
  make: () => Input,
  use: (input: Input) => unknown,
): void {
  let input: Input;
  const baseline = name === "uniform" || name === "clean";
  Deno.bench(name, { group, baseline, n: 2, warmup: 1 }, (timer) => {
    input ??= make();
    timer.start();
    use(input);
    timer.end();
  });
}

for (const name of ["uniform", "peak", "periodic", "bell", "crowded-zone"]) {
  bench("Solving a million towns", name, () => road(name, 1e6), minimumDeaths);
}
const clean = inputText("uniform", 1e6);
for (const [name, write] of Object.entries(FORMS)) {
  bench(
    "Reading a million towns",
    name,
    () => toBytes(write(clean)),
    readTowns,
  );
}
