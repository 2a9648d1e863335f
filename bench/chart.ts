/** The picture of growth: time against N, on logarithmic axes. */
import { grouped, line, round, STYLE, text } from "../lib/report/drawing.ts";
import { SIZES } from "./inputs.ts";

/** Milliseconds, by the number of towns. */
type Curve = (readonly [towns: number, ms: number])[];

const TIMES: number[] = [0.1, 1, 10, 100, 1000];

/** The style of each curve, by the title that growth_bench.ts gives it. */
const CURVES: Readonly<Record<string, string>> = {
  "jebola, random road": "usual",
  "jebola, slowest known road": "slow",
  "plain sweep, random road": "plain",
};

const LINE_STYLES =
  ".path{stroke-width:2}.usual{stroke:#2f86e0}.slow{stroke:#e8761c}";

const x = (towns: number): number => 80 + 190 * Math.log10(towns / SIZES[0]);
const y = (ms: number): number => 390 - 80 * Math.log10(ms / TIMES[0]);

/** `times` has the rows of `deno bench`. */
export function chart(times: ReadonlyMap<string, number>): string {
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="760" height="450" role="img">',
    "<title>Time against the number of towns</title>",
    `<style>${STYLE}${LINE_STYLES}</style>`,
    '<rect class="page" x=".5" y=".5" width="759" height="449" rx="8"/>',
    text(24, 28, "Milliseconds in process"),
    ...axes(),
    ...Object.keys(CURVES).map((title) =>
      labelledPath(curveOf(title, times), title)
    ),
    "</svg>\n",
  ].join("\n");
}

function* axes(): Generator<string, void> {
  for (const ms of TIMES) {
    yield line(x(SIZES[0]), y(ms), x(1e6), y(ms));
    yield text(x(SIZES[0]) - 10, y(ms) + 4, grouped(`${ms}`), "end");
  }
  for (const towns of SIZES) {
    yield line(x(towns), y(TIMES[0]), x(towns), y(TIMES.at(-1)!));
    yield text(x(towns), y(TIMES[0]) + 20, grouped(`${towns}`), "middle");
  }
  yield text(x(5e4), 434, "Towns", "middle");
}

function curveOf(title: string, times: ReadonlyMap<string, number>): Curve {
  return SIZES.flatMap((towns) => {
    const ms = times.get(`growth: ${title}, ${towns} towns`);
    return ms === undefined ? [] : [[towns, ms] as const];
  });
}

function labelledPath(curve: Curve, title: string): string {
  const points = curve.map(([towns, ms]) =>
    `${round(x(towns))},${round(y(ms))}`
  );
  const [towns, ms] = curve.at(-1)!;
  return `<polyline class="path ${CURVES[title]}" points="${
    points.join(" ")
  }"/>` +
    text(x(towns) + 8, y(ms) + 4, title);
}
