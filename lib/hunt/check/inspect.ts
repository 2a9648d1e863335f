/** Decides what a checked build's runs on one input show. */
import type {
  CheckedRun,
  CheckedRunner,
  Checker,
} from "../../program/checked.ts";
import type { Diagnostic, Run } from "../../program/types.ts";
import type { Budget } from "../budgets.ts";
import { hasTimedOut } from "../results.ts";

export type Outcome = Pick<Run, "ending" | "output">;

/** An input, and what is known of the judged build on it. */
interface Subject {
  readonly input: string;
  readonly judged: Outcome;
  /** The limit of each run. */
  readonly seconds: number;
  /** Whether the judged build's output differs from run to run. */
  readonly isErratic?: boolean;
  /** Whether running out of stack or heap would explain how the judged build ended. */
  readonly mayBeExhausted?: boolean;
}

export type Inspection =
  | { readonly kind: "error"; readonly finding: Finding }
  | { readonly kind: "no error" }
  | { readonly kind: "not finished"; readonly reason: string };

export type Finding =
  | { readonly kind: "stop"; readonly error: Diagnostic }
  /** `filled` is the run with a pattern in uninitialised variables, and `error` what stopped it. */
  | {
    readonly kind: "uninitialised";
    readonly filled: Outcome;
    readonly error?: Diagnostic;
  };

/** On some systems a sanitizer crashes now and then as it starts. So such a run is repeated. */
const TRIES = 5;

/** How often the filled build must repeat its result, while the unfilled one gives another. */
const COMPARISONS = 2;
const COMPARISONS_IF_ERRATIC = 10;

export const OUT_OF_TIME: string = "the checked build ran out of time";

/** Every run is paid for from `budget`, but it is not cut short when that is spent. */
export async function inspect(
  checker: Checker,
  { input, judged, seconds, isErratic, mayBeExhausted }: Subject,
  budget: Budget,
): Promise<Inspection> {
  const filled = await runOn(checker.checked);
  const error = errorIn(filled);
  if (!error) {
    const failure = failureOf(filled);
    if (failure) return { kind: "not finished", reason: failure };
    // The checked build may use more memory, so it must end in another way then.
    const isAsJudged = judged.ending.kind === "too much memory" ||
      areSame(filled, judged);
    if (isAsJudged) return { kind: "no error" };
  }
  // The pattern may itself overflow, or be a bad index. So an error may be its doing.
  const finding = checker.unfilled && await compareWith(checker.unfilled);
  if (finding) return { kind: "error", finding };
  if (error) return { kind: "error", finding: { kind: "stop", error } };
  return {
    kind: "not finished",
    reason: "the checked build gave another result, but named no error",
  };

  async function runOn(runner: CheckedRunner): Promise<CheckedRun> {
    for (let tries = 1;; tries++) {
      const run = await runner(input, seconds);
      budget.spend(run);
      if (!isUnexplained(run) || tries === TRIES) return run;
    }
  }

  /** A crash that the judged build has too, such as `return 1`, needs no explanation. */
  function isUnexplained({ stop }: CheckedRun): boolean {
    if (stop?.kind !== "unexplained") return false;
    return judged.ending.kind !== "crash" || judged.ending.cause !== stop.cause;
  }

  function errorIn({ stop }: CheckedRun): Diagnostic | undefined {
    if (stop?.kind === "error") return stop.error;
    if (stop?.kind === "exhausted" && mayBeExhausted) return stop.error;
  }

  /** Why a run with no error tells nothing about the program. Returns undefined if it does tell. */
  function failureOf(run: CheckedRun): string | undefined {
    const { stop, ending } = run;
    if (hasTimedOut(run)) return OUT_OF_TIME;
    if (ending.kind === "too much memory") {
      return "the checked build ran out of memory";
    }
    if (stop?.kind === "exhausted") {
      return "the checked build ran out of stack or heap";
    }
    if (stop?.kind === "unexplained" && isUnexplained(run)) {
      return `the checked build crashed (${stop.cause}) at no line of the source`;
    }
  }

  /**
   * The checked build differs from the judged one in many ways, but from the unfilled
   * one only by the pattern. They take turns, in case the program uses the clock. Real
   * garbage varies, so only the filled build must give the same result every time.
   */
  async function compareWith(
    unfilledRunner: CheckedRunner,
  ): Promise<Finding | undefined> {
    const rounds = isErratic ? COMPARISONS_IF_ERRATIC : COMPARISONS;
    for (let round = 0; round < rounds; round++) {
      const unfilled = await runOn(unfilledRunner);
      const ownError = errorIn(unfilled);
      if (ownError) return { kind: "stop", error: ownError };
      if (failureOf(unfilled) || areSame(unfilled, filled)) return undefined;
      if (!areSame(await runOn(checker.checked), filled)) return undefined;
    }
    return { kind: "uninitialised", filled, error };
  }
}

/** Two runs are the same if they fail in the same way, or print the same words. */
function areSame(one: Outcome, other: Outcome): boolean {
  if (one.ending.kind !== other.ending.kind) return false;
  const wordsOf = ({ output }: Outcome): string =>
    output.trim().replace(/\s+/g, " ");
  return one.ending.kind !== "success" || wordsOf(one) === wordsOf(other);
}
