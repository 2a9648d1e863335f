/** Tells a program that never started from one that crashed, and says why. */
import { quote } from "../../text/wording.ts";
import {
  isExecutable,
  isFile,
  isProgram,
  shebangOf,
} from "../files/file_system.ts";
import { LANGUAGE_NAMES, languageOf } from "../build/languages.ts";
import { LAUNCHER } from "./spawn.ts";
import { asArgument, executableFor, isPath } from "../files/paths.ts";
import type { ProcessOptions } from "./run_process.ts";
import { CannotRun, type Run } from "../types.ts";
import { scratchError } from "../context.ts";

/** From our shell, from the `env` of a `#!` line, or from the loader. */
const COMPLAINT = new RegExp(
  `^(${LAUNCHER}|(\\S*/)?env|.*: error while loading shared libraries): `,
);

const LAUNCHER_PREFIX = new RegExp(`^${LAUNCHER}.*: `);

/** The statuses with which each of those gives up. */
const GAVE_UP: readonly number[] = [126, 127];

export function throwIfNotSpawned(
  { argv: [program], cwd }: ProcessOptions,
  code: number,
  stderr: string,
  scratchFolder: string,
): void {
  const gaveUp = GAVE_UP.includes(code) || stderr.startsWith(LAUNCHER);
  if (code === 0 || !gaveUp || !COMPLAINT.test(stderr)) return;
  const complaint = stderr.split("\n")[0].replace(LAUNCHER_PREFIX, "");
  const path = cwd && isPath(program) && !program.startsWith("/")
    ? `${cwd}/${program}`
    : program;
  const isForbidden = path.startsWith(`${scratchFolder}/`) &&
    complaint === "Permission denied" && isExecutable(path);
  if (isForbidden) throw scratchError("no program may run there");
  const cause = stderr.startsWith(LAUNCHER)
    ? likelyCause(program, path)
    : errorInShebang(path);
  throw new CannotRun(`cannot start ${quote(program)}: ${cause ?? complaint}`);
}

/** An interpreter gives up on a syntax error, or a missing module, as on a crash. */
export function throwIfNotLoaded(argv: readonly string[], run: Run): void {
  if (run.ending.kind !== "crash") return;
  const script = argv.find((word) => languageOf(word)?.loadError);
  if (!script || !languageOf(script)!.loadError!.test(run.stderr)) return;
  throw new CannotRun(`could not start ${script}`, run.stderr);
}

function likelyCause(program: string, path: string): string | undefined {
  if (!isFile(path)) {
    if (program.includes(" ")) {
      return `no such program; write its words with no quotes: jebola hunt ${program}`;
    }
    return isPath(program) ? "no such file" : "no such file or program";
  }
  const written = isPath(program) ? program : `./${program}`;
  if (!isProgram(path)) return unknownLanguage(program);
  if (!isExecutable(path)) {
    return `it is not executable; run chmod +x on it, and write ${written}`;
  }
  if (!isPath(program)) {
    return `to run the file in this folder, write ${written}`;
  }
  if (!shebangOf(path)) return undefined;
  return errorInShebang(path) ??
    "its #! line names no program that is installed";
}

function errorInShebang(path: string): string | undefined {
  if (!isFile(path) || !shebangOf(path)?.endsWith("\r")) return;
  return "its #! line ends in a CR; save it with LF line ends";
}

function unknownLanguage(source: string): string {
  return `it is not executable, nor a source in ${LANGUAGE_NAMES}; ` +
    `name its interpreter, as in jebola hunt INTERPRETER ${
      asArgument(source)
    }, ` +
    `or build it and write ${executableFor(source)}`;
}
