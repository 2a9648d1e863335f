/** What `deno bench` prints. It needs no permission; report.ts has every road. */
import { minimumDeaths, readTowns } from "../lib/mod.ts";
import { toBytes } from "../lib/text/encoding.ts";
import { FORMS, inputText, road } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";

const judgeSized = road("uniform", 3000);
const RIVALS = { "jebola": minimumDeaths, "O(N²) sweep": plainSweep };
for (const [name, solver] of Object.entries(RIVALS)) {
  // Both are warm before either is timed, so neither pays for running first.
  for (let turn = 0; turn < 200; turn++) solver(judgeSized);
  const options = {
    group: "Random, at the judge's size",
    baseline: name === "jebola",
  };
  Deno.bench(`3000 towns: ${name}`, options, () => void solver(judgeSized));
}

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
  const bytes = (): Uint8Array => toBytes(write(clean));
  bench("Reading a million towns", name, bytes, readTowns);
}
