/** Tries a program under other set-ups, and names one only if it then does better. */
import { CannotRun } from "../../program/errors.ts";
import type { Program } from "../../program/program.ts";
import type { Run } from "../../program/types.ts";
import { Budget, BUDGETS, isOverLimit, OutOfTime } from "../budgets.ts";
import { townsIn } from "../inputs.ts";
import { hasTimedOut } from "../results.ts";
import {
  type Counterexample,
  isOverLimitOnOneTown,
  type OnRun,
  type Rules,
  Tester,
} from "../tester.ts";
import { inputNames } from "./input_names.ts";
import { type ExpectedLayout, expectedLayout } from "./layouts.ts";
import {
  answersToTwoCases,
  MARGIN,
  NO_ANSWERS,
  type ProbeCounts,
  PROBES,
  runFirstProbe,
  runProbes,
  type SetUp,
  type TesterFor,
} from "./probes.ts";

export interface Advice {
  readonly setUp: SetUp;
  readonly gain: Gain | "reads one case";
}

/** One field of the counts, under the given set-up and under the better one. */
export interface Gain {
  readonly part: "right" | "answered" | "different";
  readonly before: number;
  readonly after: number;
}

interface Probed {
  readonly setUp: SetUp;
  readonly counts: ProbeCounts;
}

/** With this many right answers, a program must be getting its input. */
const ENOUGH_RIGHT = 2;

/** Throws CannotRun if the program cannot start in a trial run. */
export async function adviceOnSetUp(
  program: Program,
  given: SetUp & Rules,
  counterexample: Counterexample,
  onRun: OnRun,
): Promise<Advice | ExpectedLayout | undefined> {
  const timeout = probeSeconds(given, counterexample);
  const testerFor: TesterFor = ({ multi, files }, layout) =>
    new Tester(program.trialRunner(files), { multi, timeout, layout }, onRun);

  // The probes would be slow then. If anything looks better, they are run after all.
  const isStuck = isOverLimitOnOneTown(counterexample);
  const counts = isStuck ? NO_ANSWERS : await runProbes(testerFor(given));
  if (counts.right < ENOUGH_RIGHT) {
    const layout = await expectedLayout(given, testerFor);
    if (layout) return layout;
    const others = otherSetUps(program, given, isStuck, testerFor);
    const best = await bestOf(others, { setUp: given, counts }, testerFor);
    const advice = best && await confirmed(best, given, testerFor);
    if (advice) return advice;
  }
  const readsOneCase = counterexample.roads.length > 1 &&
    await answersToTwoCases(testerFor(given)) === 1;
  if (!readsOneCase) return undefined;
  const setUp = { multi: false, files: given.files };
  const alone = await runProbes(testerFor(setUp));
  const isNoWorse = alone.answered >= Math.max(MARGIN, counts.answered);
  return isNoWorse ? { setUp, gain: "reads one case" } : undefined;
}

/** The limit of one run. By the clock, a short one could stop a program that is only starting. */
function probeSeconds(
  { timeout }: Rules,
  { roads, run }: Counterexample,
): number {
  if (timeout !== undefined) return timeout;
  const hangs = hasTimedOut(run) && townsIn({ roads }) === 1 && !run.isByClock;
  return (hangs ? BUDGETS.probeAfterHang : BUDGETS.probe).seconds;
}

/**
 * The set-ups that change what a program does on the first probe, the simplest first.
 * The names tried for its output are those of the files that it writes.
 */
async function* otherSetUps(
  program: Program,
  given: SetUp,
  isStuck: boolean,
  testerFor: TesterFor,
): AsyncGenerator<SetUp, void> {
  const budget = new Budget(BUDGETS.settingUp);
  /** Returns undefined to skip a set-up: its file names may keep the program from starting. */
  async function runUnder(setUp: SetUp): Promise<Run | undefined> {
    if (isStuck && isSame(setUp, given)) return undefined;
    try {
      return (await runFirstProbe(testerFor(setUp), budget)).run;
    } catch (error) {
      if (!(error instanceof CannotRun || error instanceof OutOfTime)) {
        throw error;
      }
    }
  }
  const texts = program.texts();
  const seen = new Set<string>();
  // The loop below adds names to this, and then visits them too.
  const inputs = new Set([undefined, given.files.input]);

  for (const input of inputs) {
    if (budget.isSpent) return;
    // A final 0 comes first: without it, a program may run until it is stopped.
    for (const multi of [true, false]) {
      const plain = await runUnder({ multi, files: { input } });
      if (!plain) continue;
      if (!input) inputNames(texts, plain).forEach((name) => inputs.add(name));
      // If it gets stuck without opening that file, a final 0 in it cannot be the cause.
      if (input && isOverLimit(plain) && !plain.files?.readInput) break;
      for (const output of [undefined, ...plain.files?.written ?? []]) {
        const setUp = { multi, files: { input, output } };
        const run = output ? await runUnder(setUp) : plain;
        if (!run || run.ending.kind !== "success") continue;
        const trace = [output, run.output, run.files?.readInput].join();
        if (!seen.has(trace)) yield setUp;
        seen.add(trace);
      }
    }
  }
}

/** Of the set-ups that beat the baseline, the one with the highest counts. */
async function bestOf(
  setUps: AsyncIterable<SetUp>,
  baseline: Probed,
  testerFor: TesterFor,
): Promise<SetUp | undefined> {
  let best: Probed | undefined;
  for await (const setUp of setUps) {
    const counts = await runProbes(testerFor(setUp));
    if (!gainOf({ setUp, counts }, baseline)) continue;
    if (!best || isHigher(counts, best.counts)) best = { setUp, counts };
    if (counts.right === PROBES.length) break;
  }
  return best?.setUp;
}

/**
 * Settles --multi by an input of two cases, since a final 0 also helps a program that
 * only reads a value too many. Then probes both set-ups again.
 */
async function confirmed(
  { files }: SetUp,
  given: SetUp,
  testerFor: TesterFor,
): Promise<Advice | undefined> {
  const answers = await answersToTwoCases(testerFor({ multi: true, files }));
  const baseline = await runProbes(testerFor(given));
  const choices = answers === 1 || answers === 2
    ? [answers === 2]
    : [false, true];
  for (const multi of choices) {
    const setUp = { multi, files };
    if (isSame(setUp, given)) continue; // it only looked better, by chance
    const counts = await runProbes(testerFor(setUp));
    const gain = gainOf({ setUp, counts }, { setUp: given, counts: baseline });
    if (gain) return { setUp, gain };
  }
}

function isSame(one: SetUp, other: SetUp): boolean {
  return one.multi === other.multi && one.files.input === other.files.input &&
    one.files.output === other.files.output;
}

function gainOf(other: Probed, baseline: Probed): Gain | undefined {
  // Another file may vary with the input, and be no answer: a log does.
  const isSameOutput = other.setUp.files.output === baseline.setUp.files.output;
  const parts: Gain["part"][] = isSameOutput
    ? ["right", "answered", "different"]
    : ["right", "answered"];
  return parts
    .map((part) => ({
      part,
      before: baseline.counts[part],
      after: other.counts[part],
    }))
    .find(({ before, after }) => after - before >= MARGIN);
}

function isHigher(counts: ProbeCounts, than: ProbeCounts): boolean {
  const parts = ["right", "different", "answered", "readInput"] as const;
  const part = parts.find((part) => counts[part] !== than[part]);
  return part !== undefined && counts[part] > than[part];
}
