/** Recognises a run whose command could not be executed at all, and says why. */
import { resolve } from "../node.ts";
import { quote } from "../../text/wording.ts";
import { CannotRun, isSystemError } from "../errors.ts";
import {
  isExecutable,
  isFile,
  isFolder,
  shebangOf,
} from "../files/file_system.ts";
import { isPath } from "../files/names.ts";
import { scratchError } from "../files/scratch.ts";
import type { Run } from "../types.ts";
import { MISSING_LIBRARY, WRONG_LIBRARY } from "./exit_status.ts";
import { LAUNCHER } from "./unix/spawn.ts";

export const IS_A_FOLDER: string =
  "it is a folder; hunt one file in it at a time";

/** An error from our shell, from the `env` of a `#!` line, or from the dynamic loader. */
const EXEC_ERROR = new RegExp(
  `^(${LAUNCHER}|(\\S*/)?env|.*: error while loading shared libraries): `,
);

const LAUNCHER_PREFIX = new RegExp(`^${LAUNCHER}.*: `);

/** Each of those then exits with one of these. */
const EXEC_STATUS = /^exit status 12[67]$/;

/** The dynamic loader of macOS prints this, and then aborts. */
const DYLD_ERROR = /^dyld(?:\[\d+\])?: (.*)/;

/** Windows gives the cause only as an exit status. */
const WINDOWS_CAUSES: ReadonlyMap<string, string> = new Map([
  [MISSING_LIBRARY, "a DLL that it needs is not on the PATH"],
  [WRONG_LIBRARY, "Windows found a wrong version of a DLL that it needs"],
  // From cmd, and from the Microsoft Store's placeholder for Python.
  ["exit status 9009", "it exits with 9009, which means: not installed"],
]);

/** `program` is the command's first argument, and `cwd` the folder that it ran in. */
export function throwIfNotExecuted(
  { ending, stderr }: Run,
  program: string,
  cwd: string | undefined,
  scratchFolder: string,
): void {
  if (ending.kind !== "crash") return;
  const known = WINDOWS_CAUSES.get(ending.cause) ??
    DYLD_ERROR.exec(stderr)?.[1];
  if (known) throw cannotStart(program, known);
  if (!EXEC_ERROR.test(stderr)) return;
  const isFromLauncher = stderr.startsWith(LAUNCHER);
  if (!isFromLauncher && !EXEC_STATUS.test(ending.cause)) return;

  const message = stderr.split("\n")[0].replace(LAUNCHER_PREFIX, "");
  const path = pathOf(program, cwd);
  const isNoexecMount = path.startsWith(`${scratchFolder}/`) &&
    message === "Permission denied" && isExecutable(path);
  if (isNoexecMount) throw scratchError("no program may run there");
  const cause = isFromLauncher
    ? whyNoFile(program, path) ?? whyShellFailed(program, path)
    : errorInShebang(path);
  throw cannotStart(program, cause ?? message);
}

/** Throws if a compiler or an interpreter has crashed with no program to blame. */
export function expectToWork(
  { ending, output, stderr }: Run,
  tool: string,
): void {
  if (ending.kind !== "crash") return;
  throw new CannotRun(
    `${tool} does not work here: it fails even without your program`,
    output + stderr,
  );
}

/** With no shell in between, it is the call to start a program that throws. */
export function spawnError(
  error: unknown,
  program: string,
  cwd: string | undefined,
): unknown {
  if (!isSystemError(error) || cwd && !isFolder(cwd)) return error;
  const path = pathOf(program, cwd);
  if (isFile(path) && !isExecutable(path)) {
    return cannotStart(program, "it is not executable; name its interpreter");
  }
  const isMissing = error instanceof Deno.errors.NotFound || isFolder(path);
  const cause = isMissing ? whyNoFile(program, path) : undefined;
  return cannotStart(program, cause ?? error.message);
}

export function cannotStart(program: string, cause: string): CannotRun {
  return new CannotRun(`cannot start ${quote(program)}: ${cause}`);
}

function pathOf(program: string, cwd?: string): string {
  return cwd && isPath(program) ? resolve(cwd, program) : program;
}

function whyNoFile(program: string, path: string): string | undefined {
  if (isFolder(path)) return IS_A_FOLDER;
  if (isFile(path)) return undefined;
  if (program.includes(" ")) {
    return `no such program; write its words with no quotes: jebola hunt ${program}`;
  }
  return isPath(program) ? "no such file" : "no such file or program";
}

function whyShellFailed(program: string, path: string): string | undefined {
  const written = isPath(program) ? program : `./${program}`;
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
  if (!isFile(path) || !shebangOf(path)?.endsWith("\r")) return undefined;
  return "its #! line ends in a CR; save it with LF line ends";
}
