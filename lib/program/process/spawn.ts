/** Starts a command in a process group of its own. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { IS_WINDOWS } from "../files/paths.ts";
import type { Environment } from "../types.ts";

/** The shell's $0, with which its error starts if it cannot run the command. */
export const LAUNCHER: string = "jebola-launcher";

/**
 * Gives the judge's 512 MB of stack, or as much as is allowed, and a regular file
 * as standard input. A crash leaves no core file. The command is passed as
 * arguments, so the shell never parses it.
 */
const SCRIPT = `ulimit -S -s ${1024 * JUDGE_MEGABYTES} 2>/dev/null ||
  ulimit -S -s "$(ulimit -H -s)"
ulimit -c 0
exec < "$1"
shift
exec "$@"`;

export function spawn(
  argv: readonly string[],
  inputPath: string | undefined,
  { cwd, env: changes }: { cwd?: string; env: Environment },
): Deno.ChildProcess {
  // Deno can set a variable but not unset one, so it sets those to "" for the shell to unset.
  const names = Object.keys(changes);
  const env = Object.fromEntries(
    names.map((name) => [name, changes[name] ?? ""]),
  );
  if (IS_WINDOWS) return spawnWithNoShell(argv, inputPath, { cwd, env });
  const unset = names.filter((name) => changes[name] === undefined)
    .map((name) => `unset ${name}\n`).join("");
  return new Deno.Command("/bin/sh", {
    args: ["-c", unset + SCRIPT, LAUNCHER, inputPath ?? "/dev/null", ...argv],
    cwd,
    env,
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    detached: true,
  }).spawn();
}

function spawnWithNoShell(
  [program, ...args]: readonly string[],
  inputPath: string | undefined,
  options: Deno.CommandOptions,
): Deno.ChildProcess {
  const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
  const child = new Deno.Command(program, { ...options, ...pipes, args })
    .spawn();
  const input = new Blob(inputPath ? [Deno.readFileSync(inputPath)] : []);
  input.stream().pipeTo(child.stdin).catch(() => {}); // it need not read it all
  return child;
}

/** Whether a bare name is a command. It needs a shell, so it is not for Windows. */
export function isOnPath(name: string): boolean {
  const args = ["-c", 'command -v -- "$1"', LAUNCHER, name];
  return new Deno.Command("/bin/sh", { args }).outputSync().success;
}
