/**
 * A stand-in for the user's folders, in which a program may open files by name.
 * Its **homes** are the current folder, and those of the program's own files. They
 * hold copies, since a program that follows a link would find itself among the
 * user's files. All else is a link, so relative paths still work, or is left out.
 */
import type { Command } from "../command.ts";
import type { Copies } from "./copies.ts";
import { copyFile, entriesOf, isExecutable, isProgram } from "./file_system.ts";
import { folderOf, isPath, nameOf, resolved } from "./paths.ts";

/** The time that a copy is given, so that any later use of it shows. */
export const LONG_AGO: Date = new Date(Date.UTC(2000, 0));

export interface Plan {
  /** It does not exist yet. */
  readonly root: string;
  /** The names that the program's input and output will take in each home. */
  readonly reserved: readonly string[];
  readonly copies: Copies;
  /** What becomes of all that is not copied. */
  readonly otherFiles: "linked" | "left out";
}

export interface StandIn {
  readonly cwd: string;
  /** The current folder's is the first. */
  readonly homes: readonly string[];
  /** The command's words, with its files in the stand-in. */
  readonly words: readonly string[];
}

export function homesOf({ files }: Command): string[] {
  // A file has two places if its name is a link.
  const places = files.flatMap((file) => [resolved(file), placeOf(file)]);
  return [...new Set([resolved("."), ...places.map(folderOf)])];
}

export function buildStandIn(command: Command, plan: Plan): StandIn {
  const { words, files } = command;
  const standInFor = (path: string): string =>
    `${plan.root}/${path.replace(/^\/|^(\w):/, "$1")}`.replace(/\/$/, "");
  const homes = homesOf(command);
  for (const folder of [...homes, ...plan.copies.folders]) {
    Deno.mkdirSync(standInFor(folder), { recursive: true });
  }

  const cwd = standInFor(homes[0]);
  const newWords = new Map(files.map((file) => [file, bring(file)]));
  for (const file of plan.copies.files) {
    if (!exists(standInFor(file))) tryCopy(file, standInFor(file));
  }
  if (plan.otherFiles === "linked") {
    for (const folder of new Set(homes.flatMap(withAncestors))) {
      linkMissing(folder, standInFor(folder));
    }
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

function tryCopy(from: string, to: string): void {
  try {
    Deno.copyFileSync(from, to);
    Deno.utimeSync(to, LONG_AGO, LONG_AGO);
  } catch {
    /* it may be another user's */
  }
}

function linkMissing(folder: string, standIn: string): void {
  for (const { name } of entriesOf(folder)) {
    if (exists(`${standIn}/${name}`)) continue;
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
