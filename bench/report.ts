/** Runs `deno bench` once, adds cold starts and memory, and prints the tables of the docs. */
import { coldStarts } from "./cold_start.ts";
import { NAMES, TWELVE } from "./inputs.ts";
import { deno, inputFile, MAIN, scratchFile } from "./processes.ts";

interface Bench {
  readonly group: string;
  readonly name: string;
  readonly results: readonly { ok: { avg: number } }[];
}

const { stdout } = new Deno.Command(Deno.execPath(), {
  args: ["bench", "-A", "--json", import.meta.dirname!],
}).outputSync();
const run: { runtime: string; cpu: string; benches: Bench[] } = JSON.parse(
  new TextDecoder().decode(stdout),
);

/** The mean time of one benchmark, in milliseconds. */
function ms(group: string, name: string): number {
  const bench = run.benches.find((it) =>
    it.group === group && it.name === name
  );
  return bench!.results[0].ok.avg / 1e6;
}

const probe = scratchFile(
  "probe.js",
  `addEventListener("unload", () =>
    console.error(Deno.readTextFileSync("/proc/self/status")));`,
);

/** The peak resident memory of a command, in MB. It needs Linux. */
function megabytes(...args: string[]): number {
  if (Deno.build.os !== "linux") return NaN;
  const status = deno("run", "-A", "--preload", probe, MAIN, ...args);
  return Number(/VmHWM:\s*(\d+)/.exec(status)![1]) * 1024 / 1e6;
}

type Row = [string, ...number[]];

function table(titles: string[], rows: Row[]): void {
  const figure = (value: number): string =>
    value >= 100 ? value.toFixed(0) : value.toPrecision(3);
  const lines = [
    titles,
    titles.map((_, column) => column === 0 ? "---" : "--:"),
    ...rows.map(([name, ...values]) => [name, ...values.map(figure)]),
  ];
  console.log(lines.map((cells) => `| ${cells.join(" | ")} |\n`).join(""));
}

const LARGE = "whole process, N = 1000000";
const READING = "reading, N = 1000000";

function speedUp(name: string): number {
  const group = `${name}, N = 3000`;
  return ms(group, "plain sweep") / ms(group, "jebola");
}

console.log(`${run.runtime}, ${run.cpu}\n`);
const cold = coldStarts(TWELVE);
const judgeSized = TWELVE.map((name, at) => {
  const [, contestant, bundle] = cold[at];
  return [
    ms(`${name}, N = 3000`, "jebola"),
    speedUp(name),
    bundle,
    bundle / contestant,
  ];
});
const geometricMean = (rows: number[][], column: number): number =>
  rows.reduce((product, row) => product * row[column], 1) ** (1 / rows.length);
table(["N = 3000", "Warm, ms", "Speed-up", "Cold, ms", "Cold / script"], [
  ...TWELVE.map((name, at): Row => [name, ...judgeSized[at]]),
  [
    "Geometric mean",
    ...[0, 1, 2, 3].map((column) => geometricMean(judgeSized, column)),
  ],
]);
table(
  ["N = 1,000,000", "Solver, ms", "Growth", "Process / uniform", "MB"],
  NAMES.map((name) => [
    name,
    ms(`${name}, growth`, "N = 1000000"),
    ms(`${name}, growth`, "N = 1000000") / ms(`${name}, growth`, "N = 100000"),
    ms(LARGE, name) / ms(LARGE, "uniform"),
    megabytes(inputFile(name, 1_000_000)),
  ]),
);
table(
  ["Reading a million towns", "ms"],
  run.benches.filter(({ group }) => group === READING)
    .map(({ name }) => [name, ms(READING, name)]),
);
const longRoute = inputFile("peak", 1_000_000);
table(
  ["Planning a million towns", "MB"],
  ["text", "blocks", "table", "json", "svg"].map((format) => [
    format,
    megabytes("plan", longRoute, "--format", format),
  ]),
);
table(["Whole process", "ms"], [
  ["An empty script, with --no-config", geometricMean(cold, 0)],
  ["A million uniform towns", ms(LARGE, "uniform")],
]);
