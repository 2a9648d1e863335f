/** Runs a command once, as a judge would, and leaves nothing of it running. */
import { Child } from "./child.ts";
import { pause } from "../clock.ts";
import { spawn } from "./spawn.ts";
import { HEAP_IS_FULL, MemoryMonitor } from "./memory.ts";
import { type Ending, MAX_OUTPUT_BYTES, type Run } from "../types.ts";
import { MARKER_VARIABLE } from "./kill.ts";
import type { Context } from "../context.ts";

export interface ProcessOptions {
  readonly argv: readonly string[];
  readonly seconds: number;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** The file that is its standard input. */
  readonly inputPath?: string;
  /** How much it has answered so far, if not on standard output. */
  readonly answerBytes?: () => number;
  /** Whether the judge's limit of memory holds. It does not for a compiler. */
  readonly limitsMemory?: boolean;
}

/** How often the clock, the answer and the memory are looked at. */
const TICK_MS = 4;
const QUICK_TICK_MS = 1;

/**
 * A child of the program may hold its output open for ever. Once the program has
 * exited and there is an answer, so long a silence counts as the end.
 */
const SILENCE_SECONDS = 0.25;

/** Gives nothing if the hunt is interrupted. */
export async function runProcess(
  options: ProcessOptions,
  { marker, interrupt, memoryReader }: Context,
): Promise<Run | undefined> {
  if (interrupt.aborted) return undefined;
  const env = { ...options.env, [MARKER_VARIABLE]: marker };
  const process = spawn(options.argv, options.inputPath, {
    cwd: options.cwd,
    env,
  });
  const child = new Child(process);
  const memory = options.limitsMemory
    ? new MemoryMonitor(memoryReader, process.pid)
    : undefined;
  const cutShort = await watch(child, memory, options, interrupt);
  await child.kill(marker);
  await memory?.settle();

  const output = child.stdout.close();
  const stderr = child.stderr.close();
  const status = await process.status;
  // With no group of its own it gets Ctrl-C too, and may die before we hear of that.
  if (status.signal === "SIGINT" && !cutShort) await pause(50);
  if (interrupt.aborted) return undefined;
  const ending = memory && lacksMemory(memory, status, stderr)
    ? { kind: "too much memory" } as const
    : cutShort ?? endingOf(status);
  const { seconds } = child;
  return { ending, output, stderr, seconds, megabytes: memory?.peak };
}

/** Waits until a run is over. If it must be cut short, says why. */
async function watch(
  child: Child,
  memory: MemoryMonitor | undefined,
  { seconds, answerBytes = () => child.stdout.bytes }: ProcessOptions,
  interrupt: AbortSignal,
): Promise<Ending | undefined> {
  while (!interrupt.aborted) {
    const answered = answerBytes();
    if (answered > MAX_OUTPUT_BYTES) return { kind: "endless output" };
    if (child.isOver) return undefined;
    if (memory?.mustBeKilled) return { kind: "too much memory" };
    const isLate = child.age > seconds;
    if (isLate && !child.hasExited) return { kind: "timeout", limit: seconds };
    const isSilent = answered > 0 && child.silence > SILENCE_SECONDS;
    if (child.hasExited && (isLate || isSilent)) return undefined;
    if (!child.hasExited) memory?.poll();
    await child.nextChange(memory?.isNearLimit ? QUICK_TICK_MS : TICK_MS);
  }
}

/** A stack that overflows passes the limit only as it crashes, so that is a crash. */
function lacksMemory(
  memory: MemoryMonitor,
  { success, signal }: Deno.CommandStatus,
  stderr: string,
): boolean {
  if (signal === "SIGSEGV") return false;
  return memory.isOverLimit || !success && HEAP_IS_FULL.test(stderr);
}

function endingOf({ success, signal, code }: Deno.CommandStatus): Ending {
  if (success) return { kind: "success" };
  return { kind: "crash", cause: signal ?? `exit status ${code}` };
}
