/**
 * A contestant's program. This folder builds and runs one, and knows nothing of roads.
 *
 *     source.ts    prepares a source, by its record in languages/
 *     command.ts   prepares a command, and copies.ts chooses the files that it gets
 *     runner.ts    makes run after run: writes the input, and reads the answer
 *     ending.ts    recognises a stack overflow or a full heap
 *     checked.ts   runs the checked build, which finds overruns and the like
 *     context.ts   the scratch folder, signals, and the clean-up at the end
 *     system.ts    what differs between Linux, macOS and Windows
 *     node.ts      Node's modules, loaded late
 *     languages/   a file for each language; start at language.ts
 *     process/     one process, within the limits of time and memory
 *     files/       the folder in which a run happens, and the file system
 */
import { JUDGE_MEGABYTES } from "../limits.ts";
import { type Checker, checkerOf } from "./checked.ts";
import { prepareCommand } from "./command.ts";
import type { Context } from "./context.ts";
import { ifPossible } from "./errors.ts";
import { textOf } from "./files/file_system.ts";
import { RunFolder } from "./files/run_folder.ts";
import { launcher } from "./process/launcher.ts";
import { CHECKED_MEMORY } from "./process/memory.ts";
import { runnerOf, withCollectorLimits } from "./runner.ts";
import { isSource, prepareSource } from "./source.ts";
import type { Command, Facts, FileNames, Runner } from "./types.ts";

export interface Program extends Facts {
  /** Runs it with these named files. All runners share a folder, so they must take turns. */
  runner(files: FileNames): Runner;
  /** The names of the files that the last run wrote in its folder. */
  written(): string[];
  /** Its arguments and the text of its files, which may name the files that it opens. */
  texts(): string[];
  /**
   * Unset if no checked build is offered. The first call starts to make it, and need not
   * be awaited. It rejects with CannotRun if the build cannot be made.
   */
  readonly checker?: () => Promise<Checker>;
  /** Whether its stack is smaller here than on the judge. */
  readonly hasSmallStack: boolean;
}

/** Builds any source. `files` are the names that the user has given. */
export async function prepare(
  argv: readonly string[],
  files: FileNames,
  context: Context,
): Promise<Program> {
  const args = argv.slice(1);
  const prepared = isSource(argv[0])
    ? await prepareSource(argv, context)
    : prepareCommand(argv, files, context);
  const { command, name, buildChecked, stackMegabytes } = prepared;
  const folder = new RunFolder(context.scratchFolder, prepared.contents);
  const start = prepared.lacksCollectorLimits ? withCollectorLimits : runnerOf;

  function checkedRunner(build: Command): Runner {
    const options = { name, folder, files, memoryLimit: CHECKED_MEMORY };
    const argv = [...build.argv, ...args];
    return runnerOf({ ...build, argv }, options, context);
  }

  let checker: Promise<Checker> | undefined;
  return {
    ...prepared,
    runner: (files) => start(command, { name, folder, files }, context),
    written: () => folder.written(),
    texts: () => [
      args.join(" "),
      ...prepared.files.map((path) => ifPossible(() => textOf(path)) ?? ""),
    ],
    checker: buildChecked && (() => {
      if (checker) return checker;
      checker = buildChecked().then((it) => checkerOf(it, checkedRunner));
      // Whoever needs the checker gets any error from `checker` itself.
      context.background.push(Promise.allSettled([checker]));
      return checker;
    }),
    hasSmallStack:
      (stackMegabytes ?? launcher.stackMegabytes()) < JUDGE_MEGABYTES,
  };
}
