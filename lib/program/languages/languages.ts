/** The languages that the hunt knows, and how it recognises them. */
import { listWithOr } from "../../text/wording.ts";
import { extensionOf, stemOf } from "../files/names.ts";
import { C, CPP } from "./c_and_cpp.ts";
import { GO } from "./go.ts";
import { JAVA } from "./java.ts";
import { JAVASCRIPT, TYPESCRIPT } from "./javascript.ts";
import type { Language, Runtime } from "./language.ts";
import { PASCAL } from "./pascal.ts";
import { PYTHON } from "./python.ts";
import { RUST } from "./rust.ts";

export const LANGUAGES: readonly Language[] = [
  CPP,
  C,
  JAVA,
  PYTHON,
  JAVASCRIPT,
  TYPESCRIPT,
  RUST,
  GO,
  PASCAL,
];

/** "C++ (.cpp), C (.c), ... or Pascal (.pas)". */
export function languageNames(): string {
  return listWithOr(
    LANGUAGES.map(({ name, extensions }) => `${name} (${extensions[0]})`),
  );
}

export function languageOf(path: string): Language | undefined {
  const extension = extensionOf(path);
  return LANGUAGES.find(({ extensions }) => extensions.includes(extension));
}

/** Returns undefined unless the program is an interpreter or a virtual machine. */
export function runtimeNamed(program: string): Runtime | undefined {
  const name = stemOf(program);
  return LANGUAGES.find(({ runtime }) => runtime?.names.test(name))?.runtime;
}

/** The runtime that a command names, or else that of a source which it names. */
export function runtimeIn(argv: readonly string[]): Runtime | undefined {
  const words = argv.flatMap((arg) => arg.split(" ")); // as in sh -c "java Main"
  return [
    ...words.map(runtimeNamed),
    ...words.map((word) => languageOf(word)?.runtime),
  ].find((runtime) => runtime !== undefined);
}
