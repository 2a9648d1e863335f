/** What `deno bench` prints. It needs no permission; report.ts has every road and form. */
import { minimumDeaths, readTowns } from "../lib/mod.ts";
import { FORMS, inputText, road } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";

function benchJudgeSized(
  name: string,
  solver: (patients: Uint32Array) => unknown,
): void {
  const patients = road("uniform", 3000);
  // Both solvers are warm before either is timed, so neither pays for running first.
  for (let turn = 0; turn < 200; turn++) solver(patients);
  const options = {
    group: "Random, at the judge's size",
    baseline: solver === minimumDeaths,
  };
  Deno.bench(`3000 towns: ${name}`, options, () => void solver(patients));
}

/** A group of slow benchmarks, against its first. An input is made only if it runs. */
function benchGroup<Input>(
  group: string,
  titleOf: (name: string) => string,
  names: readonly string[],
  make: (name: string) => Input,
  use: (input: Input) => unknown,
): void {
  for (const name of names) {
    let input: Input;
    const options = { group, baseline: name === names[0], n: 1, warmup: 1 };
    Deno.bench(titleOf(name), options, (timer) => {
      input ??= make(name);
      timer.start();
      use(input);
      timer.end();
    });
  }
}

benchJudgeSized("jebola", minimumDeaths);
benchJudgeSized("O(N²) sweep in TypeScript", plainSweep);

benchGroup(
  "A million towns, by the shape of the road",
  (shape) => `jebola solving the ${shape} road`,
  ["uniform", "peak", "bell", "crowded-zone"],
  (name) => road(name, 1e6),
  minimumDeaths,
);

benchGroup(
  "A million towns, by the form of the input",
  (form) => `jebola reading text: ${form}`,
  ["clean", "commas", "4.0e+01"],
  (name) => new TextEncoder().encode(FORMS[name](inputText("uniform", 1e6))),
  readTowns,
);
