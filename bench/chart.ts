/** Draws docs/growth.svg: time against N, on logarithmic axes. */
import { minimumDeaths } from "../lib/mod.ts";
import { grouped, line, round, text } from "../lib/report/drawing.ts";
import { SHAPES } from "../lib/testdata/shapes.ts";
import { road } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";
import { fastestOf } from "./stopwatch.ts";

const SIZES: number[] = [1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6];
const TIMES: number[] = [0.01, 0.1, 1, 10, 100, 1000, 10_000];

const x = (towns: number): number => 80 + 170 * Math.log10(towns / 1e3);
const y = (ms: number): number => 390 - 54 * Math.log10(ms / 0.01);

/** A line through the fastest of a few runs at each size, and its label. */
function series(
  solver: (patients: Uint32Array) => unknown,
  shape: string,
  sizes: number[],
  kind: string,
  label?: string,
): string {
  const points = sizes.map((towns) => {
    const patients = road(shape, towns);
    const runs = towns <= 1e4 ? 30 : 3;
    return [x(towns), y(fastestOf(runs, () => solver(patients)))].map(round);
  });
  const [right, height] = points.at(-1)!;
  return `<polyline class="${kind}" points="${points.join(" ")}"/>` +
    (label ? text(right + 8, height + 4, label) : "");
}

const picture: string[] = [
  '<svg xmlns="http://www.w3.org/2000/svg" width="760" height="450" role="img">',
  "<title>Time against the number of towns</title>",
  `<style>text{font:13px system-ui,"DejaVu Sans",sans-serif;fill:#3d4451}
.middle{text-anchor:middle}.end{text-anchor:end}.grid{stroke:#e6e9ee}
polyline{fill:none;stroke-width:2}.shape{stroke:#9cc3ec;stroke-width:1}
.plain{stroke:#14181f}.usual{stroke:#0b6bcb}.slow{stroke:#d9600a}</style>`,
  '<rect width="760" height="450" rx="8" fill="#fff"/>',
  text(
    24,
    28,
    "Milliseconds in process. Thin lines: jebola on each of the twelve shapes.",
  ),
  ...TIMES.map((ms) =>
    line(x(1e3), y(ms), x(1e6), y(ms)) +
    text(x(1e3) - 10, y(ms) + 4, grouped(`${ms}`), "end")
  ),
  ...SIZES.map((towns) =>
    line(x(towns), y(0.01), x(towns), y(10_000)) +
    text(x(towns), y(0.01) + 20, grouped(`${towns}`), "middle")
  ),
  text(x(3e4), 434, "Towns", "middle"),
  ...Object.keys(SHAPES).map((name) =>
    series(minimumDeaths, name, SIZES, "shape")
  ),
  series(minimumDeaths, "uniform", SIZES, "usual", "jebola, uniform"),
  series(
    minimumDeaths,
    "swept-zone",
    SIZES.slice(2),
    "slow",
    "jebola, slowest found",
  ),
  series(
    plainSweep,
    "uniform",
    SIZES.slice(0, 5),
    "plain",
    "plain sweep, uniform",
  ),
  "</svg>\n",
];
Deno.writeTextFileSync(
  new URL("../docs/growth.svg", import.meta.url),
  picture.join("\n"),
);
