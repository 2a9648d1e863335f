/**
 * Reads and writes files. Deno denies access under /dev, such as to /dev/shm, but
 * a child process has it. So there we run `test`, `cat` or `cp`.
 */
import { Buffer, join, pause } from "../node.ts";
import { ifPossible, isSystemError } from "../errors.ts";
import { SYSTEM } from "../system.ts";
import { absolutePath, extensionOf } from "./names.ts";

/** Enough to recognise a script or a binary. */
const HEAD_BYTES = 256;

/** In hexadecimal, the first bytes of a script (#!), and of a binary for Linux, Windows or macOS. */
const PROGRAM_START = /^(2321|7f454c46|4d5a|c[ef]faedfe|cafebabe)/;

const MAX_TEXT_BYTES = 2 ** 23;

/** Windows keeps a file locked for a moment after its program is killed, or while it is scanned. */
const REMOVAL_TRIES = 20;
const REMOVAL_WAIT_MS = 100;

export function toText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

/** What a program has printed. A byte-order mark stays, as a judge would see it. */
export function toOutput(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** A tool on Windows ends its lines in CR LF, and adds that to a quoted line that has a CR. */
export function withoutCarriageReturns(messages: string): string {
  return messages.replace(/\r{1,2}\n/g, "\n");
}

/** Returns undefined unless the path leads to a regular file. */
export function fileInfo(path: string): Deno.FileInfo | undefined {
  if (path === "") return undefined; // Deno throws no system error for this one
  const info = ifPossible(() => Deno.statSync(path));
  return info?.isFile ? info : undefined;
}

export function isFile(path: string): boolean {
  if (fileInfo(path)) return true;
  return isHiddenFromDeno(path) && runUtility("test", "-f", path).success;
}

export function isFolder(path: string): boolean {
  return path !== "" &&
    ifPossible(() => Deno.statSync(path))?.isDirectory === true;
}

export function isExecutable(path: string): boolean {
  const info = fileInfo(path);
  if (!info) return isFile(path) && runUtility("test", "-x", path).success;
  return ((info.mode ?? 0) & 0o111) !== 0 ||
    SYSTEM.programExtensions.includes(extensionOf(path));
}

/** The `#!` line of a script, with any CR. */
export function shebangOf(path: string): string | undefined {
  return /^#![^\n]*/.exec(toText(startOf(path, HEAD_BYTES)))?.[0];
}

/** Whether a file is a binary program, or a script that names its interpreter. */
export function isProgram(path: string): boolean {
  const start = ifPossible(() => Buffer.from(startOf(path, 4)).toString("hex"));
  return PROGRAM_START.test(start ?? "");
}

/** The first bytes of a regular file. */
export function startOf(path: string, maxBytes: number): Uint8Array {
  if (isHiddenFromDeno(path)) {
    return runUtility("cat", "--", path).stdout.subarray(0, maxBytes);
  }
  const file = Deno.openSync(path);
  try {
    const bytes = new Uint8Array(Math.min(maxBytes, file.statSync().size));
    return bytes.subarray(0, file.readSync(bytes) ?? 0);
  } finally {
    file.close();
  }
}

/** The text of a source, or of a binary as far as it is worth searching. */
export function textOf(path: string): string {
  return toText(startOf(path, MAX_TEXT_BYTES));
}

/** The copy keeps the mode and the time. Returns false if the original cannot be read. */
export function copyFile(original: string, copy: string): boolean {
  if (isHiddenFromDeno(original)) {
    return runUtility("cp", "-p", "--", original, copy).success;
  }
  const info = fileInfo(original);
  if (!info || !ifPossible(() => startOf(original, 1))) return false;
  Deno.copyFileSync(original, copy);
  // Windows refuses this for a read-only file, but keeps the time by itself.
  ifPossible(() => Deno.utimeSync(copy, info.mtime!, info.mtime!));
  return true;
}

/** Makes a new file. What was there is removed, so no link is written through. */
export async function replaceFile(path: string, text: string): Promise<void> {
  await remove(path);
  Deno.writeTextFileSync(path, text, { createNew: true });
}

/**
 * Removes a file, a folder or a link, if it is there. Deno's `fs.rmSync` cannot
 * replace this loop, since it ignores `maxRetries`.
 */
export async function remove(path: string): Promise<void> {
  for (let tries = 1;; tries++) {
    try {
      return Deno.removeSync(path, { recursive: true });
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) return;
      if (!isSystemError(error) || tries === REMOVAL_TRIES) throw error;
    }
    unlockFolders(path);
    if (tries > 1) await pause(REMOVAL_WAIT_MS);
  }
}

/** Lets us list and change a folder of ours that a program has made read-only. */
export function unlock(folder: string): void {
  ifPossible(() => Deno.chmodSync(folder, 0o700));
}

/** It follows no link, and changes no file: either could be the user's. */
function unlockFolders(path: string): void {
  if (!ifPossible(() => Deno.lstatSync(path))?.isDirectory) return;
  unlock(path);
  for (const { name } of entriesOf(path)) unlockFolders(join(path, name));
}

export function entriesOf(folder: string): Deno.DirEntry[] {
  // We may have the right to enter a folder, but not to list it.
  return ifPossible(() => [...Deno.readDirSync(folder)]) ?? [];
}

function isHiddenFromDeno(path: string): boolean {
  return absolutePath(path).startsWith("/dev/") && !fileInfo(path);
}

function runUtility(program: string, ...args: string[]): Deno.CommandOutput {
  return new Deno.Command(program, { args }).outputSync();
}
