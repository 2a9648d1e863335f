/**
 * Measures how many days of deaths a program counts for each town.
 *
 * A route costs the sum of each town's patients times the days that it waits. So as
 * long as a program keeps to one route, one more patient in town k raises its answer
 * by the days that it counts for town k.
 */
import { MAX_PATIENTS } from "../../limits.ts";
import { cureOrder } from "../../route/cure_order.ts";
import { lehmer } from "../../testdata/random.ts";
import { generate, SHAPES } from "../../testdata/shapes.ts";
import type { Patients } from "../inputs.ts";

/** Runs the program on a road. Returns undefined if it gives no integer. */
export type AnswerTo = (road: Patients) => Promise<bigint | undefined>;

/** On `road` the program printed the sum of patients times `days`, plus `constant`. */
export interface Measurement {
  readonly road: Patients;
  readonly printed: bigint;
  readonly days: readonly number[];
  readonly constant: bigint;
}

/** On a road that is scaled up, one more patient seldom changes the program's route. */
const SCALE = 1000;

/** A shrunk road often lies on a tie between two routes. Noise up to this picks one. */
const NOISE = SCALE / 50;
const NOISE_SEEDS: readonly number[] = [1, 2];

/** The patients that are added to a town in order to check a measurement. */
const CHECK_STEP = 2;

/** Returns undefined unless the days explain `printed`, and predict one more answer. */
export async function measureDays(
  answerTo: AnswerTo,
  road: Patients,
  printed: bigint,
): Promise<Measurement | undefined> {
  // The road itself comes last, for a program that acts otherwise on large values.
  for (const base of [...scaledUp(road), road]) {
    if (base.some((count) => count + CHECK_STEP > MAX_PATIENTS)) continue;
    const atBase = base === road ? printed : await answerTo(base);
    if (atBase === undefined) continue;
    const days = await increasesAt(base, atBase);
    if (!days) continue;

    const constant = atBase - costOf(base, days);
    // On the road itself, some constant always fits, so it would prove nothing.
    if (base === road && constant !== 0n) continue;
    if (costOf(road, days) + constant !== printed) continue;
    const check = checkRoad(base, days, base !== road);
    if (await answerTo(check) !== costOf(check, days) + constant) continue;
    return { road, printed, days, constant };
  }

  async function increasesAt(
    base: Patients,
    atBase: bigint,
  ): Promise<number[] | undefined> {
    const increases: number[] = [];
    for (const [at, count] of base.entries()) {
      const answer = await answerTo(base.with(at, count + 1));
      if (answer === undefined) return undefined;
      increases.push(Number(answer - atBase));
    }
    return increases.every(Number.isSafeInteger) ? increases : undefined;
  }
}

/** The road scaled up, as far as the limits allow: first exactly, and then with noise. */
function scaledUp(road: Patients): Patients[] {
  const room = MAX_PATIENTS - NOISE - CHECK_STEP;
  const scale = Math.min(SCALE, Math.floor(room / Math.max(...road)));
  if (scale < 2) return [];
  const exact = road.map((count) => count * scale);
  const noisy = NOISE_SEEDS.map((seed) => {
    const noise = generate(SHAPES.uniform, road.length, lehmer(seed), NOISE);
    return exact.map((count, at) => count + noise[at]);
  });
  return [exact, ...noisy];
}

/** With small values, only more patients in the first town cured are likely to keep the route. */
function checkRoad(
  base: Patients,
  days: readonly number[],
  isScaled: boolean,
): Patients {
  const [first] = cureOrder(days);
  return base.map((count, at) =>
    isScaled || at + 1 === first ? count + CHECK_STEP : count
  );
}

function costOf(road: Patients, days: readonly number[]): bigint {
  return road.reduce(
    (sum, count, at) => sum + BigInt(count) * BigInt(days[at]),
    0n,
  );
}
