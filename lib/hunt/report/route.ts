/** Shows a counterexample, and why its right answer is what it is. */
import { type Block, type Day, solve } from "../../mod.ts";
import { formatDay } from "../../route/notation.ts";
import { plural } from "../../text/wording.ts";
import type { Patients } from "../inputs.ts";
import { wrapped } from "./screen.ts";

/** Ways to show some cases and the route of one, from the longest to the shortest. */
export function routeViews(roads: readonly Patients[], at: number): string[][] {
  const { days, deaths, blocks } = solve(roads[at]);
  const subject = `An optimal route${
    roads.length > 1 ? ` for case ${at + 1}` : ""
  }`;
  const input = inputLines(roads);
  const route = [
    `${subject}, day by day, where C(k) cures town k:`,
    ...routeLines(days),
  ];
  const sum = [
    "The deaths on those days:",
    ...wrapped([
      ...joinedBy(" +", dailyDeaths(roads[at], days)),
      `= ${deaths}`,
    ]),
  ];
  const summary = `${subject} ${turnsIn(blocks)}. jebola plan shows each day.`;
  return [
    [...input, ...route, ...deaths > 0 ? sum : []],
    [...input, ...route],
    [...input, summary],
    [summary],
    [],
  ];
}

export function inputLines(roads: readonly Patients[]): string[] {
  return roads.flatMap((road, at) => [
    `The patients of each town${roads.length > 1 ? ` in case ${at + 1}` : ""}:`,
    ...wrapped(road.map(String)),
  ]);
}

export function routeLines(days: Iterable<Day>): string[] {
  return wrapped(joinedBy(";", [...days].map(formatDay)));
}

function joinedBy(mark: string, words: readonly (string | number)[]): string[] {
  return words.map((word, at) => word + (at < words.length - 1 ? mark : ""));
}

function dailyDeaths(patients: Patients, days: Iterable<Day>): number[] {
  let uncured = patients.reduce((sum, count) => sum + count, 0);
  return [...days].map((day) => {
    if (day.action === "cure") uncured -= patients[day.town - 1];
    return uncured;
  });
}

function turnsIn(blocks: readonly Block[]): string {
  if (blocks.length === 0) return "cures every town on arrival";
  const [{ start, turn }] = blocks;
  const times = blocks.length === 1
    ? "once,"
    : `${plural(blocks.length, "time")}, first`;
  return `turns back ${times} from town ${turn} to town ${start}`;
}
