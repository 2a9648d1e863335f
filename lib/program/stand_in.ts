/**
 * A stand-in for the user's folders, in which a program may open files by name.
 * Its **homes** are the current folder, and those of the program's own files. They
 * hold copies, since a program that follows a link would find itself among the
 * user's files. The folders above them hold links, so relative paths still work.
 */
import type { Command } from "./command.ts";
import {
  copyFile,
  entriesOf,
  fileInfo,
  isExecutable,
  isProgram,
} from "./files.ts";
import { folderOf, isPath, nameOf, resolved } from "./paths.ts";

/** Other files in a home are copied up to this size, and so many of them. */
const MAX_COPY_BYTES = 2 ** 20;
const MAX_COPIES = 200;

/** The time that a copy is given, so that any later use of it shows. */
export const LONG_AGO: Date = new Date(Date.UTC(2000, 0));

export interface Plan {
  /** It does not exist yet. */
  readonly root: string;
  /** The names that the program's input and output will take in each home. */
  readonly reserved: readonly string[];
  /** What becomes of a file in a home that is not copied. */
  readonly otherFiles: "linked" | "left out";
}

export interface StandIn {
  readonly cwd: string;
  /** The current folder's is the first. */
  readonly homes: readonly string[];
  /** The command's words, with its files in the stand-in. */
  readonly words: readonly string[];
}

export function buildStandIn({ words, files }: Command, plan: Plan): StandIn {
  const standInFor = (path: string): string =>
    `${plan.root}/${path.replace(/^\/|^(\w):/, "$1")}`.replace(/\/$/, "");
  // A file has two places if its name is a link.
  const places = files.flatMap((file) => [resolved(file), placeOf(file)]);
  const homes = [...new Set([resolved("."), ...places.map(folderOf)])];
  const folders = new Set(homes.flatMap(withAncestors));
  for (const folder of folders) {
    Deno.mkdirSync(standInFor(folder), { recursive: true });
  }

  const cwd = standInFor(homes[0]);
  const newWords = new Map(files.map((file) => [file, bring(file)]));
  for (const folder of folders) {
    const rest = entriesOf(folder)
      .filter(({ name }) => !exists(`${standInFor(folder)}/${name}`));
    if (homes.includes(folder)) {
      fillHome(folder, standInFor(folder), rest, plan);
    } else linkAll(folder, standInFor(folder), rest);
  }
  return {
    cwd,
    homes: homes.map(standInFor),
    words: words.map((word) => newWords.get(word) ?? word),
  };

  /** Copies one of the program's files, and returns the word for the copy. */
  function bring(file: string): string {
    const isInTheWay = isRunnable(file) && mayBeReserved(nameOf(file), plan);
    const copy = standInFor(resolved(file)) + (isInTheWay ? "-program" : "");
    if (!exists(copy)) copyFile(resolved(file), copy);
    Deno.utimeSync(copy, LONG_AGO, LONG_AGO);
    if (isInTheWay) return copy;
    const place = standInFor(placeOf(file));
    if (!exists(place)) Deno.symlinkSync(copy, place);
    return resolved(`${cwd}/${file}`) === copy ? file : place;
  }
}

/** Where a file's name stands, which may be a link. */
function placeOf(file: string): string {
  return `${resolved(folderOf(file))}/${nameOf(file)}`;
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
function mayBeReserved(name: string, { reserved }: Plan): boolean {
  return [...reserved, "a.out"]
    .some((other) => other.toLowerCase() === name.toLowerCase());
}

function fillHome(
  home: string,
  standIn: string,
  entries: readonly Deno.DirEntry[],
  { otherFiles }: Plan,
): void {
  const sizeOf = ({ name }: Deno.DirEntry): number =>
    fileInfo(`${home}/${name}`)?.size ?? Infinity;
  const smallestFirst = entries.filter(({ isFile }) => isFile)
    .map((entry) => ({ entry, size: sizeOf(entry) }))
    .filter(({ size }) => size <= MAX_COPY_BYTES)
    .sort((a, b) => a.size - b.size);
  const copied = new Set<Deno.DirEntry>();
  for (const { entry } of smallestFirst.slice(0, MAX_COPIES)) {
    const path = `${standIn}/${entry.name}`;
    if (tryCopy(`${home}/${entry.name}`, path)) copied.add(entry);
  }

  const rest = entries.filter((entry) => !copied.has(entry));
  const isLinked = ({ name }: Deno.DirEntry): boolean =>
    otherFiles === "linked" || isFolder(`${home}/${name}`);
  linkAll(home, standIn, rest.filter(isLinked));
}

function tryCopy(from: string, to: string): boolean {
  try {
    Deno.copyFileSync(from, to);
    Deno.utimeSync(to, LONG_AGO, LONG_AGO);
    return true;
  } catch {
    return false; // it may be another user's
  }
}

function linkAll(
  folder: string,
  standIn: string,
  entries: readonly Deno.DirEntry[],
): void {
  for (const { name } of entries) {
    try {
      Deno.symlinkSync(`${folder}/${name}`, `${standIn}/${name}`);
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

function isFolder(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}
