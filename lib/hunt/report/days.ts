/**
 * Shows the days that a program counts for each town, beside those of a route. That
 * is "this route" if the program takes it, and otherwise "the optimal route".
 */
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
import { paragraphs, prose, table } from "./screen.ts";

/** The count is for case `at` of the roads. */
export function explainDays(
  { own, other }: DayCount,
  roads: readonly Patients[],
  at: number,
): string[] {
  const hasCases = roads.length > 1;
  const subject = hasCases ? `For case ${at + 1} its answers` : "Its answers";
  const input = inputLines(roads);

  // If it is another road that shows the mistake, that road gets the table.
  const there = other?.comparison;
  if (there && there !== "right") {
    return paragraphs(
      [...input, ...prose(subject, worseRoute(own))],
      onOtherRoad(there),
    );
  }
  // The table shows one case, but the others may be why it is wrong.
  return paragraphs(
    [...hasCases ? input : [], ...withTable(subject, own)],
    belowTable({ own, other }),
  );
}

function onOtherRoad(comparison: Comparison): string[] {
  const { road, printed } = comparison;
  return withTable(
    "The rest is about another road, on which the optimal route wins by far. " +
      `There the program printed ${printed}, ` +
      `and the right answer is ${minimumDeaths(road)}. Its answers there`,
    comparison,
  );
}

function belowTable({ own, other }: DayCount): string[] {
  if (other) {
    return prose(
      `On another road, ${
        other.road.join(" ")
      }, the optimal route wins by far.`,
      "There the program is right.",
    );
  }
  if (own.kind !== "breaks the rule") return [];
  return ["The optimal route:", ...routeLines(optimalRoute(own.road))];
}

function withTable(subject: string, comparison: Comparison): string[] {
  const { kind, road, days, route, constant } = comparison;
  const isOptimal = kind === "worse route" || kind === "no route";
  const name = isOptimal ? "the optimal route" : "this route";
  const alsoAdds = constant !== 0n && kind !== "adds a constant";
  return [
    ...prose(subject, finding(comparison)),
    ...routeLines(route),
    "",
    ...table({
      "Town": road.map((_, at) => at + 1),
      "Patients": road,
      "Days, by your program": days,
      [`Days, by ${name}`]: waitsOf(route),
    }),
    ...alsoAdds ? [`It also ${addition(constant)}.`] : [],
  ];
}

/** The words that follow "Its answers", and lead up to the route. */
function finding(comparison: Comparison): string {
  switch (comparison.kind) {
    case "miscounts":
      return miscount(comparison);
    case "breaks the rule":
      return brokenRule(comparison);
    case "adds a constant":
      return `fit this route, but it ${addition(comparison.constant)}:`;
    case "worse route":
      // The runs cannot tell whether the program tries the optimal route.
      return `${
        worseRoute(comparison)
      } It misses or overcharges the optimal route:`;
    case "no route":
      return "fit the days below, which no legal route has. The optimal route is:";
  }
}

function miscount({ days, route }: Comparison): string {
  const [town, ...others] = miscountedTowns(days, route);
  const counted = plural(days[town - 1], "day");
  const more = others.length > 0
    ? `, and miscounts ${plural(others.length, "other town")}`
    : "";
  return `fit this route, but it counts ${counted} of deaths for town ${town}, ` +
    `not ${waitsOf(route)[town - 1]}${more}:`;
}

function brokenRule({ road, route }: Comparison): string {
  const verdict = replay(road, route);
  if (verdict.legal) throw new Error("Cannot explain a legal route as illegal");
  return "fit this route, which breaks the turning rule. " +
    `On day ${verdict.day} the doctor moves away from town ${verdict.town}, ` +
    "after a step back towards it:";
}

function worseRoute({ days }: Comparison): string {
  const order = cureOrder(days).join(", ");
  return `fit a legal but worse route, which cures the towns in the order ${order}.`;
}

function addition(constant: bigint): string {
  return constant > 0n
    ? `adds a constant ${constant}`
    : `subtracts a constant ${-constant}`;
}
