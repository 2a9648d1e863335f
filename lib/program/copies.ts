/** Chooses the user's files of which a command gets copies. */
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import {
  entriesOf,
  fileInfo,
  isExecutable,
  isFile,
  isFolder,
  isProgram,
} from "./files/file_system.ts";
import { extensionOf } from "./files/names.ts";
import { LANGUAGES } from "./languages/languages.ts";

/** Absolute paths of the user's. */
interface Originals {
  readonly files: ReadonlySet<string>;
  /** The folders that are copied whole. */
  readonly folders: ReadonlySet<string>;
}

const CODE_EXTENSIONS: ReadonlySet<string> = new Set([
  ...LANGUAGES.flatMap(({ extensions }) => extensions),
  ...LANGUAGES.flatMap(({ otherExtensions = [] }) => otherExtensions),
  ...[".sh", ".bash", ".bat", ".cmd", ".ps1", ".lua", ".php", ".pl", ".rb"], // other scripts
  ...[".dll", ".dylib", ".so"], // libraries
]);

/** A larger program is copied only if the command names it. */
const MAX_BYTES = 128 * 2 ** 20;

/** What may separate paths within one argument, as in `sh -c "./a < b"` or `-cp a:lib/*`. */
const SEPARATORS = /[\s;&|<>()'"=:,*]+/;

/**
 * Each file and folder that the arguments name, and the programs beside any named
 * program and in the current folder. An absolute path works without a copy, so it
 * gets one only if it is a whole argument that names a source or a script.
 */
export function originalsFor(args: readonly string[]): Originals {
  const words = args.flatMap((arg) => [arg, ...arg.split(SEPARATORS)]);
  const named = [
    ...words.filter((word) => word !== "" && !isAbsolute(word)),
    ...args.filter(isCode),
  ].map((word) => resolve(word));

  const files = new Set(named.filter(isFile));
  const folders = new Set(named.filter(isFolder).filter(isWorthCopying));
  const withPrograms = new Set([
    Deno.cwd(),
    ...named.filter(isFolder),
    ...[...files].filter(mayBeStarted).map(dirname),
  ]);
  for (const folder of withPrograms) {
    for (const path of programsIn(folder)) files.add(path);
  }
  // The loop also visits the subfolders that it adds. A link to a folder is not followed.
  for (const folder of folders) {
    for (const { name, isDirectory } of entriesOf(folder)) {
      const path = join(folder, name);
      if (isDirectory) folders.add(path);
      else if (fileInfo(path)) files.add(path);
    }
  }
  return { files, folders };
}

/** Whether the current folder has anything of which there is no copy. */
export function leavesOutFiles({ files, folders }: Originals): boolean {
  return entriesOf(".").map(({ name }) => resolve(name))
    .some((path) => !files.has(path) && !folders.has(path));
}

/** `.` and `..` are not: they hold the user's data files, and may be a whole disk. */
function isWorthCopying(folder: string): boolean {
  return relative(folder, Deno.cwd()).startsWith("..");
}

function programsIn(folder: string): string[] {
  return entriesOf(folder).map(({ name }) => join(folder, name)).filter(
    (path) =>
      (fileInfo(path)?.size ?? Infinity) <= MAX_BYTES && mayBeStarted(path),
  );
}

/** Some file systems mark every file as executable, so its first bytes count too. */
function mayBeStarted(path: string): boolean {
  return isCode(path) || isExecutable(path) && isProgram(path);
}

function isCode(path: string): boolean {
  return CODE_EXTENSIONS.has(extensionOf(path));
}
