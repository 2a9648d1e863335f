import type { Solution } from "../route/solve.ts";
import { onArrival } from "../solver/road.ts";

/** The facts about a planned route that its reports share. */
export interface Summary {
  readonly days: number;
  /** The day on which town k is cured, at index k - 1. */
  readonly cureDays: Uint32Array;
  /** The day on which he first reaches town k, likewise. For town 1, day 0. */
  readonly arrivalDays: Uint32Array;
  /** Against curing every town on arrival. */
  readonly livesSaved: bigint;
}

export function summarise(patients: Uint32Array, solution: Solution): Summary {
  const cureDays = new Uint32Array(patients.length);
  const arrivalDays = new Uint32Array(patients.length);
  let days = 0;
  let farthest = 1;
  for (const day of solution.days) {
    days++;
    if (day.action === "cure") cureDays[day.town - 1] = days;
    else if (day.to > farthest) arrivalDays[farthest++] = days;
  }
  const livesSaved = onArrival(patients) - solution.deaths;
  return { days, cureDays, arrivalDays, livesSaved };
}
