/** Starts a command through `sh`, in a process group of its own. */
import { JUDGE_MEGABYTES } from "../../../limits.ts";
import { toText } from "../../files/file_system.ts";
import type { SpawnOptions } from "../../types.ts";

/** The shell's $0, with which its error starts if it cannot run the command. */
export const LAUNCHER: string = "jebola-launcher";

/** Gives the judge's 512 MB of stack, or as much as is allowed. */
const SET_STACK = `ulimit -S -s ${1024 * JUDGE_MEGABYTES} 2>/dev/null ||
  ulimit -S -s "$(ulimit -H -s)"`;

/**
 * Standard input is a regular file, and a crash leaves no core file. The command is
 * passed as arguments, so the shell never parses it.
 */
const SCRIPT = `${SET_STACK}
ulimit -c 0
exec < "$1"
shift
exec "$@"`;

export function spawn(
  argv: readonly string[],
  { cwd, env: changes, inputPath }: SpawnOptions,
): Promise<Deno.ChildProcess> {
  // Deno can set a variable but not unset one, so it sets those to "" for the shell to unset.
  const names = Object.keys(changes);
  const env = Object.fromEntries(
    names.map((name) => [name, changes[name] ?? ""]),
  );
  const unset = names.filter((name) => changes[name] === undefined)
    .map((name) => `unset ${name}\n`).join("");
  const command = new Deno.Command("/bin/sh", {
    args: ["-c", unset + SCRIPT, LAUNCHER, inputPath ?? "/dev/null", ...argv],
    cwd,
    env,
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    detached: true,
  });
  return Promise.resolve(command.spawn());
}

/** The shell finds it as it starts the command. */
export function findProgram(word: string): string {
  return word;
}

export function isOnPath(name: string): boolean {
  const args = ["-c", 'command -v -- "$1"', LAUNCHER, name];
  return new Deno.Command("/bin/sh", { args }).outputSync().success;
}

/** The hunt has no permission to read variables, so a shell does. */
export function usersValueOf(name: string): string {
  return outputOf(`printf %s "$${name}"`);
}

export function stackMegabytes(): number {
  return Number(outputOf(`${SET_STACK}; ulimit -S -s`)) / 1024;
}

function outputOf(script: string): string {
  const args = ["-c", script];
  return toText(new Deno.Command("/bin/sh", { args }).outputSync().stdout);
}
