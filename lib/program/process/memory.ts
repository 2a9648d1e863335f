/** Holds a run to a limit on memory. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import type { Usage } from "./usage_reader.ts";

export interface MemoryLimit {
  /** A run that uses more has used too much. */
  readonly megabytes: number;
  /** A run that uses more is killed. */
  readonly killMegabytes: number;
}

/** A runtime may need 770 MB to report a stack overflow, so a run is killed only after that. */
export const JUDGED_MEMORY: MemoryLimit = {
  megabytes: JUDGE_MEGABYTES,
  killMegabytes: 1.75 * JUDGE_MEGABYTES,
};

/** A sanitizer needs memory of its own, so this limit only protects the machine. */
export const CHECKED_MEMORY: MemoryLimit = {
  megabytes: 4 * JUDGE_MEGABYTES,
  killMegabytes: 4 * JUDGE_MEGABYTES,
};

/** Tracks the peak memory of one run's largest process. */
export class MemoryMonitor {
  /** It is 0 until memory has been seen. */
  peak: number = 0;
  isOverLimit: boolean = false;
  readonly #limit: MemoryLimit;
  readonly #factorOf: (name: string) => number;

  /** A process may use `factorOf` its name times the limit. */
  constructor(
    limit: MemoryLimit,
    factorOf: (name: string) => number = () => 1,
  ) {
    this.#limit = limit;
    this.#factorOf = factorOf;
  }

  get mustBeKilled(): boolean {
    return this.peak > this.#limit.killMegabytes;
  }

  /** Whether to read often, since a program may end just after it passes the limit. */
  get isNearLimit(): boolean {
    return this.peak > this.#limit.megabytes / 2;
  }

  add(processes: readonly Usage[]): void {
    for (const { megabytes, name } of processes) {
      this.peak = Math.max(this.peak, megabytes);
      const limit = this.#limit.megabytes * this.#factorOf(name);
      if (megabytes > limit) this.isOverLimit = true;
    }
  }
}
