/**
 * A mirror is a copy of the user's folders inside the scratch folder, in which a
 * program may open files by name. The program's own files, and the small files
 * beside them, are copied: through a link, it could find its real folder.
 */
import { ifPossible } from "../errors.ts";
import type { Command, FileNames } from "../types.ts";
import type { Copies } from "./copies.ts";
import {
  copyFile,
  entriesOf,
  isExecutable,
  isProgram,
  removeIfPresent,
} from "./file_system.ts";
import { folderOf, inRealFolder, isPath, nameOf, realPath } from "./paths.ts";
import { expectNoLink, inScratch } from "./scratch.ts";

/** The access and modification time of every copy, so that any later use of it shows. */
export const LONG_AGO: Date = new Date(Date.UTC(2000, 0));

export interface MirrorOptions {
  /** The name of its folder, inside the scratch folder. */
  readonly name: string;
  readonly files: FileNames;
  readonly copies: Copies;
  /** With links, relative paths keep working, but a write may reach the user's file. */
  readonly notCopied: "linked" | "left out";
}

export interface Mirror {
  /** The program's input and output, which each of `programFolders` will hold. */
  readonly files: FileNames;
  /** The mirrors of `programFoldersOf(command)`. */
  readonly programFolders: readonly string[];
  readonly cwd: string;
  /** The command's arguments, changed to name the copies of its files. */
  readonly argv: readonly string[];
}

/** Where a program may look for a file: the current folder, then those of its own files. */
export function programFoldersOf({ files }: Command): string[] {
  // If a file is a link, both its folder and its target's count.
  const paths = files.flatMap((file) => [realPath(file), inRealFolder(file)]);
  return [...new Set([realPath("."), ...paths.map(folderOf)])];
}

/** On Windows, most users may not make a symbolic link. */
export function canMakeLinks(scratchFolder: string): boolean {
  const path = `${scratchFolder}/link`;
  const canLink = link(scratchFolder, path);
  inScratch(() => removeIfPresent(path));
  return canLink;
}

/** This deletes any earlier mirror of the same name. */
export function createMirror(
  command: Command,
  options: MirrorOptions,
  scratchFolder: string,
): Mirror {
  const root = `${scratchFolder}/${options.name}`;
  return inScratch(() => {
    expectNoLink(scratchFolder);
    removeIfPresent(root);
    return fillMirror(root, command, options);
  });
}

/** Where the mirror in the folder `root` has an absolute path of the user's. */
export function pathInMirror(root: string, path: string): string {
  return `${root}/${path.replace(/^\/|^(\w):/, "$1")}`.replace(/\/$/, "");
}

function fillMirror(
  root: string,
  command: Command,
  { files, copies, notCopied }: MirrorOptions,
): Mirror {
  const inMirror = (path: string): string => pathInMirror(root, path);
  const programFolders = programFoldersOf(command);
  for (const folder of [...programFolders, ...copies.subfolders]) {
    Deno.mkdirSync(inMirror(folder), { recursive: true });
  }

  const cwd = inMirror(programFolders[0]);
  const newArguments = new Map(
    command.files.map((file) => [file, copyProgramFile(file)]),
  );
  for (const file of copies.files) {
    // Another user's file may be unreadable.
    ifPossible(() => copyIfMissing(file, inMirror(file)));
  }
  if (notCopied === "linked") {
    for (const folder of new Set(programFolders.flatMap(withAncestors))) {
      linkMissing(folder, inMirror(folder));
    }
  }
  return {
    files,
    programFolders: programFolders.map(inMirror),
    cwd,
    argv: command.argv.map((arg) => newArguments.get(arg) ?? arg),
  };

  /** Returns the argument that names the copy. */
  function copyProgramFile(file: string): string {
    const mustRename = isRunnable(file) &&
      mayBeOverwritten(nameOf(file), files);
    const copy = inMirror(realPath(file)) + (mustRename ? "-program" : "");
    copyIfMissing(realPath(file), copy);
    if (mustRename) return copy;
    const path = inMirror(inRealFolder(file));
    if (!exists(path) && !link(copy, path)) return copy;
    return realPath(`${cwd}/${file}`) === copy ? file : path;
  }
}

function withAncestors(folder: string): string[] {
  return isPath(folder)
    ? [folder, ...withAncestors(folderOf(folder))]
    : [folder];
}

function isRunnable(file: string): boolean {
  return isPath(file) && isExecutable(file) && isProgram(file);
}

/** A file system may ignore case. And a program named `a.out` may write its answer there. */
function mayBeOverwritten(name: string, { input, output }: FileNames): boolean {
  return [input, output, "a.out"]
    .some((other) => other?.toLowerCase() === name.toLowerCase());
}

function copyIfMissing(from: string, to: string): void {
  if (exists(to)) return;
  copyFile(from, to);
  ifPossible(() => Deno.utimeSync(to, LONG_AGO, LONG_AGO)); // it may be read-only
}

/** Links each entry of a folder that its mirror lacks. */
function linkMissing(folder: string, mirrored: string): void {
  for (const { name } of entriesOf(folder)) {
    const path = `${mirrored}/${name}`;
    if (!exists(path)) link(`${folder}/${name}`, path);
  }
}

/** Returns whether the link was made. Wine reports success, and makes none. */
function link(target: string, path: string): boolean {
  ifPossible(() => Deno.symlinkSync(target, path));
  return exists(path);
}

function exists(path: string): boolean {
  return ifPossible(() => Deno.lstatSync(path)) !== undefined;
}
