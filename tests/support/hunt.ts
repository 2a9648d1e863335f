// @ts-nocheck: tests carry no type annotations
// Hunts real programs, as a user does.
import { assert, assertEquals } from "@std/assert";
import { deno, inFolder, run } from "./process.ts";
import { ROOT } from "./samples.ts";

export const PERMISSIONS = ["--allow-read", "--allow-write", "--allow-run"];

/** What follows `deno` to hunt from source. */
export const HUNT = [
  "run",
  "--quiet",
  ...PERMISSIONS,
  `${ROOT}main.ts`,
  "hunt",
];

export const hunt = (args, options) => deno([...HUNT, ...args], options);

/** Hunts in a new folder that holds the given files. */
export const huntAmong = (files, args) =>
  inFolder(files, (cwd) => hunt(args, { cwd }));

export const shell = (script) => ["sh", "-c", script];

/** Whether a process with this command line is alive. */
export const isRunning = async (line) =>
  (await run("pgrep", ["-fx", line])).code === 0;

/** A find is status 1, the input, and a report that holds each phrase. */
export function assertFind({ code, stdout, stderr }, input, ...phrases) {
  assertEquals({ code, stdout }, { code: 1, stdout: input }, stderr);
  for (const phrase of phrases) assert(stderr.includes(phrase), stderr);
}

export function assertNoFind({ code, stdout, stderr }, ...phrases) {
  assertEquals({ code, stdout }, { code: 0, stdout: "" }, stderr);
  for (const phrase of ["No mistake found", ...phrases]) {
    assert(stderr.includes(phrase), stderr);
  }
}

export function assertLacks({ stderr }, ...phrases) {
  for (const phrase of phrases) assert(!stderr.includes(phrase), stderr);
}
