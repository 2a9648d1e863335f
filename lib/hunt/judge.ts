/** Gives a program its inputs, and keeps a record of how it answers. */
import { minimumDeaths } from "../mod.ts";
import { formatInput } from "../testdata/shapes.ts";
import type { Program, Run } from "./program.ts";
import type { Road } from "./trials.ts";
import { type Fault, faultOf } from "./verdict.ts";

export interface Rules {
  /** Whether an input holds cases up to a lone 0. */
  readonly multi: boolean;
  /** The limit of one run, in seconds, if it is not to depend on the input. */
  readonly timeout?: number;
}

/** One run, and its verdict. */
export interface Result {
  readonly roads: readonly Road[];
  readonly run: Run;
  readonly fault?: Fault;
}

/** A failure, and how often it came on this very input. */
export interface Find extends Result {
  readonly fault: Fault;
  readonly failures: number;
  readonly runs: number;
}

/** A timeout must come again within so many more runs of its input. */
const TIMEOUT_RERUNS = 3;

/** In seconds. */
export function now(): number {
  return performance.now() / 1000;
}

export class Judge {
  readonly rules: Rules;
  wasInterrupted: boolean = false;
  /** The timeouts that did not come again. */
  strayTimeouts: number = 0;
  hasEverPassed: boolean = false;
  /** Up to two different outputs. Endless output counts as none. */
  readonly outputs: Set<string> = new Set();
  readonly #program: Program;
  readonly #onRun: (status: string) => void;
  #runs: number = 0;

  constructor(program: Program, rules: Rules, onRun: (status: string) => void) {
    this.#program = program;
    this.rules = rules;
    this.#onRun = onRun;
  }

  /** Whether there is any point in another run. */
  mayGoOn(deadline: number = Infinity): boolean {
    return !this.wasInterrupted && now() < deadline;
  }

  /** Runs the program once. Gives nothing if an interrupt or the deadline cut in. */
  async run(
    roads: readonly Road[],
    status: string,
    deadline: number = Infinity,
    multi: boolean = this.rules.multi,
  ): Promise<Result | undefined> {
    if (!this.mayGoOn(deadline)) return undefined;
    this.#onRun(`run ${++this.#runs}: ${status}`);
    const limit = this.rules.timeout ?? usualLimit(roads);
    const allowed = Math.min(limit, deadline - now());
    const run = await this.#program(inputOf(roads, multi), allowed);
    if (!run) this.wasInterrupted = true;
    if (!run || run.ending.kind === "timeout" && allowed < limit) return;

    const fault = faultOf(run, roads.map(minimumDeaths));
    this.hasEverPassed ||= !fault;
    if (this.outputs.size < 2) {
      this.outputs.add(fault === "Endless output" ? "" : run.output.trim());
    }
    return { roads, run, fault };
  }

  /** The same, but a timeout counts only if it comes again. */
  async attempt(
    roads: readonly Road[],
    status: string,
    deadline?: number,
  ): Promise<Result | Find | undefined> {
    let result = await this.run(roads, status, deadline);
    if (result?.fault !== "A timeout") return result && counted(result, 1, 1);
    for (let runs = 2; runs <= 1 + TIMEOUT_RERUNS; runs++) {
      result = await this.run(roads, status, deadline);
      if (!result || result.fault) return result && counted(result, 2, runs);
    }
    this.strayTimeouts++;
    return result;
  }
}

export function isFind(result?: Result): result is Find {
  return result?.fault !== undefined;
}

export function inputOf(roads: readonly Road[], multi: boolean): string {
  const cases = roads.map((road) => [...formatInput(road)].join(""));
  return cases.join("") + (multi ? "0\n" : "");
}

function counted(
  result: Result,
  failures: number,
  runs: number,
): Result | Find {
  return result.fault ? { ...result, failures, runs } : result;
}

/** A solution may take quadratic time, and an interpreter may be slow to start. */
function usualLimit(roads: readonly Road[]): number {
  const work = roads.reduce((sum, { length }) => sum + (length / 3000) ** 2, 0);
  return 3 + Math.round(12 * work);
}
