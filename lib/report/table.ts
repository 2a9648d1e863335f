import { formatDay } from "../route/notation.ts";
import type { Solution } from "../route/solve.ts";
import { summarise } from "./summary.ts";

/** A row for each day, with its deaths and the running total, then a summary. */
export function* formatTable(
  patients: Uint32Array,
  solution: Solution,
): Generator<string, void> {
  const { days, livesSaved } = summarise(patients, solution);
  let uncured = patients.reduce((sum, count) => sum + count, 0); // under 2^53
  const width = (title: string, widest: number | bigint | string): number =>
    Math.max(title.length, `${widest}`.length);
  const dayWidth = width("Day", days);
  const actionWidth = width(
    "Action",
    `${patients.length} -> ${patients.length}`,
  );
  const deathsWidth = width("Deaths", uncured);
  const totalWidth = width("Total", solution.deaths);
  const row = (
    day: string,
    action: string,
    deaths: string,
    total: string,
  ): string =>
    `${day.padStart(dayWidth)}  ${action.padEnd(actionWidth)}  ` +
    `${deaths.padStart(deathsWidth)}  ${total.padStart(totalWidth)}\n`;

  yield row("Day", "Action", "Deaths", "Total");
  let elapsed = 0;
  let total = 0n;
  for (const day of solution.days) {
    if (day.action === "cure") uncured -= patients[day.town - 1];
    const deaths = BigInt(uncured);
    total += deaths;
    yield row(`${++elapsed}`, formatDay(day), `${deaths}`, `${total}`);
  }
  yield `
Days:         ${days}
Turns back:   ${solution.blocks.length}
Deaths:       ${solution.deaths}
Lives saved:  ${livesSaved}, against curing every town on arrival
`;
}
