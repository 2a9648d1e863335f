/** Runs one command on input after input. */
import { languageOf } from "./build/languages.ts";
import type { Context } from "./context.ts";
import { CannotRun } from "./errors.ts";
import type { Mirror } from "./files/mirror.ts";
import { runWithFiles } from "./files/run_with_files.ts";
import { COLLECTOR_LIMITS } from "./process/memory.ts";
import { throwIfNotExecuted } from "./process/start_errors.ts";
import type { Command, Run, Runner } from "./types.ts";

export interface RunnerOptions {
  /** With none, the command runs in the user's folder. */
  readonly mirror?: Mirror;
  /** Whether the judge's memory limit applies. By default it does. */
  readonly limitsMemory?: boolean;
}

export function runnerOf(
  command: Command,
  { mirror, limitsMemory = true }: RunnerOptions,
  context: Context,
): Runner {
  return async (input, seconds) => {
    const limits = { seconds, limitsMemory };
    const run = await runWithFiles(command, mirror, input, limits, context);
    const [program] = (mirror ?? command).argv;
    throwIfNotExecuted(run, program, mirror?.cwd, context.scratchFolder);
    throwIfNotLoaded(run, command);
    return run;
  };
}

/**
 * Runs a command unchanged until it uses too much memory. That may be only garbage,
 * so the run is repeated with limits for garbage collectors, which then stay.
 */
export function withCollectorLimits(
  command: Command,
  options: RunnerOptions,
  context: Context,
): Runner {
  let runner = runnerOf(command, options, context);
  let hasLimits = false;
  return async (input, seconds) => {
    const run = await runner(input, seconds);
    if (hasLimits || run.ending.kind !== "too much memory") return run;
    hasLimits = true;
    runner = runnerOf({ ...command, env: COLLECTOR_LIMITS }, options, context);
    return runner(input, seconds);
  };
}

/** An interpreter exits on a syntax error or a missing module as it does on a crash. */
function throwIfNotLoaded(run: Run, { argv }: Command): void {
  if (run.ending.kind !== "crash") return;
  const script = argv.find((arg) => languageOf(arg)?.loadError);
  if (!script || !languageOf(script)!.loadError!.test(run.stderr)) return;
  throw new CannotRun(`could not start ${script}`, run.stderr);
}
