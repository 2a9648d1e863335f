/**
 * The steps of a hunt, given a program.
 *
 *     search.ts   tries the inputs of trials.ts, until one fails
 *     shrink.ts   makes that smaller
 *     rerun.ts    sees whether it fails every time
 *     set_up.ts   tries other ways to serve the program its input
 *     report/     puts the outcome into words
 */
import { now } from "../program/clock.ts";
import type { Diagnostic } from "../program/types.ts";
import type { Program } from "../program/program.ts";
import {
  type Counterexample,
  type Observer,
  type Rules,
  Tester,
} from "./tester.ts";
import { answersToTwoCases, type SetUp } from "./set_up/probes.ts";
import { rerun } from "./rerun.ts";
import { search, type SearchStats } from "./search.ts";
import { type Advice, adviceOnSetUp } from "./set_up/advice.ts";
import { preferShort, shrink } from "./shrink.ts";
import { inputText } from "./inputs.ts";

export interface Settings extends Rules, SetUp {
  /** How long to search after the samples. */
  readonly seconds: number;
}

/** Hears of two things as soon as they are known, since more steps follow. */
export interface Listener extends Observer {
  readonly onTooSlow: (stats: SearchStats) => void;
  readonly onCounterexample: (input: string) => void;
}

export interface Failed {
  readonly counterexample: Counterexample;
  /** Whether shrinking ran to its end. */
  readonly isMinimal: boolean;
  readonly advice?: Advice;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Passed {
  readonly stats: SearchStats;
  /** Whether it answers several cases, and was hunted on single ones alone. */
  readonly readsMoreCases: boolean;
}

/** However early the find, shrinking may go on until the hunt is this old. */
const SHRINK_UNTIL_SECONDS = 25;

/** Gives nothing if it is interrupted before a find. */
export async function hunt(
  program: Program,
  settings: Settings,
  listener: Listener,
): Promise<Failed | Passed | undefined> {
  const { multi, files } = settings;
  const runner = program.runner(files);
  const tester = new Tester(runner, settings, listener);

  const found = await search(tester, settings.seconds, listener.onTooSlow);
  if (!("fault" in found)) {
    if (!tester.mayContinue()) return undefined;
    const ofCases = new Tester(runner, { ...settings, multi: true }, listener);
    const readsMoreCases = !multi && await answersToTwoCases(ofCases) === 2;
    return { stats: found, readsMoreCases };
  }

  const deadline = shrinkingDeadline(settings);
  const short = await preferShort(tester, found, deadline);
  const smallest = await shrink(tester, short, deadline);
  const isMinimal = tester.mayContinue(deadline);
  const counterexample = await rerun(tester, smallest);
  const input = inputText(counterexample.roads, multi);
  listener.onCounterexample(input);

  const advice = await adviceOnSetUp(
    program,
    settings,
    counterexample,
    listener,
  );
  if (advice || !tester.mayContinue()) {
    return { counterexample, isMinimal, advice, diagnostics: [] };
  }
  listener.onRun("looking for the cause");
  const diagnostics = await program.diagnose(
    files,
    input,
    tester.limitFor(counterexample.roads),
  );
  return { counterexample, isMinimal, diagnostics };
}

function shrinkingDeadline({ seconds, timeout = 0 }: Settings): number {
  return Math.max(SHRINK_UNTIL_SECONDS, now() + seconds + 2 * timeout);
}
