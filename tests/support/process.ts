// @ts-nocheck: tests carry no type annotations
// Runs the product as a user does.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { ROOT } from "./samples.ts";

/** What follows `deno` to run the command from source. */
export const JEBOLA = ["run", "--quiet", "--allow-read", `${ROOT}main.ts`];

export function start(program, args, options = {}) {
  const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" };
  return new Deno.Command(program, { args, ...pipes, ...options }).spawn();
}

export async function finish(child) {
  const { code, stdout, stderr } = await child.output();
  const text = (bytes) => new TextDecoder().decode(bytes);
  return { code, stdout: text(stdout), stderr: text(stderr) };
}

/** Runs a program to its end. `input` is text, bytes or a stream of bytes. */
export async function run(program, args, { input = "", ...options } = {}) {
  const child = start(program, args, options);
  // The program may rightly stop reading early.
  const fed = new Response(input).body.pipeTo(child.stdin).catch(() => {});
  const result = await finish(child);
  await fed;
  return result;
}

export const deno = (args, options) => run(Deno.execPath(), args, options);

export const jebola = (args, input, options) =>
  deno([...JEBOLA, ...args], { input, ...options });

export const success = (stdout) => ({ code: 0, stdout, stderr: "" });

/** The output of a run that must succeed. */
export async function succeeds(running) {
  const { code, stdout, stderr } = await running;
  assertEquals(code, 0, stdout + stderr);
  return stdout;
}

/** A refusal is a status, no output, and one line that holds each phrase. */
export function assertRefused({ code, stdout, stderr }, status, ...phrases) {
  assertEquals({ code, stdout }, { code: status, stdout: "" }, stderr);
  assertMatch(stderr, /^jebola: .*\n$/);
  for (const phrase of phrases) assert(stderr.includes(phrase), stderr);
}

/** In place of a file's content, these make a link, or an executable script. */
export const linkTo = (target) => (path) => Deno.symlinkSync(target, path);
export const executable = (text) => (path) =>
  Deno.writeTextFileSync(path, text, { mode: 0o755 });

/** Lends `use` a new folder that holds the given files, by their relative paths. */
export async function inFolder(files, use) {
  const cwd = Deno.makeTempDirSync();
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = `${cwd}/${name}`;
      Deno.mkdirSync(dirname(path), { recursive: true });
      if (typeof content === "function") content(path);
      else await Deno.writeFile(path, new Response(content).body);
    }
    return await use(cwd);
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}

/** The same, and it expects no file to be changed, added or removed. */
export const inFolderUnharmed = (files, use) =>
  inFolder(files, (cwd) => unharmed(cwd, use));

export async function unharmed(cwd, use) {
  const before = contentsOf(cwd);
  const result = await use(cwd);
  assertEquals(contentsOf(cwd), before);
  return result;
}

function contentsOf(folder) {
  return Object.fromEntries(
    [...Deno.readDirSync(folder)].map(({ name, isFile, isDirectory }) => {
      const path = `${folder}/${name}`;
      if (isDirectory) return [name, contentsOf(path)];
      return [name, isFile ? readFileSync(path, "latin1") : "a link"];
    }),
  );
}

/** Lends `use` a clone of the last commit, made with Windows' usual setting. */
export function inClone(use) {
  return inFolder({}, async (cwd) => {
    const options = ["--config", "core.autocrlf=true", "--depth", "1"];
    await succeeds(run("git", ["clone", ...options, `file://${ROOT}`, cwd]));
    return use(cwd);
  });
}
