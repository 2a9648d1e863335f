/** Chooses the user's files of which a command gets copies. */
import { dirname, isAbsolute, join, relative } from "./node.ts";
import {
  entriesOf,
  fileInfo,
  isExecutable,
  isFile,
  isFolder,
  isProgram,
  textOf,
} from "./files/file_system.ts";
import { absolutePath, extensionOf } from "./files/names.ts";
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

const SHELL_SCRIPT = /\.(sh|bat|cmd)$/i;

/** A larger program is copied only if the command names it. */
const MAX_BYTES = 128 * 2 ** 20;

/** What may separate paths within one argument, as in `sh -c "./a < b"` or `-cp a:lib/*`. */
const SEPARATORS = /[\s;&|<>()'"=:,*]+/;

/**
 * Each file and folder that the arguments name. Also the programs in the current folder, and
 * beside any program that the arguments or a shell script name. An absolute path works
 * without a copy, so it gets one only if it is a whole argument that names a source or a script.
 */
export function originalsFor(args: readonly string[]): Originals {
  const named = [
    ...args.flatMap(relativePathsIn),
    ...args.filter(isCode).map(absolutePath),
  ];

  const files = new Set(named.filter(isFile));
  const folders = new Set(named.filter(isFolder).filter(isWorthCopying));
  const inScripts = [...files].filter((path) => SHELL_SCRIPT.test(path))
    .flatMap((path) => relativePathsIn(textOf(path)));
  const withPrograms = new Set([
    Deno.cwd(),
    ...[...named, ...inScripts].flatMap((path) => {
      if (isFolder(path)) return [path];
      return isFile(path) && mayBeStarted(path) ? [dirname(path)] : [];
    }),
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

/** The text, and each word of it, as an absolute path. Those that already are one are left out. */
function relativePathsIn(text: string): string[] {
  return [text, ...text.split(SEPARATORS)]
    .filter((word) => word !== "" && !word.includes("\0") && !isAbsolute(word))
    .map(absolutePath);
}

/** Whether the current folder has anything of which there is no copy. */
export function leavesOutFiles({ files, folders }: Originals): boolean {
  return entriesOf(".").map(({ name }) => absolutePath(name))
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
