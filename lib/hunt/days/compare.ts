/** Compares the days that a program counts with those of a real route. */
import { type Day, replay, solve } from "../../mod.ts";
import { cureOrder, routeThrough, waitsOf } from "../../route/cure_order.ts";
import type { Patients } from "../inputs.ts";
import type { Measurement } from "./measure.ts";

export interface Comparison extends Measurement {
  /**
   * - "miscounts": a legal route has the program's order of cures, but other days.
   * - "breaks the rule": the days are exactly those of an illegal route.
   * - "adds a constant": they are those of a legal route, and the constant is not 0.
   * - "worse route": they are those of a legal route, which is not optimal.
   * - "no route": no legal route has that order of cures, or nearly so many days.
   */
  readonly kind:
    | "miscounts"
    | "breaks the rule"
    | "adds a constant"
    | "worse route"
    | "no route";
  /** For the first three kinds, that route. For the last two, an optimal one. */
  readonly route: readonly Day[];
}

/** A count of over this many times the length of a route is no miscount of that route. */
const MAX_MISCOUNT = 2;

/** The program's answer must be wrong. */
export function compare(measured: Measurement): Comparison {
  const { road, days, constant } = measured;
  const isLegal = (route: readonly Day[]): boolean => replay(road, route).legal;
  const differences = (route: readonly Day[]): number =>
    miscountedTowns(days, route).length;

  const routes = [
    cureOrder(days, "nearer first"),
    cureOrder(days, "farther first"),
  ]
    .map(routeThrough)
    .sort((a, b) => differences(a) - differences(b));
  const [closest] = routes;
  if (differences(closest) > 0) {
    const hasOrder = days.length === 1 || new Set(days).size > 1;
    const isNear = Math.max(...days) <= MAX_MISCOUNT * closest.length;
    const legal = hasOrder && isNear && routes.find(isLegal);
    return legal
      ? { ...measured, kind: "miscounts", route: legal }
      : { ...measured, kind: "no route", route: optimalRoute(road) };
  }
  if (!isLegal(closest)) {
    return { ...measured, kind: "breaks the rule", route: closest };
  }
  if (constant !== 0n) {
    return { ...measured, kind: "adds a constant", route: closest };
  }
  return { ...measured, kind: "worse route", route: optimalRoute(road) };
}

/** The towns that wait some other number of days under the route. */
export function miscountedTowns(
  days: readonly number[],
  route: readonly Day[],
): number[] {
  return waitsOf(route).flatMap((wait, at) =>
    wait === days[at] ? [] : [at + 1]
  );
}

export function optimalRoute(road: Patients): Day[] {
  return [...solve(road).days];
}
