/** Holds a run to a limit on memory. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import type { Usage } from "./usage_reader.ts";

export interface MemoryLimit {
  /** A run that uses more has used too much. */
  readonly megabytes: number;
  /** A run that uses more is killed. */
  readonly killMegabytes: number;
}

/** Go needs 770 MB before it reports a stack overflow, so a run is killed only after that. */
export const JUDGED_MEMORY: MemoryLimit = {
  megabytes: JUDGE_MEGABYTES,
  killMegabytes: 1.75 * JUDGE_MEGABYTES,
};

/** A sanitizer needs memory of its own, so this limit only protects the machine. */
export const CHECKED_MEMORY: MemoryLimit = {
  megabytes: 4 * JUDGE_MEGABYTES,
  killMegabytes: 4 * JUDGE_MEGABYTES,
};

/** A JVM needs memory beyond its heap, which has the judge's limit. */
const JAVA_ALLOWANCE = 1.5;

export const JAVA_MAX_HEAP: string = `-Xmx${JUDGE_MEGABYTES}m`;

export const V8_HEAP: string = `--max-old-space-size=${JUDGE_MEGABYTES}`;

/** Go only tries to stay within its limit, so that is set below the judge's. */
export const GO_MEMORY_LIMIT: string = `${JUDGE_MEGABYTES * 7 / 8}MiB`;

/** Tracks the peak memory of one run's largest process. */
export class MemoryMonitor {
  /** It is 0 until memory has been seen. */
  peak: number = 0;
  isOverLimit: boolean = false;
  readonly #limit: MemoryLimit;

  constructor(limit: MemoryLimit) {
    this.#limit = limit;
  }

  get mustBeKilled(): boolean {
    return this.peak > this.#limit.killMegabytes;
  }

  /** Whether to read often, since a program may end just after it passes the limit. */
  get isNearLimit(): boolean {
    return this.peak > this.#limit.megabytes / 2;
  }

  add(processes: readonly Usage[]): void {
    for (const { megabytes, isJava } of processes) {
      this.peak = Math.max(this.peak, megabytes);
      const limit = this.#limit.megabytes * (isJava ? JAVA_ALLOWANCE : 1);
      if (megabytes > limit) this.isOverLimit = true;
    }
  }
}
