/** The record of a hunt's tests. The score and every statement on time come from it. */
import { JUDGE_SECONDS } from "../limits.ts";
import type { Run } from "../program/types.ts";
import { isBadlySpaced } from "./fault.ts";
import { type TestInput, townsIn } from "./inputs.ts";

/** How a program did on one input. */
export interface Result {
  readonly input: TestInput;
  /** Each run but the last timed out, or was right but over the judge's time. */
  readonly runs: readonly Run[];
  readonly hasFailed: boolean;
}

export class Results {
  /** A hunt may run for hours, so this holds only those that a getter below has needed. */
  readonly #results: Result[] = [];

  add(result: Result): void {
    this.#results.push(result);
    const needed = [
      this.shortestFailed,
      this.shortestTooSlow,
      this.slowest,
      this.#largest,
      this.#firstBadlySpaced,
    ];
    const isNeeded = needed.includes(result) || timeoutsForgivenIn(result) > 0;
    if (!isNeeded) this.#results.pop();
  }

  get shortestFailed(): Result | undefined {
    const failed = this.#results.filter(({ hasFailed }) => hasFailed);
    return firstWithMost(failed, ({ input }) => -townsIn(input));
  }

  /** The shortest input that was passed, but on which two runs were over the judge's time. */
  get shortestTooSlow(): Result | undefined {
    const tooSlow = this.#passed.filter((it) => slowRunsIn(it).length > 1);
    return firstWithMost(tooSlow, ({ input }) => -townsIn(input));
  }

  /** The passed input with the slowest right answer. In a tie, it is the longest. */
  get slowest(): Result | undefined {
    const longestFirst = this.#passed
      .sort((a, b) => townsIn(b.input) - townsIn(a.input));
    return firstWithMost(longestFirst, (it) => slowestRightRunIn(it).seconds);
  }

  /** The most memory that a right answer was seen to use. Unset if none was measured. */
  get megabytes(): number | undefined {
    return this.#largest && megabytesIn(this.#largest) || undefined;
  }

  /** How many timeouts did not come again. */
  get timeoutsForgiven(): number {
    return this.#results.reduce((sum, it) => sum + timeoutsForgivenIn(it), 0);
  }

  /** The first right output that a judge who compares lines would reject. */
  get badlySpaced(): string | undefined {
    return this.#firstBadlySpaced?.runs.at(-1)?.output;
  }

  /** Whether any time here is by the clock, and not CPU time. */
  get isByClock(): boolean {
    return this.#results.some(({ runs }) => runs.some((it) => it.isByClock));
  }

  /** Whether the runs that were too slow have no CPU time. */
  get isSlowByClock(): boolean {
    return this.shortestTooSlow?.runs.at(-1)?.isByClock ?? false;
  }

  get #passed(): Result[] {
    return this.#results.filter(({ hasFailed }) => !hasFailed);
  }

  get #largest(): Result | undefined {
    return firstWithMost(this.#passed, megabytesIn);
  }

  get #firstBadlySpaced(): Result | undefined {
    return this.#passed.find(({ runs }) => isBadlySpaced(runs.at(-1)!.output));
  }
}

export function hasTimedOut({ ending }: Pick<Run, "ending">): boolean {
  return ending.kind === "timeout";
}

/** The runs that were over the judge's time. Several cases in one input get that time each. */
export function slowRunsIn({ input, runs }: Omit<Result, "hasFailed">): Run[] {
  return runs.filter((run) => run.seconds > JUDGE_SECONDS * input.roads.length);
}

/** The result must be a pass. */
export function slowestRightRunIn(result: Result): Run {
  return firstWithMost(rightRunsIn(result), ({ seconds }) => seconds)!;
}

function rightRunsIn({ runs }: Result): Run[] {
  return runs.filter((run) => !hasTimedOut(run));
}

function megabytesIn(result: Result): number {
  return Math.max(...rightRunsIn(result).map(({ megabytes = 0 }) => megabytes));
}

function timeoutsForgivenIn({ runs, hasFailed }: Result): number {
  return hasFailed ? 0 : runs.filter(hasTimedOut).length;
}

function firstWithMost<T>(
  items: readonly T[],
  amountOf: (item: T) => number,
): T | undefined {
  const amounts = items.map(amountOf);
  return items[amounts.indexOf(Math.max(...amounts))];
}
