import { now } from "../program/clock.ts";
import type { Counterexample, Tester } from "./tester.ts";

/** A find is run again once, and then up to so often within so many seconds. */
const MAX_RERUNS = 20;
const RERUN_SECONDS = 1;

/** Counts how often the failure comes again. A timeout already has. */
export async function rerun(
  tester: Tester,
  counterexample: Counterexample,
): Promise<Counterexample> {
  if (counterexample.fault.kind === "timeout") return counterexample;
  let { failures, runs } = counterexample;
  const end = now() + RERUN_SECONDS;
  for (let reruns = 0; reruns < MAX_RERUNS && now() < end; reruns++) {
    const again = await tester.testOnce(
      counterexample.roads,
      "running the find again",
    );
    if (!again) break;
    runs++;
    failures += again.failures;
  }
  return { ...counterexample, failures, runs };
}
