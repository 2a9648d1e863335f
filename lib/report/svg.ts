/** The route as a picture: towns down the page, days across, bars beside. */
import type { Day } from "../route/day.ts";
import type { Solution } from "../route/solve.ts";
import { plural } from "../text/wording.ts";
import { type Band, toBands } from "./bands.ts";
import { bars } from "./bars.ts";
import {
  diamond,
  dot,
  grouped,
  line,
  round,
  type Scale,
  text,
  ticks,
} from "./drawing.ts";
import { summarise, type Summary } from "./summary.ts";

const WIDTH = 900;
const HEIGHT = 540;
const TOP = 104;
const BOTTOM = 480;
const ROUTE = { left: 92, right: 660 };
const BARS = { left: 690, right: 830, top: TOP, bottom: BOTTOM };
const MAX_BANDS = 62; // six pixels each

// The picture brings its own background, so it reads on a page of any colour.
const STYLE = `
text{font:13px system-ui,"DejaVu Sans",sans-serif;fill:#3d4451}
.title{font-size:20px;font-weight:600;fill:#14181f}
.middle{text-anchor:middle}.end{text-anchor:end}
.page{fill:#fff;stroke:#d5d9e0}.grid{stroke:#e6e9ee}
.path{fill:none;stroke:#7c8594;stroke-width:1.5;stroke-linejoin:round}
.cured{fill:#0b6bcb}.skipped{fill:#d9600a}
.passed{fill:#fff;stroke:#d9600a;stroke-width:1.3}
@media(prefers-color-scheme:dark){
text{fill:#c3cad5}.title{fill:#f2f4f8}
.page{fill:#151a22;stroke:#39414e}.grid{stroke:#29303b}.path{stroke:#939dad}
.cured{fill:#58a9ff}.skipped{fill:#ff9a47}.passed{fill:#151a22;stroke:#ff9a47}}
`;

/** One self-contained picture, whose size does not grow with the road. */
export function* formatSvg(
  patients: Uint32Array,
  solution: Solution,
): Generator<string, void> {
  const summary = summarise(patients, solution);
  const { days, livesSaved } = summary;
  const towns = patients.length;
  const bands = toBands(patients, summary, MAX_BANDS);
  const x: Scale = (day) =>
    ROUTE.left + (ROUTE.right - ROUTE.left) * day / days;
  const y: Scale = (town) => TOP + (BOTTOM - TOP) * (town - 0.5) / towns;
  const title = grouped(plural(solution.deaths, "death"));
  const facts = grouped(
    `${plural(towns, "town")} · ${plural(days, "day")} · ` +
      `${plural(solution.blocks.length, "turn")} back · ` +
      `${livesSaved} fewer than by curing on arrival`,
  );
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" ` +
    `height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img">`,
    `<title>The doctor's route: ${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="page" x=".5" y=".5" width="${WIDTH - 1}" ` +
    `height="${HEIGHT - 1}" rx="8"/>`,
    text(24, 36, title, "title"),
    text(24, 58, facts),
    ...legend(),
    ...axes(days, towns, x, y),
    path(solution.days, x, y),
    ...marks(bands, summary, x, y),
    ...bars(bands, BARS, y),
    "</svg>",
  ];
  yield lines.join("\n") + "\n";
}

function* legend(): Generator<string, void> {
  yield dot(30, 82, 5, "cured") + text(42, 86, "cured on arrival");
  yield dot(190, 82, 4, "passed") + text(202, 86, "skipped");
  yield diamond(296, 82, 5, "skipped") + text(308, 86, "cured on the way back");
}

function* axes(
  days: number,
  towns: number,
  x: Scale,
  y: Scale,
): Generator<string, void> {
  for (const day of [0, ...ticks(days, days < 1e4 ? 10 : 5)]) {
    yield line(x(day), TOP, x(day), BOTTOM);
    yield text(x(day), BOTTOM + 20, grouped(`${day}`), "middle");
  }
  for (const town of new Set([1, ...ticks(towns, 12)])) {
    yield line(ROUTE.left, y(town), ROUTE.right, y(town));
    yield text(ROUTE.left - 10, y(town) + 4, grouped(`${town}`), "end");
  }
  yield text((ROUTE.left + ROUTE.right) / 2, BOTTOM + 44, "Day", "middle");
  yield `<g transform="translate(20 ${(TOP + BOTTOM) / 2}) rotate(-90)">` +
    `${text(0, 0, "Town", "middle")}</g>`;
}

/** The doctor's place after each day: every turn, else a point a pixel. */
function path(days: Iterable<Day>, x: Scale, y: Scale): string {
  const points: string[] = [];
  let elapsed = 0;
  let town = 1;
  let heading = 1;
  let drawn = -Infinity;
  const draw = (): void => {
    drawn = x(elapsed);
    points.push(`${round(drawn)},${round(y(town))}`);
  };
  for (const day of days) {
    const turns = day.action === "move" && day.to - day.from !== heading;
    if (turns || x(elapsed) - drawn >= 1) draw();
    if (turns) heading = -heading;
    if (day.action === "move") town = day.to;
    elapsed++;
  }
  draw();
  return `<polyline class="path" points="${points.join(" ")}"/>`;
}

/** A mark for one town of each kind in a band. */
function* marks(
  bands: Band[],
  { arrivalDays, cureDays }: Summary,
  x: Scale,
  y: Scale,
): Generator<string, void> {
  const size = Math.min(6, 180 / bands.length);
  for (const { cured: { town: cured }, skipped: { town: skipped } } of bands) {
    if (skipped) {
      const ring = Math.max(size * 0.8, 2.8);
      yield dot(x(arrivalDays[skipped - 1]), y(skipped), ring, "passed");
      yield diamond(x(cureDays[skipped - 1]), y(skipped), size, "skipped");
    }
    if (cured) yield dot(x(cureDays[cured - 1]), y(cured), size, "cured");
  }
}
