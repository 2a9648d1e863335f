/** The languages that the hunt knows, and how it recognises them. */
import { isExecutable, isFile, shebangOf } from "../files/file_system.ts";
import { extensionOf, isPath } from "../files/paths.ts";
import type { Command } from "../types.ts";
import { buildC, buildCpp } from "./c_and_cpp.ts";
import type { BuildJob } from "./compile.ts";
import { buildJava } from "./java.ts";
import { buildGo, buildPascal, buildRust } from "./rust_go_pascal.ts";
import { buildJavaScript, buildPython, buildTypeScript } from "./scripts.ts";

export interface Language {
  readonly name: string;
  readonly extensions: readonly string[];
  readonly build: (job: BuildJob) => Command | Promise<Command>;
  /** What its interpreter writes if it cannot load a program. */
  readonly loadError?: RegExp;
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"));
}

const PYTHON_NOT_LOADED = anyOf(
  /^(?![^]*Traceback)([^]*\n)?(Syntax|Indentation|Tab)Error: /, // `eval` has a traceback
  /\nModuleNotFoundError: /,
  /^.*: can't open file '/,
);

/** Node's two, and then Deno's. An error in a running program is "(in promise)" there. */
const SCRIPT_NOT_LOADED = anyOf(
  /\nSyntaxError: .*\n +at .*node:(internal\/modules|vm)/, // not in `BigInt("x")`
  /\nError.*: Cannot find (module|package) /,
  /^error: (?!Uncaught|Top-level await)/,
  /^error: Uncaught SyntaxError: /,
);

const LANGUAGES: readonly Language[] = [
  { name: "C++", extensions: [".cpp", ".cc", ".cxx", ".c++"], build: buildCpp },
  { name: "C", extensions: [".c"], build: buildC },
  { name: "Java", extensions: [".java"], build: buildJava },
  {
    name: "Python",
    extensions: [".py"],
    build: buildPython,
    loadError: PYTHON_NOT_LOADED,
  },
  {
    name: "JavaScript",
    extensions: [".js", ".mjs", ".cjs"],
    build: buildJavaScript,
    loadError: SCRIPT_NOT_LOADED,
  },
  {
    name: "TypeScript",
    extensions: [".ts"],
    build: buildTypeScript,
    loadError: SCRIPT_NOT_LOADED,
  },
  { name: "Rust", extensions: [".rs"], build: buildRust },
  { name: "Go", extensions: [".go"], build: buildGo },
  { name: "Pascal", extensions: [".pas", ".pp"], build: buildPascal },
];

/** "C++ (.cpp), C (.c), ... or Pascal (.pas)". */
export const LANGUAGE_NAMES: string = LANGUAGES
  .map(({ name, extensions }) => `${name} (${extensions[0]})`)
  .join(", ").replace(/,(?=[^,]*$)/, " or");

export function languageOf(path: string): Language | undefined {
  const extension = extensionOf(path);
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension));
}

/** Whether an argument is a file to be built. A script that runs by its `#!` line is not. */
export function isSource(argument: string): boolean {
  if (!languageOf(argument) || !isFile(argument)) return false;
  return !(isPath(argument) && isExecutable(argument) && shebangOf(argument));
}
