/** Holds a run to the judge's memory limit. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { now } from "../clock.ts";
import type { MemoryReader } from "./memory_reader.ts";

/** A JVM needs memory beyond its heap, which has the judge's limit. */
const JAVA_MEGABYTES = 1.5 * JUDGE_MEGABYTES;

/** A run that uses more is killed. Go needs 770 MB before it reports a stack overflow. */
const KILL_MEGABYTES = 1.75 * JUDGE_MEGABYTES;

/** The delay before the first reading. Most runs end sooner, and so need none. */
const FIRST_READING_SECONDS = 0.003;

export const JAVA_MAX_HEAP: string = `-Xmx${JUDGE_MEGABYTES}m`;

export const V8_HEAP: string = `--max-old-space-size=${JUDGE_MEGABYTES}`;

/** Go only tries to stay within its limit, so that is set below the judge's. */
export const GO_MEMORY_LIMIT: string = `${JUDGE_MEGABYTES * 7 / 8}MiB`;

/** Tracks the peak memory of one run's largest process. */
export class MemoryMonitor {
  peak?: number;
  isOverLimit: boolean = false;
  readonly #memoryReader: MemoryReader;
  readonly #id: number;
  readonly #due: number = now() + FIRST_READING_SECONDS;
  #reading?: Promise<void>;

  constructor(memoryReader: MemoryReader, id: number) {
    this.#memoryReader = memoryReader;
    this.#id = id;
  }

  get mustBeKilled(): boolean {
    return (this.peak ?? 0) > KILL_MEGABYTES;
  }

  /** Whether to read often, since a program may end just after it passes the limit. */
  get isNearLimit(): boolean {
    return (this.peak ?? 0) > JUDGE_MEGABYTES / 2;
  }

  /** Starts a reading if one is due, and does not wait for it. */
  poll(): void {
    if (this.#reading || now() < this.#due) return;
    this.#reading = this.#read().finally(() => this.#reading = undefined);
  }

  /** Waits for any reading that is under way. */
  async settle(): Promise<void> {
    await this.#reading;
  }

  async #read(): Promise<void> {
    for (
      const { megabytes, isJava } of await this.#memoryReader.read(this.#id)
    ) {
      this.peak = Math.max(this.peak ?? 0, megabytes);
      const limit = isJava ? JAVA_MEGABYTES : JUDGE_MEGABYTES;
      if (megabytes > limit) this.isOverLimit = true;
    }
  }
}
