/** A running child process: its output so far, and its timing. */
import { pause } from "../node.ts";
import { Capture } from "./capture.ts";
import { now } from "./time.ts";

/** The environment variable that marks a hunt's processes. */
export const MARKER_VARIABLE: string = "JEBOLA_HUNT";

/** After a kill, the streams get this many waits to close. A process that escaped may hold them. */
const DRAIN_WAITS = 50;
const DRAIN_WAIT_MS = 5;

export class Child {
  readonly stdout: Capture;
  readonly stderr: Capture;
  readonly pid: number;
  readonly #start: number = now();
  #exit?: number;
  #lastOutput: number = this.#start;
  #wake: () => void = () => {};

  constructor(child: Deno.ChildProcess) {
    this.pid = child.pid;
    this.stdout = new Capture(child.stdout, () => {
      this.#lastOutput = now();
      this.#wake();
    });
    this.stderr = new Capture(child.stderr, () => this.#wake());
    child.status.then(() => {
      this.#exit = now();
      this.#wake();
    });
  }

  get hasExited(): boolean {
    return this.#exit !== undefined;
  }

  /** Whether it has exited, and both of its output streams have closed. */
  get isOver(): boolean {
    return this.hasExited && !this.stdout.isOpen && !this.stderr.isOpen;
  }

  /** The seconds since it started. */
  get age(): number {
    return now() - this.#start;
  }

  /** The seconds from its start to its exit, or to now. */
  get seconds(): number {
    return (this.#exit ?? now()) - this.#start;
  }

  /** The seconds since it last printed, or exited. */
  get silence(): number {
    return now() - Math.max(this.#lastOutput, this.#exit ?? 0);
  }

  /** Waits for output or an exit, but no longer than `milliseconds`. */
  nextChange(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.#wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /** Reads what a killed program has left in its streams. */
  async drain(): Promise<void> {
    for (let waits = 0; waits < DRAIN_WAITS && !this.isOver; waits++) {
      await pause(DRAIN_WAIT_MS);
    }
  }
}
