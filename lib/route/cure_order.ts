/** Between a route, the order in which it cures the towns, and the days that each waits. */
import type { Day } from "./day.ts";

/** The shortest walk that cures the towns in this order. It may break the turning rule. */
export function routeThrough(order: readonly number[]): Day[] {
  const days: Day[] = [];
  let at = 1;
  for (const town of order) {
    while (at !== town) {
      const to = at + Math.sign(town - at);
      days.push({ action: "move", from: at, to });
      at = to;
    }
    days.push({ action: "cure", town });
  }
  return days;
}

/** In road order, the number of days before each town's cure. It has deaths on each. */
export function waitsOf(route: readonly Day[]): number[] {
  const waits: number[] = [];
  route.forEach((day, daysBefore) => {
    if (day.action === "cure") waits[day.town - 1] = daysBefore;
  });
  return waits;
}

/** The towns from the shortest wait to the longest. A tie may be broken either way. */
export function cureOrder(
  waits: readonly number[],
  onTie: "nearer first" | "farther first" = "nearer first",
): number[] {
  const towns = waits.map((_, at) => at + 1);
  if (onTie === "farther first") towns.reverse();
  return towns.sort((a, b) => waits[a - 1] - waits[b - 1]);
}
