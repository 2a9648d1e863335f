/** A program that the user gives as a command, and not as a source to build. */
import { basename, isAbsolute } from "./node.ts";
import type { Context } from "./context.ts";
import { leavesOutFiles, originalsFor } from "./copies.ts";
import {
  isExecutable,
  isFile,
  isFolder,
  isProgram,
  shebangOf,
} from "./files/file_system.ts";
import {
  absolutePath,
  asArgument,
  executableFor,
  isPath,
} from "./files/names.ts";
import { inRunFolder } from "./files/run_folder.ts";
import { HAS_SHORT_LONG } from "./languages/c_and_cpp.ts";
import { languageNames, runtimeNamed } from "./languages/languages.ts";
import { launcher } from "./process/launcher.ts";
import { cannotStart, IS_A_FOLDER } from "./process/start_errors.ts";
import type { FileNames, Prepared } from "./types.ts";

export function prepareCommand(
  [word, ...args]: readonly string[],
  { input, output }: FileNames,
  context: Context,
): Prepared {
  const copyOf = (path: string): string =>
    inRunFolder(context.scratchFolder, absolutePath(path));
  const found = findProgram(word, context);
  const runtime = runtimeNamed(found);
  // A copy of an interpreter could not find its library, so it runs where it is.
  const isOwn = isPath(found) && isFile(found) && !runtime;
  const originals = originalsFor(isOwn ? [found, ...args] : args);
  const copies = new Map([...originals.files].map((it) => [copyOf(it), it]));
  const forRun = (arg: string): string =>
    isAbsolute(arg) && copies.has(copyOf(arg)) ? copyOf(arg) : arg;

  let program = runtime && isPath(found) ? absolutePath(found) : forRun(found);
  // A program named a.out may write its answer to a.out. A file system may ignore case.
  const isInTheWay = isOwn && [input, output, "a.out"]
    .some((name) => name?.toLowerCase() === basename(found).toLowerCase());
  if (isInTheWay && copies.delete(copyOf(found))) {
    copies.set(copyOf(`${found}-program`), absolutePath(found));
    program += "-program";
  }

  return {
    command: {
      argv: [program, ...args.map(forRun)],
      emptyArgv: runtime && [program, ...runtime.emptyProgram],
    },
    name: [word, ...args].join(" "),
    contents: {
      cwd: copyOf("."),
      copies,
      folders: [...originals.folders].map(copyOf),
    },
    // A script comes before its interpreter.
    files: [...isOwn ? [found] : [], ...args.flatMap((it) => it.split(" "))]
      .filter(isFile).reverse(),
    lacksCollectorLimits: true,
    leavesOutFiles: leavesOutFiles(originals),
    hasShortLong: HAS_SHORT_LONG && isOwn && isProgram(found) &&
      !shebangOf(found),
  };
}

/** The program to start for a command's first word. Throws if that is a file which cannot run. */
function findProgram(word: string, { note }: Context): string {
  const program = launcher.findProgram(word);
  if (isPath(program) && isFolder(program)) {
    throw cannotStart(program, IS_A_FOLDER);
  }
  if (!isFile(program)) return program;
  if (!isPath(program) && launcher.isOnPath(program)) {
    note(
      `${program} is a command; to run the file in this folder, write ./${program}`,
    );
    return program;
  }
  if (isPath(program) && isExecutable(program) || isProgram(program)) {
    return program;
  }
  throw cannotStart(
    program,
    `it is not executable, nor a source in ${languageNames()}; ` +
      `name its interpreter, as in jebola hunt INTERPRETER ${
        asArgument(program)
      }, ` +
      `or build it and write ${executableFor(program)}`,
  );
}
