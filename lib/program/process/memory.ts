/** The judge's limit of memory. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { now } from "../clock.ts";
import type { Meter } from "./memory_reader.ts";

/** A run with this much is stopped. */
const FAR_PAST_MEGABYTES = 1.5 * JUDGE_MEGABYTES;

/** No reading is taken sooner in a run, so that most runs cost none. */
const FIRST_READING_SECONDS = 0.003;

/** Java's choice on a small machine could give one array just two thirds of the heap. */
export const JAVA_HEAP: readonly string[] = [
  `-Xmx${JUDGE_MEGABYTES}m`,
  "-XX:+UseG1GC",
];

export const V8_HEAP: string = `--max-old-space-size=${JUDGE_MEGABYTES}`;

/** A collector that is told no limit lets garbage grow with the machine. */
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

/** Follows the memory of one run, by its largest process. */
export class Gauge {
  peak?: number;
  isOverLimit: boolean = false;
  readonly #meter: Meter;
  readonly #id: number;
  readonly #due: number = now() + FIRST_READING_SECONDS;
  #reading?: Promise<void>;

  constructor(meter: Meter, id: number) {
    this.#meter = meter;
    this.#id = id;
  }

  get isFarPastLimit(): boolean {
    return (this.peak ?? 0) > FAR_PAST_MEGABYTES;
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
    for (const { megabytes, isJava } of await this.#meter.read(this.#id)) {
      this.peak = Math.max(this.peak ?? 0, megabytes);
      const limit = isJava ? FAR_PAST_MEGABYTES : JUDGE_MEGABYTES;
      if (megabytes > limit) this.isOverLimit = true;
    }
  }
}
