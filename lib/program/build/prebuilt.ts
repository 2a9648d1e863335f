/** A program that the user gives as a command, and not as a source to build. */
import type { Context } from "../context.ts";
import { isExecutable, isFile, isProgram } from "../files/file_system.ts";
import {
  asArgument,
  executableFor,
  IS_WINDOWS,
  isPath,
} from "../files/paths.ts";
import { isOnPath } from "../process/spawn.ts";
import { cannotStart } from "../process/start_errors.ts";
import type { Command } from "../types.ts";
import { LANGUAGE_NAMES } from "./languages.ts";

/** Any argument may be the program's script, and so may a word within a shell's `-c`. */
export function commandOf([first, ...args]: readonly string[]): Command {
  const words = args.flatMap((arg) => [arg, ...arg.split(/[\s;&|'"]+/)]);
  const paths = isPath(first) ? [first, ...words] : words;
  return { argv: [first, ...args], files: [...new Set(paths)].filter(isFile) };
}

/** If a command's first argument names a file, checks that this file is what will run. */
export function checkProgramFile(program: string, { note }: Context): void {
  if (IS_WINDOWS || !isFile(program)) return;
  if (!isPath(program) && isOnPath(program)) {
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
