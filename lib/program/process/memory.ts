/** Holds a run to the judge's memory limit. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { now } from "../clock.ts";
import type { MemoryReader } from "./memory_reader.ts";

/** A run that uses more than this is killed. */
const KILL_MEGABYTES = 1.5 * JUDGE_MEGABYTES;

/** The delay before the first reading. Most runs end sooner, and so need none. */
const FIRST_READING_SECONDS = 0.003;

/** Java's default collector on a small machine limits an array to two thirds of the heap. */
export const JAVA_HEAP: readonly string[] = [
  `-Xmx${JUDGE_MEGABYTES}m`,
  "-XX:+UseG1GC",
];

export const V8_HEAP: string = `--max-old-space-size=${JUDGE_MEGABYTES}`;

/** With no limit, a garbage collector lets the heap grow with the machine's memory. */
export const COLLECTOR_LIMITS: Readonly<Record<string, string>> = {
  JAVA_TOOL_OPTIONS: `-Xmx${JUDGE_MEGABYTES}m`,
  NODE_OPTIONS: V8_HEAP,
  DENO_V8_FLAGS: V8_HEAP,
  // Go only tries to stay within this, so it is given room to miss.
  GOMEMLIMIT: `${JUDGE_MEGABYTES * 7 / 8}MiB`,
  PYPY_GC_MAX: `${JUDGE_MEGABYTES}MB`,
  DOTNET_GCHeapHardLimit: (JUDGE_MEGABYTES * 2 ** 20).toString(16),
};

/** How Java and V8 say that their heap is full. */
export const HEAP_IS_FULL: RegExp =
  /OutOfMemoryError: Java heap space|JavaScript (heap )?out of memory/;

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
      const limit = isJava ? KILL_MEGABYTES : JUDGE_MEGABYTES;
      if (megabytes > limit) this.isOverLimit = true;
    }
  }
}
