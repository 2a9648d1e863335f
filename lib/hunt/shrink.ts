/** Makes a counterexample smaller, for as long as the program fails in the same way. */
import { Interrupted } from "../program/errors.ts";
import { plural } from "../text/wording.ts";
import { type Budget, OutOfTime } from "./budgets.ts";
import { areAlike } from "./fault.ts";
import {
  mixedInputs,
  type Patients,
  type TestInput,
  townsIn,
} from "./inputs.ts";
import { shrinkRoad } from "./shrink_road.ts";
import {
  asCounterexample,
  type Counterexample,
  type Tester,
} from "./tester.ts";

export interface Shrunk {
  readonly counterexample: Counterexample;
  /** If this is unset, no case or town can go, and no value can fall by 1. */
  readonly stoppedBy?: "budget" | "interrupt";
}

/** For a counterexample with more towns than the first, we look for one within the second. */
const LONG_TOWNS = 60;
const SHORT_TOWNS = 20;

export async function shrink(
  tester: Tester,
  found: Counterexample,
  budget: Budget,
): Promise<Shrunk> {
  let smallest = found;
  try {
    if (townsIn(smallest) > LONG_TOWNS) await tryShortInputs();
    let before: Counterexample;
    do {
      before = smallest;
      await dropCases();
      for (let at = smallest.roads.length - 1; at >= 0; at--) {
        await shrinkCase(at);
      }
      // One smaller case may let another shrink further.
    } while (before.roads.length > 1 && smallest !== before);
    return { counterexample: smallest };
  } catch (error) {
    if (error instanceof OutOfTime) {
      return { counterexample: smallest, stoppedBy: "budget" };
    }
    if (error instanceof Interrupted) {
      return { counterexample: smallest, stoppedBy: "interrupt" };
    }
    throw error;
  }

  /** Keeps these roads if the program fails them in the same way, and says whether it did. */
  async function keepIfFailing(
    roads: readonly Patients[],
    origin: TestInput = smallest.origin,
  ): Promise<boolean> {
    const status = `shrinking an input of ${plural(townsIn(smallest), "town")}`;
    const tested = await tester.test({ ...origin, roads }, status, budget);
    const smaller = asCounterexample(tested, origin);
    if (!smaller || !areAlike(smaller.fault, smallest.fault)) return false;
    smallest = smaller;
    return true;
  }

  /** A short input shrinks sooner, and further. */
  async function tryShortInputs(): Promise<void> {
    for (const input of mixedInputs(tester.rules.multi)) {
      if (townsIn(input) > SHORT_TOWNS) return;
      if (await keepIfFailing(input.roads, input)) return;
    }
  }

  async function dropCases(): Promise<void> {
    let at = 0;
    while (at < smallest.roads.length && smallest.roads.length > 1) {
      if (!await keepIfFailing(smallest.roads.toSpliced(at, 1))) at++;
    }
  }

  async function shrinkCase(at: number): Promise<void> {
    const candidates = shrinkRoad(smallest.roads[at]);
    let next = candidates.next();
    while (!next.done) {
      const fails = await keepIfFailing(smallest.roads.with(at, next.value));
      next = candidates.next(fails);
    }
  }
}
