// @ts-nocheck: tests carry no type annotations
// Single runs of a program, with no hunt around them.
import { withContext } from "../../lib/program/context.ts";
import { prepare } from "../../lib/program/program.ts";
import { deno, inFolder, succeeds } from "./process.ts";
import { ROOT } from "./samples.ts";

export const INPUT = "2\n1 3\n";

/** Calls `use` with the program and the notes that it has printed so far. */
export function withProgram(
  argv,
  use,
  interrupt = new AbortController().signal,
) {
  const notes = [];
  const note = (message, details = "") => notes.push(details + message);
  return withContext(
    { interrupt, note },
    async (context) => use(await prepare(argv, {}, context), notes),
  );
}

export const runOnce = (argv, { files = {}, seconds = 60 } = {}) =>
  withProgram(argv, (program) => program.runner(files)(INPUT, seconds));

/** The same as `withProgram`, for a source. `before` is its interpreter, if one is named. */
export const withSource = (name, text, use, before = []) =>
  inFolder(
    { [name]: text },
    (cwd) => withProgram([...before, `${cwd}/${name}`], use),
  );

export const runSource = (name, text, before) =>
  withSource(name, text, (program) => program.runner({})(INPUT, 60), before);

/** The same as `runOnce`, in a new process of Deno that has these variables of the user's. */
export async function runOnceWith(env, argv) {
  const code = `import { runOnce } from "${import.meta.url}";
    console.log(JSON.stringify(await runOnce(${JSON.stringify(argv)})));`;
  return JSON.parse(await succeeds(deno(["eval", code], { cwd: ROOT, env })));
}
