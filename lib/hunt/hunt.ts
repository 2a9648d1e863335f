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
import type { Clue } from "../program/command.ts";
import type { Program } from "../program/program.ts";
import { type Find, Judge, type Rules, type Watcher } from "./tester.ts";
import { answersToTwoCases, type SetUp } from "./set_up/probes.ts";
import { rerun } from "./rerun.ts";
import { search, type Tally } from "./search.ts";
import { type Advice, adviceOnSetUp } from "./set_up/advice.ts";
import { preferShort, shrink } from "./shrink.ts";
import { inputOf } from "./inputs.ts";

export interface Settings extends Rules, SetUp {
  /** How long to search after the samples. */
  readonly seconds: number;
}

/** Hears of two things as soon as they are known, since more steps follow. */
export interface Listener extends Watcher {
  readonly onTooSlow: (tally: Tally) => void;
  readonly onFind: (input: string) => void;
}

export interface Failed {
  readonly find: Find;
  /** Whether shrinking ran to its end. */
  readonly isMinimal: boolean;
  readonly advice?: Advice;
  readonly clues: readonly Clue[];
}

export interface Passed {
  readonly tally: Tally;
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
  const judge = new Judge(runner, settings, listener);

  const found = await search(judge, settings.seconds, listener.onTooSlow);
  if (!("fault" in found)) {
    if (!judge.mayGoOn()) return undefined;
    const ofCases = new Judge(runner, { ...settings, multi: true }, listener);
    const readsMoreCases = !multi && await answersToTwoCases(ofCases) === 2;
    return { tally: found, readsMoreCases };
  }

  const deadline = shrinkingDeadline(settings);
  const short = await preferShort(judge, found, deadline);
  const smallest = await shrink(judge, short, deadline);
  const isMinimal = judge.mayGoOn(deadline);
  const find = await rerun(judge, smallest);
  const input = inputOf(find.roads, multi);
  listener.onFind(input);

  const advice = await adviceOnSetUp(program, settings, find, listener);
  if (advice || !judge.mayGoOn()) return { find, isMinimal, advice, clues: [] };
  listener.onRun("looking for the cause");
  const clues = await program.inspect(files, input, judge.limitFor(find.roads));
  return { find, isMinimal, clues };
}

function shrinkingDeadline({ seconds, timeout = 0 }: Settings): number {
  return Math.max(SHRINK_UNTIL_SECONDS, now() + seconds + 2 * timeout);
}
