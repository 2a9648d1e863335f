/** Starts a command in a group of its own, or says why it cannot be started. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { quote } from "../../text/wording.ts";
import { BAD_USAGE, Failure } from "../command.ts";
import { fileInfo } from "./files.ts";

/** The name under which the shell complains, if it cannot start the command. */
const LAUNCHER = "jebola-launcher";

/**
 * Gives the judge's 512 MB of stack, or as much as is allowed, and a regular file
 * as standard input. The words come as arguments, so none is ever read as code.
 */
const SCRIPT = `ulimit -S -s ${1024 * JUDGE_MEGABYTES} 2>/dev/null ||
  ulimit -S -s "$(ulimit -H -s)"
exec < "$1"
shift
exec "$@"`;

type Options = Pick<Deno.CommandOptions, "cwd" | "env">;

export function launch(
  commandLine: readonly string[],
  inputPath: string | undefined,
  options: Options,
): Deno.ChildProcess {
  if (Deno.build.os === "windows") {
    return launchWithNoShell(commandLine, inputPath, options);
  }
  return new Deno.Command("/bin/sh", {
    ...options,
    args: ["-c", SCRIPT, LAUNCHER, inputPath ?? "/dev/null", ...commandLine],
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    detached: true,
  }).spawn();
}

function launchWithNoShell(
  [program, ...args]: readonly string[],
  inputPath: string | undefined,
  options: Options,
): Deno.ChildProcess {
  const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
  const child = new Deno.Command(program, { ...options, ...pipes, args })
    .spawn();
  const input = new Blob(inputPath ? [Deno.readFileSync(inputPath)] : []);
  input.stream().pipeTo(child.stdin).catch(() => {}); // it need not read it all
  return child;
}

export function throwIfNotStarted(
  [program]: readonly string[],
  { code }: Deno.CommandStatus,
  errors: string,
): void {
  if (code === 0 || !errors.startsWith(`${LAUNCHER}:`)) return;
  const complaint = errors.trim().split(": ").at(-1)!;
  const cause = likelyCause(program) ?? complaint;
  throw new Failure(BAD_USAGE, `cannot start ${quote(program)}: ${cause}`);
}

function likelyCause(program: string): string | undefined {
  const file = fileInfo(program);
  const isPath = program.includes("/");
  if (!file && program.includes(" ")) {
    return `no such program; write its words with no quotes: jebola hunt ${program}`;
  }
  if (!file) return isPath ? "no such file" : "no such file or program";
  if (!isPath) return `to run the file in this folder, write ./${program}`;
  if ((file.mode! & 0o111) === 0) {
    return "it is not executable, nor a source in a language that the hunt knows";
  }
  if (Deno.readTextFileSync(program).startsWith("#!")) {
    return "its #! line names no program that is installed, or ends in a CR";
  }
}
