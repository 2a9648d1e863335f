/** The picture of growth: time against N, on logarithmic axes. */
import { grouped, line, round, STYLE, text } from "../lib/report/drawing.ts";
import { type Curve, type Curves, SIZES } from "./growth.ts";
import { TWELVE } from "./inputs.ts";

const TIMES: number[] = [0.01, 0.1, 1, 10, 100, 1000, 10_000];

const CAPTION =
  "Milliseconds in process. Thin lines: jebola on each of the twelve shapes.";

const LINE_STYLES = `.path{stroke-width:2}.shape{stroke:#58a9ff;stroke-width:.6}
.usual{stroke:#2f86e0}.slow{stroke:#e8761c}`;

const x = (towns: number): number => 80 + 170 * Math.log10(towns / 1e3);
const y = (ms: number): number => 390 - 54 * Math.log10(ms / 0.01);

export function chart(solver: Curves, plainSweep: Curve): string {
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="760" height="450" role="img">',
    "<title>Time against the number of towns</title>",
    `<style>${STYLE}${LINE_STYLES}</style>`,
    '<rect class="page" x=".5" y=".5" width="759" height="449" rx="8"/>',
    text(24, 28, CAPTION),
    ...axes(),
    ...TWELVE.map((name) => path(solver.get(name)!, "shape")),
    labelledPath(solver.get("uniform")!, "usual", "jebola, uniform"),
    labelledPath(
      slowest([...solver.values()]),
      "slow",
      "jebola, slowest found",
    ),
    labelledPath(plainSweep, "plain", "plain sweep, uniform"),
    "</svg>\n",
  ].join("\n");
}

function* axes(): Generator<string, void> {
  for (const ms of TIMES) {
    yield line(x(1e3), y(ms), x(1e6), y(ms));
    yield text(x(1e3) - 10, y(ms) + 4, grouped(`${ms}`), "end");
  }
  for (const towns of SIZES) {
    yield line(x(towns), y(0.01), x(towns), y(10_000));
    yield text(x(towns), y(0.01) + 20, grouped(`${towns}`), "middle");
  }
  yield text(x(3e4), 434, "Towns", "middle");
}

/** At a million towns. */
function slowest(curves: readonly Curve[]): Curve {
  return curves.toSorted((a, b) => b.get(1e6)! - a.get(1e6)!)[0];
}

function path(curve: Curve, kind: string): string {
  const points = [...curve].map(([towns, ms]) =>
    `${round(x(towns))},${round(y(ms))}`
  );
  return `<polyline class="path ${kind}" points="${points.join(" ")}"/>`;
}

function labelledPath(curve: Curve, kind: string, label: string): string {
  const [towns, ms] = [...curve].at(-1)!;
  return path(curve, kind) + text(x(towns) + 8, y(ms) + 4, label);
}
