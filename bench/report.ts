/** Measures and prints the tables of docs/performance.md. */
import { minimumDeaths } from "../lib/mod.ts";
import { FORMS, inputText, NAMES, road, TWELVE } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";
import {
  deno,
  inputFile,
  jebola,
  megabytes,
  scratchFile,
} from "./processes.ts";
import { inTurns } from "./stopwatch.ts";

type Row = [string, ...number[]];

function table(titles: string[], rows: Row[]): void {
  const figure = (value: number): string =>
    value >= 99.5 ? value.toFixed(0) : value.toPrecision(2);
  const lines = [
    titles,
    titles.map((_, column) => column === 0 ? "---" : "--:"),
    ...rows.map(([name, ...values]) => [name, ...values.map(figure)]),
  ];
  console.log(lines.map((cells) => `| ${cells.join(" | ")} |\n`).join(""));
}

deno("task", "bundle");
const contestant = scratchFile(
  "contestant.js",
  `${plainSweep}
  const words = Deno.readTextFileSync(Deno.args[0]).trim().split(/\\s+/);
  console.log(plainSweep(words.slice(1).map(Number)));`,
);
const contests = TWELVE.map((name) => {
  const patients = road(name, 3000);
  return [() => minimumDeaths(patients), () => plainSweep(patients)];
});
inTurns(50, ...contests.flat()); // warms both sides on every shape
const judgeSized = TWELVE.map((name, at) => {
  const [warm, plain] = inTurns(101, ...contests[at]);
  const input = inputFile(name, 3000);
  const [cold, script] = inTurns(
    21,
    ...["dist/jebola.js", contestant].map((script) => () =>
      deno("run", "--no-config", "-R", script, input)
    ),
  );
  return [warm, plain / warm, cold, cold / script];
});
const means = judgeSized[0].map((_, at) =>
  judgeSized.reduce((product, row) => product * row[at], 1) **
    (1 / TWELVE.length)
);
table(["N = 3000", "Warm, ms", "Speed-up", "Cold, ms", "Cold / script"], [
  ...TWELVE.map((name, at): Row => [name, ...judgeSized[at]]),
  ["Geometric mean", ...means],
]);

const uniform = inputFile("uniform", 1e6);

/** The time of a whole process on a file, and that over a clean uniform one's. */
function processTimes(input: string): number[] {
  const [own, usual] = inTurns(5, () => jebola(input), () => jebola(uniform));
  return [own, own / usual];
}

table(
  ["N = 1,000,000", "Solver, ms", "Growth", "Process, ms", "/ uniform", "MB"],
  NAMES.map((name) => {
    const roads = [road(name, 1e5), road(name, 1e6)];
    const [small, large] = inTurns(
      5,
      ...roads.map((it) => () => minimumDeaths(it)),
    );
    const input = inputFile(name, 1e6);
    const memory = megabytes(input);
    return [name, large, large / small, ...processTimes(input), memory];
  }),
);
const clean = inputText("uniform", 1e6);
table(
  ["A million values", "Process, ms", "/ clean"],
  Object.entries(FORMS).map((
    [name, write],
  ) => [name, ...processTimes(scratchFile("form.in", write(clean)))]),
);
const peak = inputFile("peak", 1e6);
table(
  ["Planning a million towns", "MB"],
  ["text", "blocks", "table", "json", "svg"]
    .map((format) => [format, megabytes("plan", peak, "--format", format)]),
);
