import { ignoring, Interrupted } from "../program/errors.ts";
import { Budget, BUDGETS, isOverLimit } from "./budgets.ts";
import type { Counterexample, Tester } from "./tester.ts";

/** Counts how often the failure comes again. */
export async function rerun(
  tester: Tester,
  counterexample: Counterexample,
): Promise<Counterexample> {
  let { failures, runs } = counterexample;
  // Such a run is slow, so one repeat is enough.
  if (isOverLimit(counterexample.run) && runs > 1) return counterexample;
  let isErratic = false;
  const budget = new Budget(BUDGETS.rerunning);
  while (!budget.isSpent) {
    // The budget must not cut a run short: even a slow program is run again once.
    const again = await tester.testOnce(
      counterexample.roads,
      "running it again",
    )
      .catch(ignoring(Interrupted));
    if (!again) break;
    budget.spend(again.run);
    runs++;
    failures += again.failures;
    isErratic ||= again.run.output !== counterexample.run.output;
  }
  return { ...counterexample, failures, runs, isErratic };
}
