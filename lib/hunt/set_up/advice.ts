/** Tries a program under other set-ups, and names one only if it then does better. */
import { CannotRun, ignoring } from "../../program/errors.ts";
import type { Program } from "../../program/program.ts";
import type { FileNames } from "../../program/types.ts";
import { Budget, BUDGETS, OutOfTime } from "../budgets.ts";
import { townsIn } from "../inputs.ts";
import { hasTimedOut } from "../results.ts";
import {
  type Counterexample,
  type OnRun,
  type Rules,
  type Tested,
  Tester,
} from "../tester.ts";
import { inputNames } from "./input_names.ts";
import { type ExpectedLayout, expectedLayout } from "./layouts.ts";
import {
  answersToTwoCases,
  MARGIN,
  type ProbeCounts,
  PROBES,
  runFirstProbe,
  runProbes,
  type SetUp,
  type TesterFor,
} from "./probes.ts";

/** At most one of these is set. */
export interface SetUpFindings {
  readonly advice?: Advice;
  readonly layout?: ExpectedLayout;
  /** Whether it fails nearly every probe, and nothing that was tried has helped. */
  readonly failsProbes?: boolean;
}

export interface Advice {
  readonly setUp: SetUp;
  readonly gain: Gain | "reads one case";
}

/** One field of the counts, under the given set-up and under the better one. */
export interface Gain {
  readonly part: keyof ProbeCounts;
  readonly before: number;
  readonly after: number;
}

interface Probed {
  readonly setUp: SetUp;
  readonly counts: ProbeCounts;
}

/** With this many right answers, a program must be getting its input. */
const ENOUGH_RIGHT = 2;

/** Of the files that a program writes, this many are tried as its output. */
const MAX_OUTPUTS = 3;

/** Throws CannotRun if the program cannot start in a trial run. */
export async function examineSetUp(
  program: Program,
  given: SetUp & Rules,
  counterexample: Counterexample,
  onRun: OnRun,
): Promise<SetUpFindings> {
  const timeout = probeSeconds(given, counterexample);
  const testerFor: TesterFor = ({ multi, files }, layout) =>
    new Tester(program.runner(files), { multi, timeout, layout }, onRun);

  const counts = await runProbes(testerFor(given));
  const failsProbes = counts.right < ENOUGH_RIGHT;
  if (failsProbes) {
    const layout = await expectedLayout(given, counts, testerFor);
    if (layout) return { layout };
    const advice = await bestOf(program, { setUp: given, counts }, testerFor);
    if (advice) return { advice };
  }
  const readsOneCase = counterexample.roads.length > 1 &&
    await answersToTwoCases(testerFor(given)) === 1;
  if (!readsOneCase) return { failsProbes };
  const setUp = { multi: false, files: given.files };
  const alone = await runProbes(testerFor(setUp));
  const isNoWorse = alone.answered >= Math.max(MARGIN, counts.answered);
  return isNoWorse
    ? { advice: { setUp, gain: "reads one case" } }
    : { failsProbes };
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

/** Of the other set-ups that clearly beat the given one, the one with the highest counts. */
async function bestOf(
  program: Program,
  given: Probed,
  testerFor: TesterFor,
): Promise<Advice | undefined> {
  let best: Probed | undefined;
  for await (const files of likelyFiles(program, given.setUp, testerFor)) {
    const answers = await answersToTwoCases(testerFor({ multi: true, files }));
    const setUp = { multi: answers === 2, files };
    if (isSame(setUp, given.setUp)) continue;
    const probed = { setUp, counts: await runProbes(testerFor(setUp)) };
    if (!gainOf(probed, given)) continue;
    if (!best || isHigher(probed.counts, best.counts)) best = probed;
    if (best.counts.right === PROBES.length) break;
  }
  return best && { setUp: best.setUp, gain: gainOf(best, given)! };
}

/** Runs the program with each likely input, and takes what it writes for its output. */
async function* likelyFiles(
  program: Program,
  given: SetUp,
  testerFor: TesterFor,
): AsyncGenerator<FileNames, void> {
  const budget = new Budget(BUDGETS.settingUp);
  const probe = (setUp: SetUp): Promise<Tested | undefined> =>
    runFirstProbe(testerFor(setUp), budget)
      .catch(ignoring(OutOfTime))
      .catch(ignoring(CannotRun)); // a file of that name may keep it from starting

  // The first turn of the loop adds names to this, and the loop then visits them too.
  const inputs = new Set([undefined, given.files.input]);
  for (const input of inputs) {
    // With no final 0, a program may run until it is stopped. With one, it may crash.
    let tested = await probe({ multi: true, files: { input } });
    if (tested?.run.ending.kind === "crash") {
      tested = await probe({ multi: false, files: { input } });
    }
    if (!tested) continue;
    const { run } = tested;
    const written = program.written().filter((name) => name !== input);
    if (!input) {
      const names = inputNames([run.stderr, ...program.texts()], written);
      for (const name of names) inputs.add(name);
    }
    if (run.ending.kind !== "success") continue;
    if (run.output.trim() !== "") yield { input };
    for (const output of written.slice(0, MAX_OUTPUTS)) yield { input, output };
  }
}

function isSame(one: SetUp, other: SetUp): boolean {
  return one.multi === other.multi && one.files.input === other.files.input &&
    one.files.output === other.files.output;
}

function gainOf(other: Probed, given: Probed): Gain | undefined {
  // Another file may vary with the input, and be no answer: a log does.
  const isSameOutput = other.setUp.files.output === given.setUp.files.output;
  const parts: Gain["part"][] = isSameOutput
    ? ["right", "answered", "different"]
    : ["right", "answered"];
  return parts
    .map((part) => ({
      part,
      before: given.counts[part],
      after: other.counts[part],
    }))
    .find(({ before, after }) => after - before >= MARGIN);
}

function isHigher(counts: ProbeCounts, than: ProbeCounts): boolean {
  const parts = ["right", "different", "answered"] as const;
  const part = parts.find((part) => counts[part] !== than[part]);
  return part !== undefined && counts[part] > than[part];
}
