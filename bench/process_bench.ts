import { NAMES } from "./inputs.ts";
import { deno, inputFile, MAIN, scratchFile } from "./processes.ts";

const empty = scratchFile("empty.ts", "");

for (const towns of [3000, 1_000_000]) {
  const group = `whole process, N = ${towns}`;
  Deno.bench("empty script", { group, baseline: true }, () => {
    deno("run", "--allow-read", empty);
  });
  for (const name of NAMES) {
    const input = inputFile(name, towns);
    Deno.bench(name, { group }, () => {
      deno("run", "--allow-read", MAIN, input);
    });
  }
}
