/** JavaScript runs in Node, and TypeScript in Deno. Both are built on V8. */
import { basename } from "../node.ts";
import { JUDGE_MEGABYTES } from "../../limits.ts";
import { asArgument, extensionOf, stemOf } from "../files/names.ts";
import { launcher } from "../process/launcher.ts";
import type { Build } from "../types.ts";
import { writeBuildFile } from "./compile.ts";
import { appended, interpreted } from "./interpreted.ts";
import type { BuildJob, Language } from "./language.ts";

const V8_HEAP = `--max-old-space-size=${JUDGE_MEGABYTES}`;
const V8_DEFAULT_STACK_KILOBYTES = 984;

/** Not one from `BigInt("x")`. */
const SYNTAX_ERROR_IN_NODE =
  /\nSyntaxError: .*\n +at .*node:(internal\/modules|vm)/;

export const JAVASCRIPT: Language = {
  name: "JavaScript",
  extensions: [".js", ".mjs", ".cjs"],
  build: buildJavaScript,
  stackOverflow: /RangeError: Maximum call stack size exceeded/,
  fullHeap: /JavaScript (heap )?out of memory|Array buffer allocation failed/,
  collectorLimits: () => ({
    NODE_OPTIONS: appended("NODE_OPTIONS", " ", V8_HEAP),
  }),
  runtime: {
    names: /^node(js)?$/,
    emptyProgram: ["-e", "0"],
    missingModule: /\nError.*: Cannot find (module|package) /,
    loadErrors: [SYNTAX_ERROR_IN_NODE],
  },
};

export const TYPESCRIPT: Language = {
  name: "TypeScript",
  extensions: [".ts"],
  build: buildTypeScript,
  stackOverflow: JAVASCRIPT.stackOverflow,
  fullHeap: JAVASCRIPT.fullHeap,
  collectorLimits: () => ({
    DENO_V8_FLAGS: appended("DENO_V8_FLAGS", ",", V8_HEAP),
  }),
  runtime: {
    names: /^deno$/,
    emptyProgram: ["eval", "0"],
    missingModule:
      /^error: Module not found |Error.*: Cannot find (module|package) /,
    loadErrors: [
      /^error: (?!Uncaught|Top-level await)[^]*file:\/\//,
      // One that is thrown by a running program has more than one frame in its stack.
      /^error: Uncaught SyntaxError: (?![^]*\n +at .*\n +at )/,
      SYNTAX_ERROR_IN_NODE,
    ],
  },
};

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

function buildJavaScript(job: BuildJob): Build {
  const { path, text } = job.source;
  // Node recognises a module by its extension, and only in lower case.
  const script = writeBuildFile(job, stemOf(path) + extensionOf(path), text);
  const built = interpreted(job, ["node", ...v8Flags()], script);
  const env = { FORCE_COLOR: "0" }; // to Node, an empty one means yes
  return {
    ...built,
    command: { ...built.command, env },
    asCommand: ["node", asArgument(path)],
  };
}

function buildTypeScript(job: BuildJob): Build {
  const { path, text } = job.source;
  const ownRuntime = Deno.execPath(); // jebola's own executable cannot run a script
  const deno = stemOf(ownRuntime) === "deno" ? ownRuntime : "deno";
  const flags = ["-A", "--quiet", "--no-config", `--v8-flags=${v8Flags()}`];
  const usesCommonJs = USES_COMMON_JS.test(text);
  if (usesCommonJs) {
    const globals = writeBuildFile(job, "common_js.js", COMMON_JS_GLOBALS);
    flags.push("--preload", globals);
  }
  const rewritten = text.replace(IMPORT_OF_REQUIRE, "const ");
  const script = writeBuildFile(job, basename(path), rewritten);
  return {
    ...interpreted(job, [deno, "run", ...flags], script),
    asCommand: [
      ...[deno, "run", "-A"],
      ...usesCommonJs ? ["--ext=cts"] : [],
      asArgument(path),
    ],
  };
}

/** V8 is told of 7/8 of the stack, in KiB. The rest lets it report an overflow, and not crash. */
function v8Flags(): string[] {
  const kilobytes = Math.floor(1024 * launcher.stackMegabytes() * 7 / 8);
  return kilobytes > V8_DEFAULT_STACK_KILOBYTES
    ? [V8_HEAP, `--stack-size=${kilobytes}`]
    : [V8_HEAP];
}
