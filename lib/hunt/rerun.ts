import { now } from "../program/clock.ts";
import { ignoring, Interrupted } from "../program/errors.ts";
import type { Counterexample, Tester } from "./tester.ts";

/** A counterexample is run again at least once, and then within both of these limits. */
const MAX_RERUNS = 20;
const RERUN_SECONDS = 1;

/** Counts how often the failure comes again. A timeout has already been repeated. */
export async function rerun(
  tester: Tester,
  counterexample: Counterexample,
): Promise<Counterexample> {
  if (counterexample.fault.kind === "timeout") return counterexample;
  let { failures, runs } = counterexample;
  let isErratic = false;
  const end = now() + RERUN_SECONDS;
  for (let reruns = 0; reruns < MAX_RERUNS && now() < end; reruns++) {
    const again = await tester.testOnce(
      counterexample.roads,
      "running it again",
    )
      .catch(ignoring(Interrupted));
    if (!again) break;
    runs++;
    failures += again.failures;
    isErratic ||= again.run.output !== counterexample.run.output;
  }
  return { ...counterexample, failures, runs, isErratic };
}
