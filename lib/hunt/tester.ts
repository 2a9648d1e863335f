/** Runs a program on an input, and compares its output with the right answer. */
import { minimumDeaths } from "../mod.ts";
import type { Run, Runner } from "../program/types.ts";
import { Budget, BUDGETS, costOf, isOverLimit, OutOfTime } from "./budgets.ts";
import { type Fault, faultOf, integersIn } from "./fault.ts";
import {
  inputText,
  type Layout,
  type Patients,
  SIMPLEST_ROAD,
  type TestInput,
  townsIn,
} from "./inputs.ts";
import { hasTimedOut, Results, slowRunsIn } from "./results.ts";

export interface Rules {
  /** Whether an input holds cases up to a lone 0. */
  readonly multi: boolean;
  /** The limit of one run, in seconds. By default it depends on the input. */
  readonly timeout?: number;
  /** If set, only roads that fit this subtask are tried. */
  readonly subtask?: number;
  /** By default the input is laid out as the judge's is. */
  readonly layout?: Layout;
}

/** Called before each run, with a few words for the status line. */
export type OnRun = (status: string) => void;

/** The last run on an input. */
export interface Tested {
  readonly roads: readonly Patients[];
  readonly run: Run;
  readonly fault?: Fault;
  /** How many runs there were in all, and how many of them failed. */
  readonly runs: number;
  readonly failures: number;
}

/** An input that the program fails. */
export interface Counterexample extends Tested {
  readonly fault: Fault;
  /** The input that failed first, before any shrinking. */
  readonly origin: TestInput;
  /** Whether its output has differed from one run to the next. */
  readonly isErratic?: boolean;
}

/** The first case with a wrong answer. */
export interface WrongCase {
  readonly at: number;
  readonly printed: bigint;
  readonly right: bigint;
}

/** Its tests throw OutOfTime once their budget is spent, and whatever the runner throws. */
export class Tester {
  readonly rules: Rules;
  /** The results of `test`. */
  readonly results: Results = new Results();
  /** The time of all its runs, as a budget counts it. */
  secondsSpent: number = 0;
  readonly #runner: Runner;
  readonly #onRun: OnRun;

  constructor(runner: Runner, rules: Rules, onRun: OnRun) {
    this.#runner = runner;
    this.rules = rules;
    this.#onRun = onRun;
  }

  /** A solution may take quadratic time, and an interpreter may be slow to start. */
  limitFor(roads: readonly Patients[]): number {
    return this.rules.timeout ?? 3 + Math.round(12 * workIn(roads));
  }

  async testOnce(
    roads: readonly Patients[],
    status: string,
    budget: Budget = new Budget(),
    needsCpuTime: boolean = false,
  ): Promise<Tested> {
    if (budget.isSpent) throw new OutOfTime();
    const limit = this.limitFor(roads);
    const allowed = Math.min(limit, budget.seconds);
    this.#onRun(status);
    const run = await this.#runner(
      inputText(roads, this.rules),
      allowed,
      needsCpuTime,
    );
    budget.spend(run);
    this.secondsSpent += costOf(run);
    if (hasTimedOut(run) && allowed < limit) throw new OutOfTime();
    const fault = faultOf(run, roads.map(minimumDeaths));
    return { roads, run, fault, runs: 1, failures: fault ? 1 : 0 };
  }

  /** The same, but it repeats a timeout or a slow run, and records the result. */
  async test(
    input: TestInput,
    status: string,
    budget?: Budget,
  ): Promise<Tested> {
    let tests = [await this.testOnce(input.roads, status, budget)];
    // Such a run takes seconds. So it is repeated on the road that shrinking would try first.
    if (isOverLimitOnOneTown(tests[0])) {
      const simplest = await this.testOnce([SIMPLEST_ROAD], status, budget);
      if (simplest.fault?.kind === tests[0].fault?.kind) tests.push(simplest);
    }
    while (this.#needsRepeat(input, tests)) {
      const wasRight = !tests.at(-1)!.fault;
      const again = await this.testOnce(input.roads, status, budget, wasRight);
      // Once CPU time is known, a slow run by the clock counts for nothing.
      if (!again.run.isByClock) {
        tests = tests.filter(({ run, fault }) => fault || !run.isByClock);
      }
      tests.push(again);
    }

    const last = tests.at(-1)!;
    const runs = tests.map(({ run }) => run);
    this.results.add({ input, runs, hasFailed: last.fault !== undefined });
    const failures = tests.filter(({ fault }) => fault).length;
    return { ...last, runs: runs.length, failures };
  }

  #needsRepeat(input: TestInput, tests: readonly Tested[]): boolean {
    const runs = tests.map(({ run }) => run);
    const timeouts = runs.filter(hasTimedOut).length;
    const { run, fault } = tests.at(-1)!;
    if (fault) return hasTimedOut(run) && timeouts === 1;
    if (timeouts > 0) return runs.length <= BUDGETS.repeatingTimeout.runs;
    if (runs.length > 1 || slowRunsIn({ input, runs }).length === 0) {
      return false;
    }
    // Once a road is known to be too slow, a longer one can tell nothing new.
    const tooSlow = this.results.shortestTooSlow;
    return !tooSlow || townsIn(input) < townsIn(tooSlow.input);
  }
}

/** Whether a run on a single town ended in a timeout or in too much memory. */
function isOverLimitOnOneTown({ roads, run }: Tested): boolean {
  return roads.length === 1 && roads[0].length === 1 && isOverLimit(run);
}

/** Returns undefined if the test passed. */
export function asCounterexample(
  result: Tested,
  origin: TestInput,
): Counterexample | undefined {
  return result.fault && { ...result, fault: result.fault, origin };
}

/** Returns undefined for any fault but a wrong answer. */
export function wrongCaseOf(
  { fault, roads, run }: Counterexample,
): WrongCase | undefined {
  if (fault.kind !== "wrong answer") return undefined;
  return integersIn(run.output)!
    .map((printed, at) => ({ at, printed, right: minimumDeaths(roads[at]) }))
    .find(({ printed, right }) => printed !== right);
}

/** The work of a quadratic solution, where the judge's longest road counts as 1. */
function workIn(roads: readonly Patients[]): number {
  return roads.reduce((sum, { length }) => sum + (length / 3000) ** 2, 0);
}
