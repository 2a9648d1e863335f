/** Draws docs/growth.svg: time against N, on logarithmic axes. */
import { minimumDeaths } from "../lib/mod.ts";
import { grouped, line, round, STYLE, text } from "../lib/report/drawing.ts";
import { SHAPES } from "../lib/testdata/shapes.ts";
import { road } from "./inputs.ts";
import { plainSweep } from "./plain_sweep.ts";
import { inTurns } from "./stopwatch.ts";

const SIZES: number[] = [1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6];
const TIMES: number[] = [0.01, 0.1, 1, 10, 100, 1000, 10_000];

const x = (towns: number): number => 80 + 170 * Math.log10(towns / 1e3);
const y = (ms: number): number => 390 - 54 * Math.log10(ms / 0.01);

/** A line through the median of a few runs at each size, and its label. */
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
    return [x(towns), y(inTurns(runs, () => solver(patients))[0])].map(round);
  });
  const [right, height] = points.at(-1)!;
  return `<polyline class="path ${kind}" points="${points.join(" ")}"/>` +
    (label ? text(right + 8, height + 4, label) : "");
}

const picture: string[] = [
  '<svg xmlns="http://www.w3.org/2000/svg" width="760" height="450" role="img">',
  "<title>Time against the number of towns</title>",
  `<style>${STYLE}.path{stroke-width:2}.shape{stroke:#58a9ff;stroke-width:.6}
.usual{stroke:#2f86e0}.slow{stroke:#e8761c}</style>`,
  '<rect class="page" x=".5" y=".5" width="759" height="449" rx="8"/>',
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
    "crowded-zone",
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
