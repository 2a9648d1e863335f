/**
 * A contestant's program. This folder builds and runs one, and knows nothing of roads.
 *
 *     languages/         from a source to a command; start at languages.ts
 *     process/           one run, within the limits of time and memory
 *     files/             paths, and the mirror in which a program opens files by name
 *     run_with_files.ts  writes the input, makes one run, and reads the answer
 *     runner.ts          makes run after run, and recognises a failure to start
 *     checked.ts         runs the checked build, which finds overruns and the like
 *     context.ts         the scratch folder, signals, and the clean-up at the end
 *     system.ts          what differs between Linux, macOS and Windows
 */
import { JUDGE_MEGABYTES } from "../limits.ts";
import { type Checker, checkerOf } from "./checked.ts";
import type { Context } from "./context.ts";
import { type Copies, copiesIn, copiesInAndBelow } from "./files/copies.ts";
import { textOf } from "./files/file_system.ts";
import {
  canMakeLinks,
  createMirror,
  type Mirror,
  programFoldersOf,
} from "./files/mirror.ts";
import { build } from "./languages/build.ts";
import { isSource } from "./languages/languages.ts";
import { commandOf, programFor } from "./languages/prebuilt.ts";
import { CHECKED_MEMORY } from "./process/memory.ts";
import { fileUseIn } from "./run_with_files.ts";
import { runnerOf, withCollectorLimits } from "./runner.ts";
import { SYSTEM } from "./system.ts";
import type { Command, Diagnostic, FileNames, Runner } from "./types.ts";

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
  /** Makes the checked build, whose runs are trial runs. Returns undefined if none is offered. */
  checker(files: FileNames): Promise<Checker | undefined>;
  /** Whether its stack is smaller here than on the judge. */
  readonly hasSmallStack: boolean;
  /** Whether it may use a `long` that is shorter here than on the judge. */
  readonly hasShortLong: boolean;
}

/** Builds any source. A trial run passes `trialArgs` in place of the program's arguments. */
export async function prepare(
  [first, ...args]: readonly string[],
  trialArgs: readonly string[],
  context: Context,
): Promise<Program> {
  const built = isSource(first) ? await build(first, context) : undefined;
  const program = built ? first : programFor(first, context);
  const commandWith = (args: readonly string[]): Command =>
    built ? withArgs(built, args) : commandOf([program, ...args]);
  const trialCommand = commandWith(trialArgs);
  /** Listing the folders may be slow, so all trial runs share one list. */
  let trialCopies: Copies | undefined;

  function copiedMirror(
    command: Command,
    files: FileNames,
    name: string,
  ): Mirror {
    const copies = trialCopies ??= copiesInAndBelow(
      programFoldersOf(trialCommand),
      context.scratchFolder,
    );
    return createMirror(
      command,
      { name, files, copies, notCopied: "left out" },
      context.scratchFolder,
    );
  }

  function linkedMirror(command: Command, files: FileNames): Mirror {
    if (!canMakeLinks(context.scratchFolder)) {
      return copiedMirror(command, files, "mirror");
    }
    const copies = copiesIn(programFoldersOf(command));
    return createMirror(
      command,
      { name: "mirror", files, copies, notCopied: "linked" },
      context.scratchFolder,
    );
  }

  return {
    runner(files): Runner {
      const command = commandWith(args);
      const hasNamedFile = files.input || files.output;
      const mirror = hasNamedFile ? linkedMirror(command, files) : undefined;
      // A source was built with the limits of its garbage collector.
      return (built ? runnerOf : withCollectorLimits)(
        command,
        { mirror },
        context,
      );
    },

    trialRunner(files): Runner {
      const mirror = copiedMirror(trialCommand, files, "trial");
      const runner = runnerOf(trialCommand, { mirror }, context);
      return async (input, seconds) => {
        const run = await runner(input, seconds);
        return { ...run, files: fileUseIn(mirror) };
      };
    },

    texts: () => [
      ...built ? [textOf(first)] : [],
      trialArgs.join(" "),
      ...trialCommand.files.toReversed().map(textOf), // a script before its interpreter
    ],

    warnings: built?.warnings ?? [],

    hasSmallStack: trialCommand.usesSystemStack === true &&
      SYSTEM.stackMegabytes !== JUDGE_MEGABYTES,

    hasShortLong: trialCommand.mayUseLong === true && SYSTEM.longBits < 64,

    async checker(files): Promise<Checker | undefined> {
      const checked = await built?.buildChecked?.();
      return checked && checkerOf(checked, (build, name) => {
        const command = withArgs(build, args);
        const mirror = copiedMirror(command, files, name);
        return runnerOf(
          command,
          { mirror, memoryLimit: CHECKED_MEMORY },
          context,
        );
      });
    },
  };
}

function withArgs(command: Command, args: readonly string[]): Command {
  return { ...command, argv: [...command.argv, ...args] };
}
