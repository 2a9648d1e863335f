/** Shows the days that a program counts for each town, beside those of a route. */
import { minimumDeaths, replay } from "../../mod.ts";
import { cureOrder, waitsOf } from "../../route/cure_order.ts";
import { plural } from "../../text/wording.ts";
import {
  type Comparison,
  miscountedTowns,
  optimalRoute,
} from "../days/compare.ts";
import type { DayCount } from "../days/count.ts";
import type { Patients } from "../inputs.ts";
import { inputLines, routeLines } from "./route.ts";
import { paragraphs, table } from "./screen.ts";

/** Ways to show the count for case `at` of some roads, from the longest to the shortest. */
export function dayViews(
  { own, other }: DayCount,
  roads: readonly Patients[],
  at: number,
): string[][] {
  const hasCases = roads.length > 1;
  const subject = hasCases ? `For case ${at + 1} its answers` : "Its answers";
  const input = inputLines(roads);

  if (other && other.comparison !== "right") {
    const { road, printed } = other.comparison;
    const right = minimumDeaths(road);
    const view = [
      `${subject} ${worseRoute(own)}`,
      "The table below is of another road, on which the optimal order wins by far.",
      `There the program printed ${printed}, and the right answer is ${right}.`,
      ...withTable("Its answers", other.comparison),
    ];
    return [[...input, ...view], view];
  }

  const shortest = withTable(subject, own);
  // The table shows one case, but the others may be why it is wrong.
  const view = hasCases ? [...input, ...shortest] : shortest;
  return [paragraphs(view, belowTable({ own, other })), view, shortest];
}

function belowTable({ own, other }: DayCount): string[] {
  if (other) {
    const road = other.road.join(" ");
    return [`On the road ${road}, where that route wins by far, it is right.`];
  }
  if (own.kind !== "breaks the rule") return [];
  return ["An optimal legal route:", ...routeLines(optimalRoute(own.road))];
}

function withTable(subject: string, comparison: Comparison): string[] {
  const { road, days, route, constant } = comparison;
  const [first, ...rest] = findings(comparison);
  const alsoAdds = constant !== 0n && comparison.kind !== "adds a constant";
  return [
    `${subject} ${first}`,
    ...rest,
    ...routeLines(route),
    "",
    ...table({
      "Town": road.map((_, at) => at + 1),
      "Patients": road,
      "Days, by your program": days,
      "Days, by that route": waitsOf(route),
    }),
    ...alsoAdds ? [`It also ${addition(constant)}.`] : [],
  ];
}

/** Lines that follow "Its answers", and lead up to the route. */
function findings(comparison: Comparison): string[] {
  switch (comparison.kind) {
    case "miscounts":
      return miscount(comparison);
    case "breaks the rule":
      return brokenRule(comparison);
    case "adds a constant":
      return [
        `fit the route below, counted rightly, but it ${
          addition(comparison.constant)
        }.`,
      ];
    case "worse route":
      return [
        worseRoute(comparison),
        "It counts that route rightly, but misses this better one:",
      ];
    case "no route":
      return [
        "fit the days below, which no legal route has. An optimal route is:",
      ];
  }
}

function miscount({ days, route }: Comparison): string[] {
  const [town, ...others] = miscountedTowns(days, route);
  return [
    `fit the route below, but it counts ${
      plural(days[town - 1], "day")
    } of deaths ` +
    `for town ${town}, not ${waitsOf(route)[town - 1]}.`,
    ...others.length > 0
      ? [`It also miscounts ${plural(others.length, "other town")}.`]
      : [],
  ];
}

function brokenRule({ road, route }: Comparison): string[] {
  const verdict = replay(road, route);
  if (verdict.legal) throw new Error("Cannot explain a legal route as illegal");
  return [
    "fit the route below, counted rightly. But it breaks the turning rule:",
    `on day ${verdict.day} the doctor moves away from town ${verdict.town}, after a step back towards it.`,
  ];
}

function worseRoute({ days }: Comparison): string {
  return `fit a legal but worse route, which cures in the order ${
    cureOrder(days).join(", ")
  }.`;
}

function addition(constant: bigint): string {
  return constant > 0n
    ? `adds a constant ${constant}`
    : `subtracts a constant ${-constant}`;
}
