/** Why the route wins: what each turn back saves. */
import type { Block, Solution } from "../route/solve.ts";
import { summarise, type Summary } from "./summary.ts";

const FIRST = "Deaths if he cures every town on arrival";
const LAST = "Fewest deaths";

interface Row {
  readonly towns: string;
  readonly turn: string;
  readonly skips: string;
  readonly saved: string;
}

const TITLES: Row = {
  towns: "Towns",
  turn: "Turns at",
  skips: "Skips",
  saved: "Lives saved",
};

/** A label at the left, and a figure at the right. */
interface Line {
  readonly label: string;
  readonly figure: string;
}

/** The deaths with no turn back, a row for each block, and the answer. */
export function formatBlocks(
  patients: Uint32Array,
  solution: Solution,
): string[] {
  const summary = summarise(patients, solution);
  const rows = solution.blocks.map((block) => rowOf(block, patients, summary));
  const middle = rows.length > 0
    ? aligned([TITLES, ...rows])
    : [{ label: "No turn back saves a life.", figure: "" }];
  return justified([
    { label: FIRST, figure: `${solution.deaths + summary.livesSaved}` },
    ...middle,
    { label: LAST, figure: `${solution.deaths}` },
  ]);
}

/** The block's own towns gain or lose days, and all beyond it wait for him. */
function rowOf(
  { start, turn }: Block,
  patients: Uint32Array,
  { arrivalDays, cureDays }: Summary,
): Row {
  let skips = 0;
  let saved = 0n;
  for (let town = start; town <= turn; town++) {
    const unhurried = arrivalDays[start - 1] + 2 * (town - start) + 1;
    saved += BigInt(patients[town - 1] * (unhurried - cureDays[town - 1]));
    if (cureDays[town - 1] > arrivalDays[town - 1] + 1) skips++;
  }
  const beyond = patients.subarray(turn).reduce((sum, count) => sum + count, 0);
  saved -= BigInt(2 * (turn - start)) * BigInt(beyond);
  return {
    towns: `${start} to ${turn}`,
    turn: `${turn}`,
    skips: `${skips}`,
    saved: `${saved}`,
  };
}

/** Lines up the first three cells of each row as its label. */
function aligned(rows: readonly Row[]): Line[] {
  const width = (column: keyof Row): number =>
    Math.max(...rows.map((row) => row[column].length));
  return rows.map(({ towns, turn, skips, saved }) => {
    const cells = [
      towns.padEnd(width("towns")),
      turn.padStart(width("turn")),
      skips.padStart(width("skips")),
    ];
    return { label: `  ${cells.join("  ")}`, figure: saved };
  });
}

/** Ends all the figures in one column. */
function justified(lines: readonly Line[]): string[] {
  const width = Math.max(
    ...lines.map(({ label, figure }) => `${label}  ${figure}`.length),
  );
  return lines.map(({ label, figure }) => {
    const right = figure ? figure.padStart(width - label.length) : "";
    return `${label}${right}\n`;
  });
}
