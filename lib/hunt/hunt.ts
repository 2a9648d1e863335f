/**
 * The steps of a hunt, given a program.
 *
 *     search.ts        tries inputs until one fails
 *     shrink.ts        makes that counterexample smaller
 *     rerun.ts         checks whether it fails every time
 *     set_up/          tries other ways to give the program its input
 *     check/           runs the checked build, after a pass or a failure
 *     wrong_number.ts  recognises an answer that is an overflow or an infinity
 *     differences.ts   recognises a verdict that the judge's system may not give
 *     days/            measures the days that a wrong answer counts for each town
 *     report/          puts the outcome into words
 *
 * The steps use these:
 *
 *     inputs.ts        the inputs to try, in order
 *     tester.ts        runs the program on one input, and repeats a slow run
 *     fault.ts         names what is wrong with a run
 *     results.ts       the record of the tests
 *     score.ts         works out the points from that record
 *     budgets.ts       how much each step may do
 *     shrink_road.ts   the smaller roads that shrink.ts tries
 */
import { CannotRun, ignoring, Interrupted } from "../program/errors.ts";
import type { Program } from "../program/program.ts";
import type { Diagnostic } from "../program/types.ts";
import { Budget, BUDGETS } from "./budgets.ts";
import {
  checkCounterexample,
  type CheckResult,
  checkSamples,
  INTERRUPTED,
} from "./check/check.ts";
import { countDays, type DayCount } from "./days/count.ts";
import {
  type Difference,
  differenceAfterFailure,
  differenceAfterPass,
} from "./differences.ts";
import { inputText } from "./inputs.ts";
import { rerun } from "./rerun.ts";
import type { Results } from "./results.ts";
import { type Progress, search } from "./search.ts";
import { examineSetUp, type SetUpFindings } from "./set_up/advice.ts";
import { answersToTwoCases, type SetUp } from "./set_up/probes.ts";
import { shrink, type Shrunk } from "./shrink.ts";
import {
  type Counterexample,
  type OnRun,
  type Rules,
  Tester,
  wrongCaseOf,
} from "./tester.ts";
import { likelyCauseOf } from "./wrong_number.ts";

export interface Settings extends Rules, SetUp {
  /** How long to search after the samples. */
  readonly seconds: number;
}

/** Each is called as soon as its news is known, since more steps follow. */
export interface Listener {
  readonly onRun: OnRun;
  readonly onTooSlow: (results: Results) => void;
  readonly onCounterexample: (input: string) => void;
}

/** What every report has. */
export interface Outcome {
  readonly results: Results;
  readonly warnings: readonly Diagnostic[];
  readonly difference?: Difference;
  /** A header from the user's folder, which a judge would not have. */
  readonly header?: string;
}

export interface Failed extends Outcome, Shrunk, Explanation {}

/** What is known of why the program failed. */
interface Explanation extends Pick<SetUpFindings, "advice" | "layout"> {
  /** Unset only if the program's language offers no check. */
  readonly check?: CheckResult;
  /** Whether the cause may be a file of the user's of which it got no copy. */
  readonly mayLackFiles?: boolean;
  /** A sentence, if the wrong answer looks like an overflow or an infinity. */
  readonly likelyCause?: string;
  readonly dayCount?: DayCount | "out of time";
}

export interface Passed extends Outcome, Pick<Explanation, "check"> {
  readonly progress: Progress;
  /** Whether it answers several cases, though only single ones were hunted. */
  readonly readsMoreCases?: boolean;
}

const CHECK_NEEDS_INPUT: CheckResult = {
  kind: "not made",
  reason: "the program is not getting the input that it expects",
};

/**
 * `now` gives the time in seconds, and only `settings.seconds` goes by it. An interrupt
 * ends the hunt early, and throws Interrupted only if there is nothing to report.
 */
export async function hunt(
  program: Program,
  settings: Settings,
  { onRun, onTooSlow, onCounterexample }: Listener,
  now: () => number,
): Promise<Failed | Passed> {
  const { multi, files, seconds } = settings;
  const { warnings = [], header, checker } = program;
  const runner = program.runner(files);
  const tester = new Tester(runner, settings, onRun);
  const { results } = tester;

  const found = await search(tester, {
    seconds,
    now,
    onTooSlow: () => onTooSlow(results),
    onSamplesPassed: startCheckedBuild,
  });
  if (!("fault" in found)) return await afterPass(found);

  startCheckedBuild();
  const shrunk = await shrink(tester, found, shrinkingBudget(tester, settings));
  const counterexample = await rerun(tester, shrunk.counterexample);
  onCounterexample(inputText(counterexample.roads, settings));
  const difference = differenceAfterFailure(program, counterexample);
  const explanation = await explain(counterexample, difference)
    .catch(ignoring(Interrupted)) ?? { check: checker && INTERRUPTED };
  return {
    ...shrunk,
    ...explanation,
    counterexample,
    results,
    warnings,
    difference,
    header,
  };

  /** It compiles beside the runs that follow, unless that would add to their times. */
  function startCheckedBuild(): void {
    if (!results.isByClock) checker?.();
  }

  async function afterPass(progress: Progress): Promise<Passed> {
    const difference = differenceAfterPass(program);
    const passed = { progress, results, warnings, difference, header };
    if (progress.wasInterrupted) {
      return { ...passed, check: checker && INTERRUPTED };
    }
    const ofCases = new Tester(runner, { ...settings, multi: true }, onRun);
    const readsMoreCases = !multi &&
      await answersToTwoCases(ofCases).catch(ignoring(Interrupted)) === 2;
    const check = checker && await checkSamples(checker(), tester, onRun);
    return { ...passed, readsMoreCases, check };
  }

  /** The first of these that says something is the explanation. */
  async function explain(
    counterexample: Counterexample,
    difference?: Difference,
  ): Promise<Explanation> {
    const { advice, layout, failsProbes } =
      await examineSetUp(program, settings, counterexample, onRun)
        .catch(ignoring(CannotRun)) ?? {};
    if (advice || layout) {
      return { advice, layout, check: checker && CHECK_NEEDS_INPUT };
    }
    const mayLackFiles = failsProbes && program.leavesOutFiles;

    const check = checker && await checkCounterexample(
      checker(),
      tester,
      counterexample,
      difference === "small stack",
      onRun,
    );
    if (check?.kind === "error") return { check };

    const wrong = wrongCaseOf(counterexample);
    const likelyCause = wrong &&
      likelyCauseOf(wrong.printed, wrong.right, counterexample.roads[wrong.at]);
    if (likelyCause) return { check, likelyCause, mayLackFiles };

    const dayCount = await countDays(tester, counterexample)
      .catch(ignoring(Interrupted));
    return { check, dayCount, mayLackFiles };
  }
}

/** It always has `seconds`, and time for a timeout and its repeat. */
function shrinkingBudget(
  { secondsSpent }: Tester,
  { seconds, timeout = 0 }: Settings,
): Budget {
  const left = BUDGETS.searchAndShrinking.seconds - secondsSpent;
  return new Budget({ seconds: Math.max(left, seconds + 2 * timeout) });
}
