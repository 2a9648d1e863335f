/** A judge-sized input from a cold start: the bundle against a contestant's script. */
import { plainSweep } from "./plain_sweep.ts";
import { deno, inputFile, scratchFile } from "./processes.ts";
import { fastestOf } from "./stopwatch.ts";

const TURNS = 31;

const CONTESTANT = `${plainSweep}
const words = Deno.readTextFileSync(Deno.args[0]).trim().split(/\\s+/);
console.log(plainSweep(words.slice(1).map(Number)));`;

/** For each shape, the median times of an empty script, the contestant and jebola. */
export function coldStarts(names: string[]): number[][] {
  const root = `${import.meta.dirname}/..`;
  deno("task", "--cwd", root, "--config", `${root}/deno.json`, "bundle");
  const scripts = [
    scratchFile("empty.js", ""),
    scratchFile("contestant.js", CONTESTANT),
    `${root}/dist/jebola.js`,
  ];
  return names.map((name) => {
    const input = inputFile(name, 3000);
    const times = scripts.map(() => new Float64Array(TURNS));
    for (let turn = 0; turn < TURNS; turn++) {
      scripts.forEach((script, at) => {
        times[at][turn] = fastestOf(
          1,
          () => deno("run", "--no-config", "-R", script, input),
        );
      });
    }
    return times.map((list) => list.sort()[TURNS >> 1]);
  });
}
