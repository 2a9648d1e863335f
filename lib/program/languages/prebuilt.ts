/** A program that the user gives as a command, and not as a source to build. */
import type { Context } from "../context.ts";
import {
  isBinary,
  isExecutable,
  isFile,
  isProgram,
} from "../files/file_system.ts";
import {
  asArgument,
  executableFor,
  folderOf,
  inRealFolder,
  isPath,
  realPath,
} from "../files/paths.ts";
import { launcher } from "../process/launcher.ts";
import { cannotStart } from "../process/start_errors.ts";
import type { Build } from "../types.ts";
import { LANGUAGE_NAMES, languageRunBy } from "./languages.ts";

/** Any argument may be the program's script, and so may a word within a shell's `-c`. */
export function prebuilt([first, ...args]: readonly string[]): Build {
  const words = args.flatMap((arg) => [arg, ...arg.split(/[\s;&|'"]+/)]);
  const files = [...new Set(words)].filter(isFile);
  const command = { argv: [first, ...args], files };
  if (!isPath(first) || !isFile(first)) return { command };
  // A copy of an interpreter could not find its library, so it runs where it is.
  if (languageRunBy(first) && isBinary(first)) {
    return { command: { ...command, argv: [inRealFolder(first), ...args] } };
  }
  return {
    command: {
      ...command,
      files: [...new Set([first, ...files])],
      env: launcher.libraryPath(folderOf(realPath(first))),
    },
    mayUseLong: isBinary(first),
  };
}

/** The program to start for a command's first word. Throws if that is a file which cannot run. */
export function programFor(word: string, context: Context): string {
  const program = launcher.findProgram(word);
  if (isFile(program)) checkProgramFile(program, context);
  return program;
}

function checkProgramFile(program: string, { note }: Context): void {
  if (!isPath(program) && launcher.isOnPath(program)) {
    note(
      `${program} is a command; to run the file in this folder, write ./${program}`,
    );
    return;
  }
  if (isPath(program) && isExecutable(program) || isProgram(program)) return;
  throw cannotStart(
    program,
    `it is not executable, nor a source in ${LANGUAGE_NAMES}; ` +
      `name its interpreter, as in jebola hunt INTERPRETER ${
        asArgument(program)
      }, ` +
      `or build it and write ${executableFor(program)}`,
  );
}
