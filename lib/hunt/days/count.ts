/** Finds out how a program came to a wrong answer, from its answers to nearby roads. */
import { type Day, minimumDeaths } from "../../mod.ts";
import { ignoring } from "../../program/errors.ts";
import { cureOrder, waitsOf } from "../../route/cure_order.ts";
import { Budget, BUDGETS, OutOfTime } from "../budgets.ts";
import { integersIn } from "../fault.ts";
import type { Patients } from "../inputs.ts";
import { type Counterexample, type Tester, wrongCaseOf } from "../tester.ts";
import {
  compare,
  type Comparison,
  miscountedTowns,
  optimalRoute,
} from "./compare.ts";
import { type AnswerTo, measureDays } from "./measure.ts";

export interface DayCount {
  /** On the counterexample's first wrong case. */
  readonly own: Comparison;
  /**
   * After a worse route: a road on which the optimal one wins by far, and the result
   * there. Unset if the program only takes a worse route there too.
   */
  readonly other?: {
    readonly road: Patients;
    readonly comparison: Comparison | "right";
  };
}

/** The table of a longer road would be too long to read. */
const MAX_TABLE_TOWNS = 20;

/** On the other road, the largest value, and the largest ratio from one cure to the next. */
const STEEP_MAX_PATIENTS = 1e6;
const STEEP_MAX_RATIO = 30;

/** Returns undefined if the program's answers fit no count of days. */
export async function countDays(
  tester: Tester,
  counterexample: Counterexample,
): Promise<DayCount | "out of time" | undefined> {
  const { roads, isErratic } = counterexample;
  const wrong = wrongCaseOf(counterexample);
  if (!wrong || isErratic || roads[wrong.at].length > MAX_TABLE_TOWNS) {
    return undefined;
  }

  const budget = new Budget(BUDGETS.countingDays);
  // Any other cases stay as they are, since the wrong answer may depend on them.
  const answerTo: AnswerTo = async (road) => {
    const input = roads.with(wrong.at, road);
    const { run, fault } = await tester.testOnce(
      input,
      "measuring its days",
      budget,
    );
    if (fault && fault.kind !== "wrong answer") return undefined;
    return integersIn(run.output)![wrong.at];
  };

  let own: Comparison | undefined;
  try {
    own = await comparisonOn(roads[wrong.at], wrong.printed, answerTo);
  } catch (error) {
    if (error instanceof OutOfTime) return "out of time";
    throw error;
  }
  if (own?.kind !== "worse route") return own && { own };
  const other = await tryWhereItWinsByFar(own.route, answerTo).catch(
    ignoring(OutOfTime),
  );
  return { own, other };
}

async function comparisonOn(
  road: Patients,
  printed: bigint,
  answerTo: AnswerTo,
): Promise<Comparison | undefined> {
  const measured = await measureDays(answerTo, road, printed);
  return measured && compare(measured);
}

/** Shows whether a program that missed a route overcharges it, or cannot take it. */
async function tryWhereItWinsByFar(
  route: readonly Day[],
  answerTo: AnswerTo,
): Promise<DayCount["other"]> {
  const road = steepRoad(route);
  if (miscountedTowns(waitsOf(route), optimalRoute(road)).length > 0) {
    return undefined;
  }
  const printed = await answerTo(road);
  if (printed === undefined) return undefined;
  if (printed === minimumDeaths(road)) return { road, comparison: "right" };
  const comparison = await comparisonOn(road, printed, answerTo);
  if (!comparison || comparison.kind === "worse route") return undefined;
  return { road, comparison };
}

/** A road on which each town that a route cures has many times the patients of the next. */
function steepRoad(route: readonly Day[]): Patients {
  const waits = waitsOf(route);
  const lastFirst = cureOrder(waits).reverse();
  const ratio = Math.min(
    STEEP_MAX_RATIO,
    Math.floor(STEEP_MAX_PATIENTS ** (1 / (waits.length - 1))),
  );
  return waits.map((_, at) => ratio ** lastFirst.indexOf(at + 1));
}
