/** Splits a run's time into work and waiting. Time without a core is in neither. */
import type { Usage } from "./usage_reader.ts";

/** The seconds since this process started. */
export function now(): number {
  return performance.now() / 1000;
}

export class TimeMonitor {
  cpuSeconds: number = 0;
  /** The time in which it wanted no core: it slept, or waited for input. */
  waitedSeconds: number = 0;
  /** When the last reading was taken, if no thread was runnable in it. */
  #idleAt?: number;

  /** `time` is when the reading was taken, by the clock. */
  add(processes: readonly Usage[], time: number): void {
    const total = processes.reduce((sum, it) => sum + it.cpuSeconds, 0);
    // A reading can miss a process that is just ending, so the highest one counts.
    const worked = Math.max(0, total - this.cpuSeconds);
    this.cpuSeconds = Math.max(this.cpuSeconds, total);

    const isIdle = !processes.some(({ isRunnable }) => isRunnable);
    if (isIdle && this.#idleAt !== undefined) {
      this.waitedSeconds += Math.max(0, time - this.#idleAt - worked);
    }
    this.#idleAt = isIdle ? time : undefined;
  }
}
