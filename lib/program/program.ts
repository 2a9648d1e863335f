/**
 * A contestant's program. This folder builds and runs one, and knows nothing of roads.
 *
 *     languages/         from a source to a command; start at languages.ts
 *     process/           one run, within the limits of time and memory
 *     files/             paths, and the mirror in which a program opens files by name
 *     run_with_files.ts  writes the input, makes one run, and reads the answer
 *     runner.ts          makes run after run, and recognises a failure to start
 *     script.ts          keeps running a script as it was, after the user has changed it
 *     checked.ts         runs the checked build, which finds overruns and the like
 *     context.ts         the scratch folder, signals, and the clean-up at the end
 *     system.ts          what differs between Linux, macOS and Windows
 */
import { JUDGE_MEGABYTES } from "../limits.ts";
import { type Checker, checkerOf } from "./checked.ts";
import type { Context } from "./context.ts";
import { textOf } from "./files/file_system.ts";
import { Mirrors } from "./files/mirrors.ts";
import { takeSnapshot } from "./files/snapshot.ts";
import { build } from "./languages/build.ts";
import { isSource } from "./languages/languages.ts";
import { prebuilt, programFor } from "./languages/prebuilt.ts";
import { launcher } from "./process/launcher.ts";
import { CHECKED_MEMORY } from "./process/memory.ts";
import { fileUseIn } from "./run_with_files.ts";
import { runnerOf, withCollectorLimits } from "./runner.ts";
import { asAtStart, isScript, scriptRunner } from "./script.ts";
import { SYSTEM } from "./system.ts";
import type { Build, Command, Diagnostic, FileNames, Runner } from "./types.ts";

export interface Program {
  /** Runs it as the user asked. */
  runner(files: FileNames): Runner;
  /**
   * Makes trial runs: those that the user did not ask for. They happen in a mirror
   * with no link to anything outside. An earlier trial runner must not be used again.
   */
  trialRunner(files: FileNames): Runner;
  /** Its arguments and the text of its files, which may name the files that it opens. */
  texts(): string[];
  /** The compiler's warnings that a right program seldom gets. */
  readonly warnings: readonly Diagnostic[];
  /**
   * Unset if no checked build is offered. The first call starts to make it, and need not
   * be awaited. It rejects with CannotRun if the build cannot be made.
   */
  readonly checker?: (files: FileNames) => Promise<Checker>;
  /** Whether its stack is smaller here than on the judge. */
  readonly hasSmallStack: boolean;
  /** Whether it may use a `long` that is shorter here than on the judge. */
  readonly hasShortLong: boolean;
  /** Whether it uses `%I64d`, which works here and not on the judge. */
  readonly hasI64Format: boolean;
}

/** Builds any source. A trial run passes `trialArgs` in place of the program's arguments. */
export async function prepare(
  [first, ...args]: readonly string[],
  trialArgs: readonly string[],
  context: Context,
): Promise<Program> {
  const source = isSource(first)
    ? takeSnapshot(first, context.scratchFolder)
    : undefined;
  const program = source ? first : programFor(first, context);
  const built = source
    ? await build(source, context)
    : prebuilt([program, ...trialArgs]);
  const commandWith = (args: readonly string[]): Command =>
    source
      ? withArgs(asAtStart(built.command, source), args)
      : prebuilt([program, ...args]).command;
  const mirrors = new Mirrors(context.scratchFolder);

  function runner(files: FileNames): Runner {
    const command = commandWith(args);
    const hasNamedFile = files.input || files.output;
    const mirror = hasNamedFile ? mirrors.linked(command, files) : undefined;
    // A source was built with the limits of its garbage collector.
    const start = source ? runnerOf : withCollectorLimits;
    return start(command, { mirror }, context);
  }

  let checker: Promise<Checker> | undefined;
  function checkerFrom(
    buildChecked: NonNullable<Build["buildChecked"]>,
    files: FileNames,
  ): Promise<Checker> {
    const making = buildChecked().then((checked) =>
      checkerOf(checked, built.command, (build, name) => {
        const command = withArgs(build, args);
        const mirror = mirrors.copied(command, files, name);
        const options = { mirror, memoryLimit: CHECKED_MEMORY };
        return runnerOf(command, options, context);
      })
    );
    // Whoever needs the checker gets any error from `making` itself.
    context.background.push(Promise.allSettled([making]));
    return making;
  }

  const { buildChecked } = built;
  return {
    runner: (files) =>
      source && isScript(built.command, source)
        ? scriptRunner(source, () => runner(files))
        : runner(files),

    trialRunner(files): Runner {
      const command = commandWith(trialArgs);
      const mirror = mirrors.copied(command, files, "trial");
      const runner = runnerOf(command, { mirror }, context);
      return async (input, seconds) => {
        const run = await runner(input, seconds);
        return { ...run, files: fileUseIn(mirror) };
      };
    },

    texts: () => [
      ...source ? [source.text] : [],
      trialArgs.join(" "),
      // A script comes before its interpreter.
      ...commandWith(trialArgs).files.toReversed().map(textOf),
    ],

    warnings: built.warnings ?? [],
    checker: buildChecked &&
      ((files) => checker ??= checkerFrom(buildChecked, files)),
    hasSmallStack:
      (built.stackMegabytes ?? launcher.stackMegabytes()) < JUDGE_MEGABYTES,
    hasShortLong: built.mayUseLong === true && SYSTEM.longBits < 64,
    hasI64Format: built.usesI64Format === true && SYSTEM.knowsI64Format,
  };
}

function withArgs(command: Command, args: readonly string[]): Command {
  return { ...command, argv: [...command.argv, ...args] };
}
