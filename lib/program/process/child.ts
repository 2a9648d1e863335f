/** A process that was started, and what has been heard from it. */
import { Capture } from "./capture.ts";
import { now } from "../clock.ts";
import { endProcesses, markedWith } from "./kill.ts";

/**
 * What is left in a group once its output has closed is mostly dead, and waits to
 * be reaped. It still takes signals, so the whole grace would be spent each run.
 */
const BRIEF_GRACE_MS = 20;

export class Child {
  readonly stdout: Capture;
  readonly stderr: Capture;
  readonly #pid: number;
  readonly #start: number = now();
  #exit?: number;
  #lastOutput: number = this.#start;
  #wake: () => void = () => {};

  constructor(child: Deno.ChildProcess) {
    this.#pid = child.pid;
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

  /** Whether it has exited, and nothing more can come of it. */
  get isOver(): boolean {
    return this.hasExited && !this.stdout.isOpen && !this.stderr.isOpen;
  }

  get age(): number {
    return now() - this.#start;
  }

  /** From its start to its exit. */
  get seconds(): number {
    return (this.#exit ?? now()) - this.#start;
  }

  /** The seconds since it last printed, or exited. */
  get silence(): number {
    return now() - Math.max(this.#lastOutput, this.#exit ?? 0);
  }

  /** Waits until something happens, or for so long. */
  nextChange(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.#wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /** Ends its group. Others are looked for only on a sign of them, as that is slow. */
  end(mark: string): Promise<void> {
    const group = -this.#pid;
    if (this.isOver) return endProcesses(() => [group], BRIEF_GRACE_MS);
    return endProcesses(() => {
      const itself = this.hasExited ? [] : [this.#pid];
      return [...new Set([group, ...itself, ...markedWith(mark) ?? []])];
    });
  }
}
