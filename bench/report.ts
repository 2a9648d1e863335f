/** Runs `deno bench` once, adds peak memory, and prints the tables of the docs. */
import { SHAPES } from "../lib/input/shapes.ts";
import { NAMES } from "./inputs.ts";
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

function table(titles: string[], rows: [string, ...number[]][]): void {
  const figure = (value: number): string =>
    value >= 100 ? value.toFixed(0) : value.toPrecision(3);
  const lines = [
    titles,
    titles.map((_, column) => column === 0 ? "---" : "--:"),
    ...rows.map(([name, ...values]) => [name, ...values.map(figure)]),
  ];
  console.log(lines.map((cells) => `| ${cells.join(" | ")} |\n`).join(""));
}

const SMALL = "whole process, N = 3000";
const LARGE = "whole process, N = 1000000";
const READING = "reading, N = 1000000";

function speedUp(name: string): number {
  const group = `${name}, N = 3000`;
  return ms(group, "plain sweep") / ms(group, "jebola");
}

console.log(`${run.runtime}, ${run.cpu}\n`);
table(
  ["N = 3000", "Solver, ms", "Speed-up", "Process / empty", "MB"],
  NAMES.map((name) => [
    name,
    ms(`${name}, N = 3000`, "jebola"),
    speedUp(name),
    ms(SMALL, name) / ms(SMALL, "empty script"),
    megabytes(inputFile(name, 3000)),
  ]),
);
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
  ["text", "table", "json", "svg"].map((format) => [
    format,
    megabytes("plan", longRoute, "--format", format),
  ]),
);
const speedUps = Object.keys(SHAPES).map(speedUp);
table(["Overall", "Figure"], [
  [
    "Speed-up at N = 3000, geometric mean of the twelve shapes",
    speedUps.reduce((a, b) => a * b) ** (1 / speedUps.length),
  ],
  ["Empty script, ms", ms(LARGE, "empty script")],
  ["Whole process on a million uniform towns, ms", ms(LARGE, "uniform")],
  ["The same / empty", ms(LARGE, "uniform") / ms(LARGE, "empty script")],
]);
