/** Python, JavaScript and TypeScript need no compiler, only the right command line. */
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { inScratch } from "../context.ts";
import { ignoring } from "../errors.ts";
import { replaceFile, textOf } from "../files/file_system.ts";
import { asArgument, extensionOf, IS_WINDOWS, stemOf } from "../files/paths.ts";
import { V8_HEAP } from "../process/memory.ts";
import type { Command } from "../types.ts";
import { type BuildJob, copySource, runTool } from "./compile.ts";

/** In KiB. The rest of the stack lets V8 report an overflow, and not crash. */
const V8_STACK = `--stack-size=${1024 * JUDGE_MEGABYTES * 7 / 8}`;

/** Windows gives a program no larger stack than it was built with. */
const V8_FLAGS: readonly string[] = IS_WINDOWS
  ? [V8_HEAP]
  : [V8_HEAP, V8_STACK];

/** A judge compiles TypeScript for Node, where a program has `require`. */
const GIVE_REQUIRE = `import { createRequire } from "node:module";
globalThis.require = createRequire(Deno.mainModule);`;

export async function buildPython(job: BuildJob): Promise<Command> {
  const python = IS_WINDOWS ? await pythonOnWindows(job) : "python3";
  return interpreted([python], job.source);
}

/** There `python3` is often the Store's stub, which only fails. */
async function pythonOnWindows(job: BuildJob): Promise<string> {
  for (const name of ["python3", "python"]) {
    const run = await runTool(job, [name, "-c", "pass"]).catch(
      ignoring(Deno.errors.NotFound),
    );
    if (run?.ending.kind === "success") return name;
  }
  return "py";
}

export function buildJavaScript(job: BuildJob): Command {
  // Node recognises a module by its extension, and only in lower case.
  const extension = extensionOf(job.source);
  const script = job.source.endsWith(extension)
    ? job.source
    : copySource(job, stemOf(job.source) + extension);
  const command = interpreted(["node", ...V8_FLAGS], script);
  return { ...command, env: { FORCE_COLOR: "0" } }; // to Node, an empty one means yes
}

export function buildTypeScript({ source, folder }: BuildJob): Command {
  const ownRuntime = Deno.execPath(); // jebola's own executable cannot run a script
  const deno = stemOf(ownRuntime) === "deno" ? ownRuntime : "deno";
  const flags = ["-A", "--quiet", "--no-config", `--v8-flags=${V8_FLAGS}`];
  if (textOf(source).includes("require(")) {
    inScratch(() => replaceFile(`${folder}/require.js`, GIVE_REQUIRE));
    flags.push("--preload", `${folder}/require.js`);
  }
  return interpreted([deno, "run", ...flags], source);
}

function interpreted(interpreter: readonly string[], script: string): Command {
  const argument = asArgument(script);
  return { argv: [...interpreter, argument], files: [argument] };
}
