/** The route as a picture: towns down the page, days across, bars beside. */
import type { Day } from "../route/day.ts";
import type { Block, Solution } from "../route/solve.ts";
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
  STYLE,
  text,
  ticks,
} from "./drawing.ts";
import { summarise, type Summary } from "./summary.ts";

const WIDTH = 900;
const HEIGHT = 540;
const TOP = 104;
const BOTTOM = 480;
const ROUTE = { left: 92, right: 640 };
const BARS = { left: 690, right: 830, top: TOP, bottom: BOTTOM };
const MAX_BANDS = 62; // six pixels each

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
      `${plural(livesSaved, "fewer death")} than by curing on arrival`,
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
    ...legend(towns / bands.length),
    ...axes(days, towns, x, y),
    path(solution.days, x, y),
    ...marks(bands, summary, x, y),
    ...shortTurns(solution.blocks, summary, x, y),
    ...bars(bands, BARS, y),
    "</svg>",
  ];
  yield lines.join("\n") + "\n";
}

function* legend(townsInBand: number): Generator<string, void> {
  yield dot(30, 82, 5, "cured") + text(42, 86, "cured on arrival");
  yield dot(190, 82, 4, "passed") + text(202, 86, "skipped");
  yield diamond(296, 82, 5, "skipped") + text(308, 86, "cured on the way back");
  if (townsInBand === 1) return;
  const towns = townsInBand < 2 ? "1 or 2" : `about ${Math.round(townsInBand)}`;
  yield text(
    WIDTH - 24,
    86,
    grouped(`A mark or bar stands for ${towns} towns`),
    "end",
  );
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
  for (const band of bands) {
    const skipped = band.skipped.town;
    const cured = band.cured.town;
    if (skipped) {
      const ring = Math.max(size * 0.8, 2.8);
      yield dot(x(arrivalDays[skipped - 1]), y(skipped), ring, "passed");
      yield diamond(x(cureDays[skipped - 1]), y(skipped), size, "skipped");
    }
    if (cured) yield dot(x(cureDays[cured - 1]), y(cured), size, "cured");
  }
}

/** Spells out the blocks that are too short to be seen. */
function* shortTurns(
  blocks: readonly Block[],
  { cureDays }: Summary,
  x: Scale,
  y: Scale,
): Generator<string, void> {
  const short = blocks.filter(({ start, turn }) => y(turn) - y(start) < 5);
  if (short.length === 0) return;
  const first = short[0].start;
  const last = short.at(-1)!.turn;
  const turns = plural(short.length, "short turn");
  const label = `${turns} back in towns ${first} to ${last}`;
  const left = x(cureDays[first - 1]);
  const top = y(first);
  yield left > WIDTH / 2
    ? text(left - 40, top, grouped(`${label} →`), "end")
    : text(left + 40, top + 4, grouped(`← ${label}`));
}
