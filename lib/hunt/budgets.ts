/**
 * How much each step of a hunt may do. Seconds here are the program's own, and not the
 * clock's. So other work on the machine delays a report, but does not change it.
 */
import type { Run } from "../program/types.ts";

/** A step ends when it reaches any one of these. */
interface Limits {
  readonly seconds?: number;
  readonly runs?: number;
}

export const BUDGETS = {
  /** Further runs of an input that timed out, to see whether that comes again. */
  repeatingTimeout: { runs: 3 },
  /** Shrinking may always go on until all the hunt's runs have taken this long. */
  searchAndShrinking: { seconds: 25 },
  rerunning: { seconds: 1, runs: 20 },
  settingUp: { seconds: 12 },
  /** One run on a tiny road. It gets less if the program is known to hang on one town. */
  probe: { seconds: 2 },
  probeAfterHang: { seconds: 0.7 },
  checkingSamples: { seconds: 5 },
  /** The part of the above that the longest sample may take. */
  checkingLongestSample: { seconds: 3.5 },
  /** The checked build's run on an input on which the judged build timed out. */
  checkingTimeout: { seconds: 1 },
  /** Looking for a shorter road on which the checked build finds an error. */
  narrowingFinding: { seconds: 5 },
  countingDays: { seconds: 5 },
} as const satisfies Record<string, Limits>;

/** Starting a run takes about this long, and that is not in the run's own time. */
const START_SECONDS = 0.004;

/** A step has used up its budget. This says nothing of the program. */
export class OutOfTime extends Error {}

/** What is left of a step's limits. */
export class Budget {
  seconds: number;
  #runs: number;

  constructor(limits: Limits = {}) {
    this.seconds = limits.seconds ?? Infinity;
    this.#runs = limits.runs ?? Infinity;
  }

  get isSpent(): boolean {
    return this.seconds <= 0 || this.#runs <= 0;
  }

  spend(run: Run): void {
    this.seconds -= costOf(run);
    this.#runs--;
  }
}

export function costOf({ ownSeconds }: Run): number {
  return START_SECONDS + ownSeconds;
}

export function isOverLimit({ ending }: Run): boolean {
  return ending.kind === "timeout" || ending.kind === "too much memory";
}
