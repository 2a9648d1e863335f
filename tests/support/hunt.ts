// @ts-nocheck: tests carry no type annotations
// Hunts real programs, as a user does.
import { assert, assertEquals } from "@std/assert";
import { delimiter } from "node:path";
import {
  deno,
  executable,
  inFolder,
  inFolderUnharmed,
  run,
} from "./process.ts";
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

/** The smallest counterexamples. */
export const ONE_TOWN = "1\n1\n";
export const TWO_TOWNS = "2\n1 1\n";

export const hunt = (args, options) => deno([...HUNT, ...args], options);

/** Hunts in a new folder that holds the given files. */
export const huntAmong = (files, args) =>
  inFolder(files, (cwd) => hunt(args, { cwd }));

/** The same, and it expects no file to be changed, added or removed. */
export const huntHarmlessly = (files, args) =>
  inFolderUnharmed(files, (cwd) => hunt(args, { cwd }));

/** Hunts in a Deno that takes this system for `os`. */
export function huntAs(os, args, options) {
  const preload = `const value = { ...Deno.build, os: "${os}" };
    Object.defineProperty(Deno, "build", { value });`;
  return inFolder(
    { "os.js": preload },
    (folder) =>
      deno(
        [...HUNT.toSpliced(1, 0, "--preload", `${folder}/os.js`), ...args],
        options,
      ),
  );
}

export const shell = (script) => ["sh", "-c", script];

/** For `sh`. It ends after 100 s of CPU time, in case its test is killed. */
export const BUSY_LOOP = "ulimit -t 100; while :; do :; done";

/** Whether a process with this command line is alive, on Linux. */
export function isRunning(line) {
  const wanted = `${line.replaceAll(" ", "\0")}\0`;
  return [...Deno.readDirSync("/proc")].some(({ name }) => {
    try {
      return Deno.readTextFileSync(`/proc/${name}/cmdline`) === wanted;
    } catch {
      return false; // it is no process, or has just ended
    }
  });
}

/** The commands that a report advises. */
export const commandsIn = ({ stderr }) =>
  stderr.match(/^jebola hunt .*/gm) ?? [];

/** The variable that puts a folder at the start of the PATH. */
export const firstOnPath = (folder) => ({
  PATH: `${folder}${delimiter}${Deno.env.get("PATH")}`,
});

/** Pastes a command into this system's shell, where `jebola` runs Deno with `start`. */
export function pasted(command, cwd, start = HUNT.slice(0, -1)) {
  const words = [Deno.execPath(), ...start].map((it) => `"${it}"`).join(" ");
  const launchers = {
    "jebola": executable(`#!/bin/sh\nexec ${words} "$@"`),
    "jebola.cmd": `@${words} %*`,
  };
  return inFolder(launchers, (bin) => {
    const options = { cwd, env: firstOnPath(bin), windowsRawArguments: true };
    return Deno.build.os === "windows"
      ? run("cmd", ["/d", "/c", command], options)
      : run("bash", ["-c", command], options);
  });
}

/** Joins the lines of each paragraph, so that a phrase is found wherever it was wrapped. */
export const unwrapped = (report) => report.replace(/(?<=.)\n(?=\S)/g, " ");

const holds = (report, phrase) =>
  report.includes(phrase) || unwrapped(report).includes(phrase);

/** A failure is status 1, the input, and a report that holds each phrase. */
export function assertFails({ code, stdout, stderr }, input, ...phrases) {
  assertEquals({ code, stdout }, { code: 1, stdout: input }, stderr);
  assertSays({ stderr }, ...phrases);
}

export function assertPasses(result, ...phrases) {
  assertPassesWithNote(result, "No mistake found", ...phrases);
}

export function assertPassesWithNote({ code, stdout, stderr }, ...phrases) {
  assertEquals({ code, stdout }, { code: 0, stdout: "" }, stderr);
  assertSays({ stderr }, ...phrases);
}

export function assertSays({ stderr }, ...phrases) {
  for (const phrase of phrases) {
    assert(holds(stderr, phrase), `"${phrase}" is not in:\n${stderr}`);
  }
  assertWrapped(stderr);
}

export function assertLacks({ stderr }, ...phrases) {
  for (const phrase of phrases) assert(!holds(stderr, phrase), stderr);
}

/** Only an error, a command to paste, or one long word, may pass 80 columns. */
export function assertWrapped(report) {
  const long = report.split("\n").filter((line) => line.length > 80);
  assertEquals(
    long.filter((line) => !/^jebola(:| hunt) |^\S+$/.test(line)),
    [],
  );
}

/** Hunts a source, with a shell script that runs before each call of its compiler. */
export function huntWithWrapper(compiler, script, name, text, flags = []) {
  const PATH = Deno.env.get("PATH");
  const wrapper = `#!/bin/sh\n${script}\nPATH='${PATH}' exec ${compiler} "$@"`;
  return inFolder(
    { [compiler]: executable(wrapper), [name]: text, log: "" },
    async (cwd) => {
      const result = await hunt([...flags, name], {
        cwd,
        env: firstOnPath(cwd),
      });
      return { ...result, log: Deno.readTextFileSync(`${cwd}/log`) };
    },
  );
}

/** "mine.cpp:12: ", for the line of a source that holds some code. */
export const placeOf = (name, text, code) =>
  `${name}:${text.split("\n").findIndex((it) => it.includes(code)) + 1}: `;
