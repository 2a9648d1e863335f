/** The languages that the hunt knows, and how it recognises them. */
import { listWithOr } from "../../text/wording.ts";
import { isExecutable, isFile, shebangOf } from "../files/file_system.ts";
import { extensionOf, isPath, stemOf } from "../files/paths.ts";
import type { Build } from "../types.ts";
import { buildC, buildCpp } from "./c_and_cpp.ts";
import type { BuildJob } from "./compile.ts";
import { buildGo } from "./go.ts";
import { buildJava } from "./java.ts";
import { buildPascal } from "./pascal.ts";
import { buildRust } from "./rust.ts";
import { buildJavaScript, buildPython, buildTypeScript } from "./scripts.ts";

export interface Language {
  readonly name: string;
  readonly extensions: readonly string[];
  readonly build: (job: BuildJob) => Build | Promise<Build>;
  /** The names of its interpreter or virtual machine. */
  readonly runtime?: RegExp;
  /** What that prints if it cannot load a program. */
  readonly loadErrors?: readonly RegExp[];
}

const JAVA_LOAD_ERRORS: readonly RegExp[] = [
  /^Error: (Could not (find|create)|Main method|Unable to access|LinkageError)/m,
  /^Error occurred during initialization of /m,
  /^error: compilation failed/m, // java Main.java
];

const PYTHON_LOAD_ERRORS: readonly RegExp[] = [
  /^(?![^]*Traceback)([^]*\n)?(Syntax|Indentation|Tab)Error: /, // `eval` has a traceback
  /\nModuleNotFoundError: /,
  /^.*: (can't open file|No module named) /,
];

const NODE_LOAD_ERRORS: readonly RegExp[] = [
  /\nSyntaxError: .*\n +at .*node:(internal\/modules|vm)/, // not in `BigInt("x")`
  /\nError.*: Cannot find (module|package) /,
];

const DENO_LOAD_ERRORS: readonly RegExp[] = [
  /^error: (?!Uncaught|Top-level await)[^]*file:\/\//,
  // One that is thrown by a running program has more than one frame in its stack.
  /^error: Uncaught SyntaxError: (?![^]*\n +at .*\n +at )/,
];

const LANGUAGES: readonly Language[] = [
  { name: "C++", extensions: [".cpp", ".cc", ".cxx", ".c++"], build: buildCpp },
  { name: "C", extensions: [".c"], build: buildC },
  {
    name: "Java",
    extensions: [".java"],
    build: buildJava,
    runtime: /^java$/,
    loadErrors: JAVA_LOAD_ERRORS,
  },
  {
    name: "Python",
    extensions: [".py"],
    build: buildPython,
    runtime: /^(python|pypy|py)\d?$/,
    loadErrors: PYTHON_LOAD_ERRORS,
  },
  {
    name: "JavaScript",
    extensions: [".js", ".mjs", ".cjs"],
    build: buildJavaScript,
    runtime: /^node(js)?$/,
    loadErrors: NODE_LOAD_ERRORS,
  },
  {
    name: "TypeScript",
    extensions: [".ts"],
    build: buildTypeScript,
    runtime: /^deno$/,
    loadErrors: [...DENO_LOAD_ERRORS, ...NODE_LOAD_ERRORS],
  },
  { name: "Rust", extensions: [".rs"], build: buildRust },
  { name: "Go", extensions: [".go"], build: buildGo },
  { name: "Pascal", extensions: [".pas", ".pp"], build: buildPascal },
];

/** "C++ (.cpp), C (.c), ... or Pascal (.pas)". */
export const LANGUAGE_NAMES: string = listWithOr(
  LANGUAGES.map(({ name, extensions }) => `${name} (${extensions[0]})`),
);

export function languageOf(path: string): Language | undefined {
  const extension = extensionOf(path);
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension));
}

/** Whether an argument is a file to be built. A script that runs by its `#!` line is not. */
export function isSource(argument: string): boolean {
  if (!languageOf(argument) || !isFile(argument)) return false;
  return !(isPath(argument) && isExecutable(argument) && shebangOf(argument));
}

/** Whether a command's messages say that its runtime could not load the program. */
export function isLoadError(
  argv: readonly string[],
  messages: string,
): boolean {
  const words = argv.flatMap((arg) => arg.split(" ")); // as in sh -c "java Main"
  const language = [...words.map(languageRunBy), ...words.map(languageOf)]
    .find((language) => language?.runtime);
  return language?.loadErrors?.some((error) => error.test(messages)) ?? false;
}

/** Returns undefined unless the program is an interpreter or a virtual machine. */
export function languageRunBy(program: string): Language | undefined {
  return LANGUAGES.find(({ runtime }) => runtime?.test(stemOf(program)));
}
