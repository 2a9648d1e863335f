/** Runs a command once, as a judge would, and leaves nothing of it running. */
import { pause } from "../node.ts";
import type { Context } from "../context.ts";
import { Interrupted } from "../errors.ts";
import { withoutCarriageReturns } from "../files/file_system.ts";
import { SYSTEM } from "../system.ts";
import {
  type Ending,
  type Environment,
  MAX_OUTPUT_BYTES,
  type Run,
} from "../types.ts";
import { Child, MARKER_VARIABLE } from "./child.ts";
import { causeOf, gotCtrlC } from "./exit_status.ts";
import { launcher } from "./launcher.ts";
import { type MemoryLimit, MemoryMonitor } from "./memory.ts";
import { Meter } from "./meter.ts";
import { spawnError } from "./start_errors.ts";
import { cpuSecondsIn, underTimes } from "./unix/times.ts";

interface ProcessOptions {
  readonly argv: readonly string[];
  /** The limit of its CPU time, and of the time that it sleeps or waits, together. */
  readonly seconds: number;
  readonly cwd?: string;
  readonly env?: Environment;
  /** The file that is its standard input. */
  readonly inputPath?: string;
  /** The size of its answer so far, if that goes to a file. */
  readonly answerBytes?: () => number;
  /** A compiler has none. */
  readonly memoryLimit?: MemoryLimit;
  /** How many times that limit a process of this name may use. */
  readonly memoryFactorOf?: (name: string) => number;
  readonly needsCpuTime?: boolean;
}

/** A run whose ending is known only from its exit status. */
export interface ProcessRun extends Run {
  readonly isOverMemoryLimit: boolean;
}

/** How often the time, the output size and the memory are checked. */
const TICK_MS = 4;
const TICK_MS_NEAR_MEMORY_LIMIT = 1;
const TICK_MS_WITH_NO_MEMORY_LIMIT = 50;

/**
 * A child of the program may hold its output open for ever. Once the program has
 * exited and there is an answer, this long with no output ends the run.
 */
const SILENCE_SECONDS = 0.25;

export async function runProcess(
  options: ProcessOptions,
  context: Context,
): Promise<ProcessRun> {
  const { interrupt, usageReader } = context;
  if (interrupt.aborted) throw new Interrupted();
  // Each run has a marker of its own, so that killing one spares a compiler beside it.
  const marker = `${context.marker}-${crypto.randomUUID()}`;
  const { cwd, inputPath, memoryLimit, memoryFactorOf } = options;
  const usesTimes = options.needsCpuTime && !usageReader.readsCpuTime &&
    SYSTEM.shell === "sh";
  const timesPath = `${context.scratchFolder}/times`;
  const argv = usesTimes ? underTimes(options.argv, timesPath) : options.argv;
  const env = { ...options.env, [MARKER_VARIABLE]: marker };
  let process: Deno.ChildProcess;
  try {
    process = await launcher.spawn(argv, { cwd, env, inputPath });
  } catch (error) {
    throw spawnError(error, argv[0], cwd);
  }
  const child = new Child(process);
  const memory = memoryLimit && new MemoryMonitor(memoryLimit, memoryFactorOf);
  const meter = new Meter(usageReader, child, memory);
  const cutShort = await watch(child, meter, options, interrupt);
  await meter.settle();
  const { timing } = meter;
  await launcher.kill(child, marker);
  await child.drain();

  const output = child.stdout.close();
  const stderr = withoutCarriageReturns(child.stderr.close());
  const status = await process.status;
  // With no group of its own it gets Ctrl-C too, and may die before our handler runs.
  if (gotCtrlC(status) && !cutShort) await pause(50);
  if (interrupt.aborted) throw new Interrupted();
  const ending: Ending = cutShort ??
    (status.success
      ? { kind: "success" }
      : { kind: "crash", cause: causeOf(status) });
  const seconds = usesTimes && !cutShort ? cpuSecondsIn(timesPath) : undefined;
  return {
    ending,
    output,
    stderr,
    ...timing,
    ...seconds === undefined ? {} : { seconds, isByClock: false },
    isOverMemoryLimit: memory?.isOverLimit ?? false,
    megabytes: memory?.peak || undefined,
  };
}

/** Waits until a run is over. Returns the reason if it must be killed. */
async function watch(
  child: Child,
  meter: Meter,
  { seconds, answerBytes = () => child.stdout.bytes }: ProcessOptions,
  interrupt: AbortSignal,
): Promise<Ending | undefined> {
  while (!interrupt.aborted) {
    const answered = answerBytes();
    if (answered > MAX_OUTPUT_BYTES) return { kind: "endless output" };
    if (child.isOver) return undefined;
    if (meter.memory?.mustBeKilled) return { kind: "too much memory" };
    const isLate = meter.limitedSeconds > seconds;
    if (isLate && !child.hasExited) return { kind: "timeout", limit: seconds };
    const isSilent = answered > 0 && child.silence > SILENCE_SECONDS;
    if (child.hasExited && (isLate || isSilent)) return undefined;
    if (!child.hasExited) meter.poll();
    await child.nextChange(tickFor(meter));
  }
}

function tickFor({ memory }: Meter): number {
  if (!memory) return TICK_MS_WITH_NO_MEMORY_LIMIT;
  return memory.isNearLimit ? TICK_MS_NEAR_MEMORY_LIMIT : TICK_MS;
}
