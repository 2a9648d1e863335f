/** The launcher for Windows, which has no `sh`, no process groups and no signals. */
import { ifPossible } from "../errors.ts";
import { isFile } from "../files/file_system.ts";
import { extensionOf, isPath } from "../files/names.ts";
import { SYSTEM } from "../system.ts";
import type { Environment, SpawnOptions } from "../types.ts";
import type { Child } from "./child.ts";

/** By their names in capitals. They are read on first use. */
let usersVariables: ReadonlyMap<string, string> | undefined;

/** cmd looks in the current folder before the PATH, and tries each extension. Deno does neither. */
export function findProgram(word: string): string {
  const file = withExtension(word);
  if (!file) return word;
  return isPath(file) ? file : `./${file}`;
}

export function isOnPath(name: string): boolean {
  return usersValueOf("PATH").split(";")
    .some((folder) => withExtension(`${folder}/${name}`));
}

export function usersValueOf(name: string): string {
  usersVariables ??= readVariables();
  return usersVariables.get(name.toUpperCase()) ?? "";
}

/** Windows cannot change a program's stack. Microsoft's linker gives it this much by default. */
export function stackMegabytes(): number {
  return 1;
}

export async function spawn(
  [program, ...args]: readonly string[],
  { cwd, env, inputPath }: SpawnOptions,
): Promise<Deno.ChildProcess> {
  const start = (stdin: Deno.CommandOptions["stdin"]): Deno.ChildProcess =>
    new Deno.Command(program, {
      args,
      cwd,
      env: withEmptyForUnset(env),
      stdin,
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  if (!inputPath) return start("null");

  // Deno takes a file as standard input only by a descriptor of Node's.
  const { openSync, closeSync } = await import("node:fs");
  const descriptor = openSync(inputPath, "r");
  try {
    return start(descriptor as never);
  } catch {
    // An older Deno may take none. An error with any other cause will come again.
    const child = start("piped");
    new Blob([Deno.readFileSync(inputPath)]).stream().pipeTo(child.stdin)
      .catch(() => {}); // it need not read it all
    return child;
  } finally {
    closeSync(descriptor);
  }
}

/** Once a process has exited, its id may be given to another. So its children are then left. */
export function kill({ pid, hasExited }: Child): Promise<void> {
  if (hasExited) return Promise.resolve();
  const args = ["/T", "/F", "/PID", `${pid}`];
  const result = ifPossible(() =>
    new Deno.Command("taskkill", { args }).outputSync()
  );
  if (!result?.success) ifPossible(() => Deno.kill(pid, "SIGKILL"));
  return Promise.resolve();
}

/** Windows does not show another process's environment. */
export function killMarked(): Promise<boolean> {
  return Promise.resolve(true);
}

/** Returns undefined unless the path is a program, as it is or with an extension added. */
function withExtension(path: string): string | undefined {
  const { programExtensions } = SYSTEM;
  const paths = programExtensions.includes(extensionOf(path))
    ? [path]
    : programExtensions.map((extension) => path + extension);
  return paths.find(isFile);
}

/** The hunt has no permission to read variables, so cmd lists them, in UTF-16. */
function readVariables(): Map<string, string> {
  const args = ["/d", "/u", "/c", "set"];
  const listing = ifPossible(() =>
    new Deno.Command("cmd", { args }).outputSync().stdout
  );
  const text = new TextDecoder("utf-16le").decode(listing);
  return new Map(
    [...text.matchAll(/^([^=\r\n]+)=(.*)/gm)]
      .map(([, name, value]) => [name.toUpperCase(), value]),
  );
}

/** Deno cannot unset a variable, so one that the user has is made empty. */
function withEmptyForUnset(env: Environment): Record<string, string> {
  return Object.fromEntries(
    Object.entries(env)
      .filter(([name, value]) => value !== undefined || usersValueOf(name))
      .map(([name, value]) => [name, value ?? ""]),
  );
}
