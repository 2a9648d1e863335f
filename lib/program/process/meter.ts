/** Takes readings of one running process, and keeps its time and its memory. */
import type { Timing } from "../types.ts";
import type { Child } from "./child.ts";
import type { MemoryMonitor } from "./memory.ts";
import { now, TimeMonitor } from "./time.ts";
import type { UsageReader } from "./usage_reader.ts";

/** The delay before the first reading. Most runs end sooner, and so need none. */
const FIRST_READING_SECONDS = 0.003;

export class Meter {
  /** Unset if there is no limit on memory. */
  readonly memory?: MemoryMonitor;
  readonly #time: TimeMonitor = new TimeMonitor();
  readonly #reader: UsageReader;
  readonly #child: Child;
  #reading?: Promise<void>;

  constructor(reader: UsageReader, child: Child, memory?: MemoryMonitor) {
    this.#reader = reader;
    this.#child = child;
    this.memory = memory;
  }

  /** The time that counts towards the run's limit: work and waiting. */
  get limitedSeconds(): number {
    if (!this.#reader.readsCpuTime) return this.#child.age;
    const { cpuSeconds, waitedSeconds } = this.#time;
    // After its exit, we are waiting for a child of the program to close the output.
    const sinceExit = this.#child.age - this.#child.seconds;
    return cpuSeconds + waitedSeconds + sinceExit;
  }

  get timing(): Timing {
    const isByClock = !this.#reader.readsCpuTime;
    return {
      seconds: isByClock ? this.#child.seconds : this.#time.cpuSeconds,
      // Threads can use more CPU time than has passed.
      ownSeconds: Math.min(this.#child.age, this.limitedSeconds),
      isByClock,
    };
  }

  /** Starts a reading if one is due, and does not wait for it. */
  poll(): void {
    if (this.#reading || this.#child.age < FIRST_READING_SECONDS) return;
    this.#reading = this.#read().finally(() => this.#reading = undefined);
  }

  /** Waits for any reading that is under way. */
  async settle(): Promise<void> {
    await this.#reading;
  }

  async #read(): Promise<void> {
    const processes = await this.#reader.read(this.#child.pid);
    this.#time.add(processes, now());
    this.memory?.add(processes);
  }
}
