/** What `node:path` does not say about a file's name. */
import { extname, parse, resolve, sep } from "../node.ts";

/** Whether a command's first word names a file, and not a program on the PATH. */
export function isPath(word: string): boolean {
  return word.includes("/") || word.includes(sep);
}

/** Given only `D:a`, `resolve` would read a variable, and the hunt has no permission to. */
export function absolutePath(path: string): string {
  return resolve(parse(path).root + sep, Deno.cwd(), path);
}

/** With its dot, in lower case. */
export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

export function stemOf(path: string): string {
  return parse(path).name;
}

/** The usual path of a compiled source: ./mine, for mine.cpp. */
export function executableFor(source: string): string {
  const { dir, name } = parse(source);
  return `${dir || "."}/${name}`;
}

/** A path that no program will take for a flag, or for a file of flags. */
export function asArgument(path: string): string {
  return /^[-@]/.test(path) ? `./${path}` : path;
}
