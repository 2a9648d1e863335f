/** The languages that the hunt knows, and how it tells them. */
import { isExecutable, isFile, shebangOf } from "../files/file_system.ts";
import { extensionOf, isPath } from "../files/paths.ts";

export type LanguageName =
  | "C++"
  | "C"
  | "Java"
  | "Python"
  | "JavaScript"
  | "TypeScript"
  | "Rust"
  | "Go"
  | "Pascal";

export interface Language {
  readonly name: LanguageName;
  readonly extensions: readonly string[];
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
  { name: "C++", extensions: [".cpp", ".cc", ".cxx", ".c++"] },
  { name: "C", extensions: [".c"] },
  { name: "Java", extensions: [".java"] },
  { name: "Python", extensions: [".py"], loadError: PYTHON_NOT_LOADED },
  {
    name: "JavaScript",
    extensions: [".js", ".mjs", ".cjs"],
    loadError: SCRIPT_NOT_LOADED,
  },
  { name: "TypeScript", extensions: [".ts"], loadError: SCRIPT_NOT_LOADED },
  { name: "Rust", extensions: [".rs"] },
  { name: "Go", extensions: [".go"] },
  { name: "Pascal", extensions: [".pas", ".pp"] },
];

/** "C++ (.cpp), C (.c), ... or Pascal (.pas)". */
export const LANGUAGE_NAMES: string = LANGUAGES
  .map(({ name, extensions }) => `${name} (${extensions[0]})`)
  .join(", ").replace(/,(?=[^,]*$)/, " or");

export function languageOf(path: string): Language | undefined {
  const extension = extensionOf(path);
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension));
}

/** Whether a word is a file to be built. A script that runs by its `#!` line is not. */
export function isSource(word: string): boolean {
  if (!languageOf(word) || !isFile(word)) return false;
  return !(isPath(word) && isExecutable(word) && shebangOf(word));
}
