/** Gives a program an input, and judges its answer. It remembers nothing. */
import { minimumDeaths } from "../mod.ts";
import { now } from "../program/clock.ts";
import type { Run, Runner } from "../program/types.ts";
import { inputText, type Patients, type TestInput } from "./inputs.ts";
import { type Fault, faultOf } from "./fault.ts";

export interface Rules {
  /** Whether an input holds cases up to a lone 0. */
  readonly multi: boolean;
  /** The limit of one run, in seconds, if it is not to depend on the input. */
  readonly timeout?: number;
}

/** Whoever waits for a hunt: they hear of each run, and may interrupt. */
export interface Observer {
  readonly onRun: (status: string) => void;
  readonly interrupt: AbortSignal;
}

/** How a program did on one input. */
export interface TestResult {
  readonly roads: readonly Patients[];
  /** The last run, and its fault. */
  readonly run: Run;
  readonly fault?: Fault;
  /** How many of how many runs on this very input failed. */
  readonly failures: number;
  readonly runs: number;
}

/** An input that the program fails. */
export interface Counterexample extends TestResult {
  readonly fault: Fault;
  /** What it was shrunk from. */
  readonly origin: TestInput;
}

/** A timeout must come again within so many more runs of its input. */
const TIMEOUT_RERUNS = 3;

export class Tester {
  readonly rules: Rules;
  readonly #runner: Runner;
  readonly #observer: Observer;

  constructor(runner: Runner, rules: Rules, observer: Observer) {
    this.#runner = runner;
    this.rules = rules;
    this.#observer = observer;
  }

  /** Whether there is any point in another run. */
  mayContinue(deadline: number = Infinity): boolean {
    return !this.#observer.interrupt.aborted && now() < deadline;
  }

  /** A solution may take quadratic time, and an interpreter may be slow to start. */
  limitFor(roads: readonly Patients[]): number {
    return this.rules.timeout ?? 3 + Math.round(12 * workIn(roads));
  }

  /** Runs the program once. Gives nothing if an interrupt or the deadline cut in. */
  async testOnce(
    roads: readonly Patients[],
    status: string,
    deadline: number = Infinity,
  ): Promise<TestResult | undefined> {
    if (!this.mayContinue(deadline)) return undefined;
    this.#observer.onRun(status);
    const limit = this.limitFor(roads);
    const allowed = Math.min(limit, deadline - now());
    const run = await this.#runner(inputText(roads, this.rules.multi), allowed);
    if (!run || run.ending.kind === "timeout" && allowed < limit) return;
    const fault = faultOf(run, roads.map(minimumDeaths));
    return { roads, run, fault, failures: fault ? 1 : 0, runs: 1 };
  }

  /** The same, but a timeout is a fault only if it comes again. */
  async test(
    roads: readonly Patients[],
    status: string,
    deadline?: number,
  ): Promise<TestResult | undefined> {
    const first = await this.testOnce(roads, status, deadline);
    if (first?.fault?.kind !== "timeout") return first;
    for (let runs = 2;; runs++) {
      const again = await this.testOnce(roads, status, deadline);
      if (!again) return undefined;
      if (again.fault || runs > TIMEOUT_RERUNS) {
        return { ...again, failures: 1 + again.failures, runs };
      }
    }
  }
}

export function asCounterexample(
  result: TestResult | undefined,
  origin: TestInput,
): Counterexample | undefined {
  return result?.fault && { ...result, fault: result.fault, origin };
}

/** The work of a quadratic solution, where that on the judge's longest road is 1. */
export function workIn(roads: readonly Patients[]): number {
  return roads.reduce((sum, { length }) => sum + (length / 3000) ** 2, 0);
}
