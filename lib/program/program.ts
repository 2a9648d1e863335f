/**
 * A contestant's program. This folder builds and runs one, and knows nothing of roads.
 *
 *     build.ts      a source to a command, for each language
 *     stand_in.ts   the folders in which that opens files by name
 *     serve.ts      its input and its answer
 *     process.ts    one run, within the limits of time and memory
 *     workspace.ts  the scratch folder and the processes, which go when the hunt ends
 */
import { build } from "./build/build.ts";
import { type Copies, copiesIn, copiesInAndBelow } from "./files/copies.ts";
import { removeIfPresent, textOf } from "./files/file_system.ts";
import { checkProgramFile, commandOf } from "./build/prebuilt.ts";
import { isSource, languageOf } from "./build/languages.ts";
import { COLLECTOR_LIMITS } from "./process/memory.ts";
import { throwIfNotExecuted } from "./process/start_errors.ts";
import {
  CannotRun,
  type Command,
  type Diagnostic,
  type FileNames,
  type Run,
  type Runner,
} from "./types.ts";
import { fileUseIn, runWithFiles, type Stage } from "./files/run_with_files.ts";
import {
  createMirror,
  type MirrorOptions,
  programFoldersOf,
} from "./files/mirror.ts";
import { type Context, expectNoLink, inScratch } from "./context.ts";

export interface Program {
  /** Runs it as the user asked. */
  runner(files: FileNames): Runner;
  /**
   * Runs it in a way that the user did not ask for, so in a stand-in with no link to
   * anything outside. That ends the use of any earlier rehearsal. A run that cannot
   * start there gives nothing.
   */
  trialRunner(files: FileNames): Runner;
  /** Its words and the text of its files, in which it may name those that it opens. */
  texts(): string[];
  /** What its compiler and the sanitizers make of it, on one input. */
  diagnose(
    files: FileNames,
    input: string,
    seconds: number,
  ): Promise<Diagnostic[]>;
}

/** Builds any source. A rehearsal gives the program `rehearsedArgs` in place of its own. */
export async function prepare(
  [first, ...args]: readonly string[],
  trialArgs: readonly string[],
  context: Context,
): Promise<Program> {
  const built = isSource(first) ? await build(first, context) : undefined;
  if (!built) checkProgramFile(first, context);
  const withArgs = (args: readonly string[]): Command =>
    built
      ? { ...built, argv: [...built.argv, ...args] }
      : commandOf([first, ...args]);
  const trialCommand = withArgs(trialArgs);
  let copies: Copies | undefined;

  function trialRunnerOf(
    command: Command,
    files: FileNames,
    limitsMemory: boolean,
  ): Runner {
    let stage: Stage | undefined;
    return async (input, seconds) => {
      try {
        copies ??= copiesInAndBelow(
          programFoldersOf(trialCommand),
          context.folder,
        );
        stage ??= staged(command, files, copies, "left out", context);
        const limits = { seconds, limitsMemory };
        const run = await runWithFiles(command, stage, input, limits, context);
        if (run) throwIfNotStarted(run, command, stage, context);
        return run && { ...run, files: fileUseIn(stage) };
      } catch (error) {
        if (!(error instanceof CannotRun)) throw error;
      }
    };
  }

  return {
    runner: (files) => runnerOf(withArgs(args), files, !!built, context),
    trialRunner: (files) => trialRunnerOf(trialCommand, files, true),
    texts: () => [
      ...built ? [textOf(first)] : [],
      trialArgs.join(" "),
      ...trialCommand.files.toReversed().map(textOf), // a script before its interpreter
    ],
    async diagnose(files, input, seconds): Promise<Diagnostic[]> {
      const diagnostics = built?.diagnose?.(async (other) => {
        const command = { ...other, argv: [...other.argv, ...args] };
        const run = await trialRunnerOf(command, files, false)(input, seconds);
        return run?.stderr ?? "";
      });
      return await diagnostics?.catch(() => []) ?? []; // an interrupt, which spares the find
    },
  };
}

/** Also throws for a syntax error or a missing module, which an interpreter ends as a crash. */
function throwIfNotStarted(
  run: Run,
  command: Command,
  { mirror }: Stage,
  { folder }: Context,
): void {
  throwIfNotExecuted(run, (mirror ?? command).argv[0], mirror?.cwd, folder);
  if (run.ending.kind !== "crash") return;
  const script = command.argv.find((arg) => languageOf(arg)?.loadError);
  if (!script || !languageOf(script)!.loadError!.test(run.stderr)) return;
  throw new CannotRun(`could not start ${script}`, run.stderr);
}

/**
 * A source is built with a limit for its collector. A command runs as it was given,
 * until it takes too much memory: that may be garbage, so it then gets the limits too.
 */
function runnerOf(
  command: Command,
  files: FileNames,
  hasLimits: boolean,
  context: Context,
): Runner {
  const stage = files.input || files.output
    ? staged(
      command,
      files,
      copiesIn(programFoldersOf(command)),
      "linked",
      context,
    )
    : { files };
  return async function runner(input, seconds): ReturnType<Runner> {
    const limits = { seconds, limitsMemory: true };
    const run = await runWithFiles(command, stage, input, limits, context);
    if (run) throwIfNotStarted(run, command, stage, context);
    if (hasLimits || run?.ending.kind !== "too much memory") return run;
    hasLimits = true;
    command = { ...command, env: COLLECTOR_LIMITS };
    return runner(input, seconds);
  };
}

/** There is one stand-in of each kind at a time. */
function staged(
  command: Command,
  files: FileNames,
  copies: Copies,
  otherFiles: MirrorOptions["otherFiles"],
  { folder }: Context,
): Stage {
  const root = `${folder}/${otherFiles === "linked" ? "mirror" : "rehearsal"}`;
  const reserved = [files.input, files.output].filter((it) => it !== undefined);
  return inScratch(() => {
    expectNoLink(folder);
    removeIfPresent(root);
    const mirror = createMirror(command, {
      root,
      reserved,
      copies,
      otherFiles,
    });
    return { mirror, files };
  });
}
