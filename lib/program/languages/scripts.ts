/** Python, JavaScript and TypeScript need no compiler, only the right command line. */
import { CannotRun, ignoring } from "../errors.ts";
import { asArgument, extensionOf, nameOf, stemOf } from "../files/paths.ts";
import { launcher } from "../process/launcher.ts";
import { V8_HEAP } from "../process/memory.ts";
import { SYSTEM } from "../system.ts";
import type { Build, Environment } from "../types.ts";
import {
  type BuildJob,
  copySource,
  runTool,
  writeBuildFile,
} from "./compile.ts";

const V8_DEFAULT_STACK_KILOBYTES = 984;

/** A judge compiles TypeScript for Node, where a program has these. */
const COMMON_JS_GLOBALS = `import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
globalThis.require = createRequire(Deno.mainModule);
globalThis.exports = {};
globalThis.module = require.main = { exports };
globalThis.__filename = fileURLToPath(Deno.mainModule);
globalThis.__dirname = dirname(__filename);`;

const USES_COMMON_JS = /\b(require\b|module\.|exports\.|__filename|__dirname)/;

/** The keyword in `import fs = require("fs")`, which Deno refuses in a .ts file. */
const IMPORT_OF_REQUIRE = /\bimport(?=\s+[\w$]+\s*=\s*require\b)/g;

export async function buildPython(job: BuildJob): Promise<Build> {
  return interpreted([await findPython(job)], job.source.path);
}

/** The first that works. With none, the usual name, so that the error is about that. */
async function findPython(job: BuildJob): Promise<string> {
  const [usual, ...others] = SYSTEM.pythons;
  if (others.length === 0) return usual;
  for (const name of SYSTEM.pythons) {
    const run = await runTool(job, [name, "-c", "pass"])
      .catch(ignoring(CannotRun));
    if (run?.ending.kind === "success") return name;
  }
  return usual;
}

export function buildJavaScript(job: BuildJob): Build {
  // Node recognises a module by its extension, and only in lower case.
  const { path } = job.source;
  const extension = extensionOf(path);
  const script = path.endsWith(extension)
    ? path
    : copySource(job, stemOf(path) + extension);
  const env = { FORCE_COLOR: "0" }; // to Node, an empty one means yes
  return interpreted(["node", ...v8Flags()], script, env);
}

export function buildTypeScript(job: BuildJob): Build {
  const { path, text: code } = job.source;
  const ownRuntime = Deno.execPath(); // jebola's own executable cannot run a script
  const deno = stemOf(ownRuntime) === "deno" ? ownRuntime : "deno";
  const flags = ["-A", "--quiet", "--no-config", `--v8-flags=${v8Flags()}`];
  if (USES_COMMON_JS.test(code)) {
    flags.push(
      "--preload",
      writeBuildFile(job, "common_js.js", COMMON_JS_GLOBALS),
    );
  }
  const rewritten = code.replace(IMPORT_OF_REQUIRE, "const ");
  const script = rewritten === code
    ? path
    : writeBuildFile(job, nameOf(path), rewritten);
  return interpreted([deno, "run", ...flags], script);
}

/** V8 is told of 7/8 of the stack, in KiB. The rest lets it report an overflow, and not crash. */
function v8Flags(): string[] {
  const kilobytes = Math.floor(1024 * launcher.stackMegabytes() * 7 / 8);
  return kilobytes > V8_DEFAULT_STACK_KILOBYTES
    ? [V8_HEAP, `--stack-size=${kilobytes}`]
    : [V8_HEAP];
}

function interpreted(
  interpreter: readonly string[],
  script: string,
  env?: Environment,
): Build {
  const argument = asArgument(script);
  const argv = [...interpreter, argument];
  return { command: { argv, files: [argument], env } };
}
