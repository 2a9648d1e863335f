/** Runs one command on input after input. */
import type { Context } from "./context.ts";
import { CannotRun, ignoring } from "./errors.ts";
import type { Mirror } from "./files/mirror.ts";
import { isLoadError } from "./languages/languages.ts";
import { collectorLimits, onlineJudge } from "./process/environment.ts";
import { JUDGED_MEMORY, type MemoryLimit } from "./process/memory.ts";
import { throwIfNotExecuted } from "./process/start_errors.ts";
import { runWithFiles } from "./run_with_files.ts";
import type { Command, Run, Runner } from "./types.ts";

export interface RunnerOptions {
  /** With none, the command runs in the user's folder. */
  readonly mirror?: Mirror;
  /** By default the judge's. */
  readonly memoryLimit?: MemoryLimit;
}

/** Only the first run can fail to start. Whatever a later one prints, it has crashed. */
export function runnerOf(
  command: Command,
  { mirror, memoryLimit = JUDGED_MEMORY }: RunnerOptions,
  context: Context,
): Runner {
  // A program that is given named files may open them only away from the judge.
  const hasNamedFile = mirror?.files.input || mirror?.files.output;
  const env = { ...hasNamedFile ? {} : onlineJudge(), ...command.env };
  let hasStarted = false;

  return async (input, seconds) => {
    const limits = { seconds, memoryLimit };
    const run = await runWithFiles(
      { ...command, env },
      mirror,
      input,
      limits,
      context,
    );
    if (!hasStarted) throwIfNotStarted(run);
    hasStarted = true;
    return run;
  };

  function throwIfNotStarted(run: Run): void {
    const [program] = (mirror ?? command).argv;
    throwIfNotExecuted(run, program, mirror?.cwd, context.scratchFolder);
    if (run.ending.kind !== "crash") return;
    // An interpreter exits on a syntax error or a missing module as it does on a crash.
    if (!isLoadError(command.argv, run.stderr + run.output)) return;
    throw new CannotRun(
      `could not start ${command.source ?? command.argv.join(" ")}`,
      run.stderr + run.output,
    );
  }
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
  let hasTriedLimits = false;
  return async (input, seconds) => {
    const run = await runner(input, seconds);
    if (hasTriedLimits || run.ending.kind !== "too much memory") return run;
    hasTriedLimits = true;
    const env = { ...command.env, ...collectorLimits() };
    const limited = runnerOf({ ...command, env }, options, context);
    const again = await limited(input, seconds).catch(ignoring(CannotRun));
    if (!again) return run; // the limits conflict with a flag of the command's own
    runner = limited;
    return again;
  };
}
