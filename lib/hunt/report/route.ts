/** Shows a counterexample, and why its right answer is what it is. */
import { type Day, solve } from "../../mod.ts";
import { formatDay } from "../../route/notation.ts";
import { plural } from "../../text/wording.ts";
import type { Patients } from "../inputs.ts";
import { INDENT, prose, unbroken, wrapped } from "./screen.ts";

/** The patients are listed only for an input of up to this many towns in all. */
const MAX_LISTED_TOWNS = 60;

/** A route of more days gets one line, in place of its moves. */
const MAX_LISTED_DAYS = 30;

/** The deaths are added up day by day only for a route as short as this. */
const MAX_SUMMED_DAYS = 12;

/** Shows some cases, and the optimal route of case `at`. */
export function explainRoute(roads: readonly Patients[], at: number): string[] {
  const solution = solve(roads[at]);
  const days = [...solution.days];
  const subject = roads.length > 1
    ? `The optimal route for case ${at + 1}`
    : "The optimal route";
  const input = inputLines(roads);
  if (days.length > MAX_LISTED_DAYS) {
    const more = `${unbroken("jebola plan")} shows each day.`;
    return [...input, ...prose(`${subject} ${turnsIn(days)}.`, more)];
  }

  const listed = [
    ...input,
    `${subject}, day by day, where C(k) cures town k:`,
    ...routeLines(days),
  ];
  if (days.length > MAX_SUMMED_DAYS || solution.deaths === 0n) return listed;
  const terms = joinedBy(" +", dailyDeaths(roads[at], days));
  const sum = wrapped([...terms, `= ${solution.deaths}`]);
  return [...listed, "The deaths on those days:", ...sum];
}

export function inputLines(roads: readonly Patients[]): string[] {
  if (roads.flat().length > MAX_LISTED_TOWNS) return [];
  return roads.flatMap((road, at) => [
    `The patients of each town${roads.length > 1 ? ` in case ${at + 1}` : ""}:`,
    ...wrapped(road.map(String)),
  ]);
}

/** A route's moves, or for a long one, its turns. */
export function routeLines(days: readonly Day[]): string[] {
  if (days.length > MAX_LISTED_DAYS) return [`${INDENT}It ${turnsIn(days)}.`];
  return wrapped(joinedBy(";", days.map(formatDay)));
}

function joinedBy(mark: string, words: readonly (string | number)[]): string[] {
  return words.map((word, at) => word + (at < words.length - 1 ? mark : ""));
}

function dailyDeaths(patients: Patients, days: readonly Day[]): number[] {
  let uncured = patients.reduce((sum, count) => sum + count, 0);
  return days.map((day) => {
    if (day.action === "cure") uncured -= patients[day.town - 1];
    return uncured;
  });
}

function turnsIn(days: readonly Day[]): string {
  const walks = walksBack(days);
  if (walks.length === 0) return "cures every town on arrival";
  const [{ from, to }] = walks;
  const times = walks.length === 1
    ? "once,"
    : `${plural(walks.length, "time")}, first`;
  return `turns back ${times} from town ${from} to town ${to}`;
}

/** Each run of moves towards town 1. */
function walksBack(days: readonly Day[]): { from: number; to: number }[] {
  const walks: { from: number; to: number }[] = [];
  let wasGoingBack = false;
  for (const day of days) {
    if (day.action !== "move") continue;
    const isGoingBack = day.to < day.from;
    if (isGoingBack && wasGoingBack) walks.at(-1)!.to = day.to;
    else if (isGoingBack) walks.push({ from: day.from, to: day.to });
    wasGoingBack = isGoingBack;
  }
  return walks;
}
