/** Runs a command once, as a judge would, and leaves nothing of it running. */
import { now } from "../../hunt/judge.ts";
import { type Ending, MAX_OUTPUT_BYTES, type Run } from "../../hunt/program.ts";
import { Capture } from "./capture.ts";
import { endProcesses, MARK, markedWith, pause } from "./ending.ts";
import { launch, throwIfNotStarted } from "./launch.ts";
import type { Workspace } from "./workspace.ts";

export interface Job {
  readonly commandLine: readonly string[];
  readonly seconds: number;
  readonly cwd?: string;
  readonly env?: Record<string, string>;
  /** The file that is its standard input. */
  readonly inputPath?: string;
  /** How much it has answered so far, if not on standard output. */
  readonly answerBytes?: () => number;
}

/** How often the clock and the answer are looked at, if nothing else happens. */
const TICK_MS = 10;

/**
 * A child of the program may hold its output open for ever. Once the program has
 * exited and there is an answer, so long a silence counts as the end.
 */
const SILENCE_SECONDS = 0.25;

/**
 * What is left in a group once its output has closed is mostly dead, and waits to
 * be reaped. It still takes signals, so the whole grace would be spent each run.
 */
const BRIEF_GRACE_MS = 20;

/** Gives nothing if the hunt is interrupted. */
export async function runOnce(
  job: Job,
  { folder, interrupt }: Workspace,
): Promise<Run | undefined> {
  if (interrupt.aborted) return undefined;
  const env = { ...job.env, [MARK]: folder };
  const child = launch(job.commandLine, job.inputPath, { cwd: job.cwd, env });
  const process = new Process(child);
  const cutShort = await watch(process, job, interrupt);
  await process.end(folder);

  const output = process.stdout.close();
  const errors = process.stderr.close();
  const status = await child.status;
  // With no group of its own it gets Ctrl-C too, and may die before we hear of that.
  if (status.signal === "SIGINT" && !cutShort) await pause(50);
  if (interrupt.aborted) return undefined;
  throwIfNotStarted(job.commandLine, status, errors);
  const ending = cutShort ?? endingOf(status);
  return { ending, output, errors, seconds: process.seconds };
}

/** Waits until a run is over. If it must be cut short, says why. */
async function watch(
  process: Process,
  { seconds, answerBytes = () => process.stdout.bytes }: Job,
  interrupt: AbortSignal,
): Promise<Ending | undefined> {
  while (!interrupt.aborted) {
    const answered = answerBytes();
    if (answered > MAX_OUTPUT_BYTES) return { kind: "endless output" };
    if (process.isOver) return undefined;
    const isLate = process.age > seconds;
    if (isLate && !process.hasExited) {
      return { kind: "timeout", limit: seconds };
    }
    const isSilent = answered > 0 && process.silence > SILENCE_SECONDS;
    if (process.hasExited && (isLate || isSilent)) return undefined;
    await process.nextChange();
  }
}

function endingOf({ success, signal, code }: Deno.CommandStatus): Ending {
  if (success) return { kind: "success" };
  return { kind: "crash", cause: signal ?? `exit status ${code}` };
}

/** A child, and what has been heard from it. */
class Process {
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

  nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, TICK_MS);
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
      return [...new Set([group, ...itself, ...markedWith(mark)])];
    });
  }
}
