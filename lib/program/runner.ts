/** Runs one command on input after input. */
import { join, sep } from "./node.ts";
import { JUDGE_MEGABYTES } from "../limits.ts";
import type { Context } from "./context.ts";
import { withLanguageEnding } from "./ending.ts";
import { CannotRun, ignoring, MissingModule } from "./errors.ts";
import {
  fileInfo,
  remove,
  replaceFile,
  startOf,
  toOutput,
} from "./files/file_system.ts";
import type { RunFolder } from "./files/run_folder.ts";
import { throwFromScratch } from "./files/scratch.ts";
import { LANGUAGES, runtimeIn, runtimeNamed } from "./languages/languages.ts";
import { launcher } from "./process/launcher.ts";
import { JUDGED_MEMORY, type MemoryLimit } from "./process/memory.ts";
import { runProcess } from "./process/run_process.ts";
import { expectToWork, throwIfNotExecuted } from "./process/start_errors.ts";
import {
  type Command,
  type Environment,
  type FileNames,
  MAX_OUTPUT_BYTES,
  type Run,
  type Runner,
} from "./types.ts";

interface RunnerOptions {
  /** The program, as the user wrote it. */
  readonly name: string;
  readonly folder: RunFolder;
  readonly files: FileNames;
  /** By default the judge's. */
  readonly memoryLimit?: MemoryLimit;
}

const EMPTY_SECONDS = 10;

/** .NET has no record in languages/, but a command may use it. */
const DOTNET_LIMIT: Environment = {
  DOTNET_GCHeapHardLimit: (JUDGE_MEGABYTES * 2 ** 20).toString(16),
};

/** Only the first run can fail to start. Whatever a later one prints, it has crashed. */
export function runnerOf(
  command: Command,
  { name, folder, files, memoryLimit = JUDGED_MEMORY }: RunnerOptions,
  context: Context,
): Runner {
  const { cwd } = folder;
  const inputPath = join(context.scratchFolder, "input");
  const outputPath = files.output && join(cwd, files.output);
  const options = {
    argv: command.argv,
    env: { ...judgesEnvironment(files), ...command.env },
    cwd,
    inputPath,
    memoryLimit,
    memoryFactorOf: (name: string) => runtimeNamed(name)?.memoryFactor ?? 1,
    answerBytes: outputPath ? () => fileInfo(outputPath)?.size ?? 0 : undefined,
  };
  let hasStarted = false;

  return async (input, seconds, needsCpuTime) => {
    await prepareFiles(input).catch(throwFromScratch);
    const raw = await runProcess(
      { ...options, seconds, needsCpuTime },
      context,
    );
    const run = {
      ...withLanguageEnding(raw, command),
      stderr: raw.stderr.replaceAll(cwd + sep, ""), // a traceback has whole paths
    };
    if (!hasStarted) await throwIfNotStarted(run);
    hasStarted = true;
    return outputPath ? { ...run, output: answerIn(outputPath) } : run;
  };

  /** Standard input always holds the input, even if a named file does too. */
  async function prepareFiles(input: string): Promise<void> {
    await folder.reset();
    await replaceFile(inputPath, input);
    if (files.input) await replaceFile(join(cwd, files.input), input);
    if (outputPath) await remove(outputPath);
  }

  /** An interpreter exits on a syntax error, or if it is broken, as it does on a crash. */
  async function throwIfNotStarted(run: Run): Promise<void> {
    if (run.ending.kind !== "crash") return;
    throwIfNotExecuted(run, command.argv[0], cwd, context.scratchFolder);
    if (command.emptyArgv) {
      const empty = {
        ...options,
        argv: command.emptyArgv,
        seconds: EMPTY_SECONDS,
      };
      expectToWork(await runProcess(empty, context), command.emptyArgv[0]);
    }
    const runtime = runtimeIn(command.argv);
    const messages = run.stderr + run.output;
    if (runtime?.missingModule.test(messages)) {
      throw new MissingModule(`could not start ${name}`, messages);
    }
    if (runtime?.loadErrors.some((error) => error.test(messages))) {
      throw new CannotRun(`could not start ${name}`, messages);
    }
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
  return async (...args) => {
    const run = await runner(...args);
    if (hasTriedLimits || run.ending.kind !== "too much memory") return run;
    hasTriedLimits = true;
    const limits = LANGUAGES.map(({ collectorLimits }) => collectorLimits?.());
    const env = Object.assign({}, command.env, DOTNET_LIMIT, ...limits);
    const limited = runnerOf({ ...command, env }, options, context);
    const again = await limited(...args).catch(ignoring(CannotRun));
    if (!again) return run; // the limits conflict with a flag of the command's own
    runner = limited;
    return again;
  };
}

/**
 * Luogu sets ONLINE_JUDGE. A program that is given named files may open them only
 * where that is unset.
 */
function judgesEnvironment({ input, output }: FileNames): Environment {
  const env = Object.assign({}, ...LANGUAGES.map(({ env }) => env));
  if (input || output) return env;
  return {
    ...env,
    ONLINE_JUDGE: launcher.usersValueOf("ONLINE_JUDGE") || "luogu",
  };
}

function answerIn(path: string): string {
  return fileInfo(path) ? toOutput(startOf(path, MAX_OUTPUT_BYTES)) : "";
}
