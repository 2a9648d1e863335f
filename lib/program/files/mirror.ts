/**
 * A stand-in for the user's folders, in which a program may open files by name.
 * Its **homes** are the current folder, and those of the program's own files. They
 * hold copies, since a program that follows a link would find itself among the
 * user's files. All else is a link, so relative paths still work, or is left out.
 */
import type { Command } from "../types.ts";
import type { Copies } from "./copies.ts";
import { copyFile, entriesOf, isExecutable, isProgram } from "./file_system.ts";
import { folderOf, isPath, nameOf, realPath } from "./paths.ts";

/** The time that a copy is given, so that any later use of it shows. */
export const LONG_AGO: Date = new Date(Date.UTC(2000, 0));

export interface MirrorOptions {
  /** It does not exist yet. */
  readonly root: string;
  /** The names that the program's input and output will take in each home. */
  readonly reserved: readonly string[];
  readonly copies: Copies;
  /** What becomes of all that is not copied. */
  readonly otherFiles: "linked" | "left out";
}

export interface Mirror {
  readonly cwd: string;
  /** The current folder's is the first. */
  readonly programFolders: readonly string[];
  /** The command's words, with its files in the stand-in. */
  readonly argv: readonly string[];
}

export function programFoldersOf({ files }: Command): string[] {
  // A file has two places if its name is a link.
  const places = files.flatMap((file) => [realPath(file), placeOf(file)]);
  return [...new Set([realPath("."), ...places.map(folderOf)])];
}

export function createMirror(command: Command, options: MirrorOptions): Mirror {
  const { argv, files } = command;
  const inMirror = (path: string): string =>
    `${options.root}/${path.replace(/^\/|^(\w):/, "$1")}`.replace(/\/$/, "");
  const programFolders = programFoldersOf(command);
  for (const folder of [...programFolders, ...options.copies.folders]) {
    Deno.mkdirSync(inMirror(folder), { recursive: true });
  }

  const cwd = inMirror(programFolders[0]);
  const newArguments = new Map(
    files.map((file) => [file, copyProgramFile(file)]),
  );
  for (const file of options.copies.files) {
    if (!exists(inMirror(file))) tryCopy(file, inMirror(file));
  }
  if (options.otherFiles === "linked") {
    for (const folder of new Set(programFolders.flatMap(withAncestors))) {
      linkMissing(folder, inMirror(folder));
    }
  }
  return {
    cwd,
    programFolders: programFolders.map(inMirror),
    argv: argv.map((word) => newArguments.get(word) ?? word),
  };

  /** Copies one of the program's files, and returns the word for the copy. */
  function copyProgramFile(file: string): string {
    const isInTheWay = isRunnable(file) && mayBeReserved(nameOf(file), options);
    const copy = inMirror(realPath(file)) + (isInTheWay ? "-program" : "");
    if (!exists(copy)) copyFile(realPath(file), copy);
    Deno.utimeSync(copy, LONG_AGO, LONG_AGO);
    if (isInTheWay) return copy;
    const place = inMirror(placeOf(file));
    if (!exists(place)) Deno.symlinkSync(copy, place);
    return realPath(`${cwd}/${file}`) === copy ? file : place;
  }
}

/** Where a file's name stands, which may be a link. */
function placeOf(file: string): string {
  return `${realPath(folderOf(file))}/${nameOf(file)}`;
}

function withAncestors(folder: string): string[] {
  return isPath(folder)
    ? [folder, ...withAncestors(folderOf(folder))]
    : [folder];
}

function isRunnable(file: string): boolean {
  return isPath(file) && isExecutable(file) && isProgram(file);
}

/** A file system may ignore case. And a compiler's `a.out` may write an `a.out`. */
function mayBeReserved(name: string, { reserved }: MirrorOptions): boolean {
  return [...reserved, "a.out"]
    .some((other) => other.toLowerCase() === name.toLowerCase());
}

function tryCopy(from: string, to: string): void {
  try {
    Deno.copyFileSync(from, to);
    Deno.utimeSync(to, LONG_AGO, LONG_AGO);
  } catch {
    /* it may be another user's */
  }
}

function linkMissing(folder: string, mirror: string): void {
  for (const { name } of entriesOf(folder)) {
    if (exists(`${mirror}/${name}`)) continue;
    try {
      Deno.symlinkSync(`${folder}/${name}`, `${mirror}/${name}`);
    } catch {
      /* Windows needs a right for it, and some Denos keep us from /dev */
    }
  }
}

function exists(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return true;
  } catch {
    return false;
  }
}
