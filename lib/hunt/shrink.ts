/** Makes a find smaller, for as long as the program fails in the same way. */
import { plural } from "../text/wording.ts";
import {
  asCounterexample,
  type Counterexample,
  type Tester,
} from "./tester.ts";
import { shrinkRoad } from "./shrink_road.ts";
import { mixedInputs, type Patients, townsIn } from "./inputs.ts";
import { areAlike } from "./fault.ts";

/** For a long find, a short road that fails alike. It shrinks sooner, and further. */
export async function preferShort(
  tester: Tester,
  counterexample: Counterexample,
  deadline: number,
): Promise<Counterexample> {
  if (townsIn(counterexample) <= 60) return counterexample;
  for (const input of mixedInputs(tester.rules.multi)) {
    if (townsIn(input) > 20 || !tester.mayContinue(deadline)) break;
    const result = await tester.test(input.roads, input.source, deadline);
    const short = asCounterexample(result, input);
    if (short && areAlike(short.fault, counterexample.fault)) return short;
  }
  return counterexample;
}

/** Unless the deadline cuts in, no case or town can go, and no value can fall by 1. */
export async function shrink(
  tester: Tester,
  counterexample: Counterexample,
  deadline: number,
): Promise<Counterexample> {
  let before: Counterexample;
  do {
    before = counterexample;
    await dropCases();
    for (let at = counterexample.roads.length - 1; at >= 0; at--) {
      await shrinkCase(at);
    }
    // One smaller case may let another shrink further.
  } while (before.roads.length > 1 && counterexample !== before);
  return counterexample;

  async function adopt(roads: readonly Patients[]): Promise<boolean> {
    const status = `shrinking a counterexample of ${
      plural(townsIn(counterexample), "town")
    }`;
    const result = await tester.test(roads, status, deadline);
    const smaller = asCounterexample(result, counterexample.origin);
    if (!smaller || !areAlike(smaller.fault, counterexample.fault)) {
      return false;
    }
    counterexample = smaller;
    return true;
  }

  async function dropCases(): Promise<void> {
    let at = 0;
    while (
      at < counterexample.roads.length && counterexample.roads.length > 1
    ) {
      if (!await adopt(counterexample.roads.toSpliced(at, 1))) at++;
    }
  }

  async function shrinkCase(at: number): Promise<void> {
    const smaller = shrinkRoad(counterexample.roads[at]);
    let next = smaller.next();
    while (!next.done && tester.mayContinue(deadline)) {
      next = smaller.next(
        await adopt(counterexample.roads.with(at, next.value)),
      );
    }
  }
}
