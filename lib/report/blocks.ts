/** Why the route wins: what each turn back saves. */
import type { Solution } from "../route/solve.ts";
import { summarise } from "./summary.ts";

const FIRST = "Deaths if he cures every town on arrival";
const LAST = "Fewest deaths";

/** The deaths with no turn back, a row for each block, and the answer. */
export function formatBlocks(
  patients: Uint32Array,
  solution: Solution,
): string[] {
  const { arrivalDays, cureDays, livesSaved } = summarise(patients, solution);
  const rows = solution.blocks.map(({ start, turn }) => {
    // The block's own towns gain or lose days, and all beyond it wait for him.
    let skips = 0;
    let saved = 0n;
    for (let town = start; town <= turn; town++) {
      const unhurried = arrivalDays[start - 1] + 2 * (town - start) + 1;
      saved += BigInt(patients[town - 1] * (unhurried - cureDays[town - 1]));
      if (cureDays[town - 1] > arrivalDays[town - 1] + 1) skips++;
    }
    const beyond = patients.subarray(turn).reduce((sum, n) => sum + n, 0);
    saved -= BigInt(2 * (turn - start)) * BigInt(beyond);
    return [`${start} to ${turn}`, `${turn}`, `${skips}`, `${saved}`];
  });

  const onArrival = `${solution.deaths + livesSaved}`;
  const lines = rows.length > 0
    ? aligned([["Towns", "Turns at", "Skips", "Lives saved"], ...rows])
    : [["No turn back saves a life.", ""]];
  const all = [[FIRST, onArrival], ...lines, [LAST, `${solution.deaths}`]];
  const width = Math.max(...all.map((parts) => parts.join("  ").length));
  return all.map(([label, figure]) =>
    `${label}${figure && figure.padStart(width - label.length)}\n`
  );
}

/** Lines up the first three cells of each row as one label, beside the fourth. */
function aligned(rows: string[][]): string[][] {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column].length));
  return rows.map(([towns, turn, skips, saved]) => [
    `  ${towns.padEnd(width(0))}  ${turn.padStart(width(1))}  ` +
    skips.padStart(width(2)),
    saved,
  ]);
}
