/** Tries a program's checked build: on the samples after a pass, or on a counterexample. */
import type { Checker } from "../../program/checked.ts";
import { CannotRun, Interrupted } from "../../program/errors.ts";
import { mayHaveFilledStack } from "../../program/ending.ts";
import type { MissingChecks } from "../../program/types.ts";
import { Budget, BUDGETS } from "../budgets.ts";
import { inputText, type TestInput } from "../inputs.ts";
import { hasTimedOut } from "../results.ts";
import type { Counterexample, OnRun, Tester } from "../tester.ts";
import { type Finding, inspect } from "./inspect.ts";
import { inspectSamples, onShortestRoad } from "./samples.ts";

export type CheckResult =
  | {
    readonly kind: "error";
    readonly finding: Finding;
    /** The shortest road that was seen to give it. Unset if that is the counterexample. */
    readonly input?: TestInput;
  }
  | {
    readonly kind: "no error";
    /** How many samples it ran on. Unset if it ran on the counterexample. */
    readonly samples?: number;
    readonly missing?: MissingChecks;
  }
  | { readonly kind: "not made"; readonly reason: string }
  | {
    readonly kind: "not finished";
    readonly reason: string;
    /** How many samples it did finish, with no error. */
    readonly samples?: number;
    readonly missing?: MissingChecks;
  };

export const INTERRUPTED: CheckResult = {
  kind: "not finished",
  reason: "it was cut short by an interrupt",
};

/** The program must have passed them. */
export function checkSamples(
  making: Promise<Checker>,
  tester: Tester,
  onRun: OnRun,
): Promise<CheckResult> {
  return checkWith(making, onRun, async (checker) => {
    const { missing } = checker;
    const checking = { checker, rules: tester.rules, onRun };
    const { found, failure, clean: samples } = await inspectSamples(checking);
    if (found) {
      return { kind: "error", ...await onShortestRoad(checking, found) };
    }
    return failure
      ? { kind: "not finished", reason: failure, samples, missing }
      : { kind: "no error", samples, missing };
  });
}

/** With `hasSmallStack`, a stack overflow may be this system's fault. */
export function checkCounterexample(
  making: Promise<Checker>,
  tester: Tester,
  counterexample: Counterexample,
  hasSmallStack: boolean,
  onRun: OnRun,
): Promise<CheckResult> {
  const { roads, run, isErratic } = counterexample;
  return checkWith(making, onRun, async (checker) => {
    onRun("checking the counterexample");
    const inspection = await inspect(checker, {
      input: inputText(roads, tester.rules),
      judged: run,
      seconds: hasTimedOut(run)
        ? BUDGETS.checkingTimeout.seconds
        : tester.limitFor(roads),
      isErratic,
      mayBeExhausted: run.ending.kind === "too much memory" ||
        mayHaveFilledStack(run) && !hasSmallStack,
    }, new Budget());
    return inspection.kind === "error"
      ? inspection
      : { ...inspection, missing: checker.missing };
  });
}

/** Turns each way in which a check can fail into a result. */
async function checkWith(
  making: Promise<Checker>,
  onRun: OnRun,
  check: (checker: Checker) => Promise<CheckResult>,
): Promise<CheckResult> {
  let checker: Checker | undefined;
  try {
    onRun("making the checked build");
    checker = await making;
    return await check(checker);
  } catch (error) {
    if (error instanceof Interrupted) return INTERRUPTED;
    if (!(error instanceof CannotRun)) throw error;
    const reason = error.message;
    return { kind: checker ? "not finished" : "not made", reason };
  }
}
