/** Parses the error at which a checked build of Rust or Pascal stops. */
import type { Run, Stop } from "../types.ts";
import { firstPlaceIn, type SourceText } from "./diagnostics.ts";

/** Before Rust 1.73, the message came first, in quotes. */
const PANIC = /panicked at (?:'(.*)', .*|.*:\n(.*))/;

/** `panicked at mine.rs:3:5`, or in a stack, `at ./mine.rs:3:5`. */
const RUST_PLACES = / at (?:'.*', )?(.+):(\d+):\d+/g;

/** A Pascal program that uses SysUtils gets an exception in place of a number. */
const PASCAL_ERROR = /^Runtime error (\d+) at |^E\w+: (.*)/m;

const PASCAL_ERROR_NAMES: Readonly<Record<string, string>> = {
  200: "Division by zero",
  201: "Range check error",
  202: "Stack overflow",
  203: "Out of memory",
  215: "Arithmetic overflow",
  216: "Access violation",
};

/** `$0000000000401170  main,  line 9 of mine.pas`. */
const PASCAL_PLACES = /line (\d+) of (.+)$/gm;

const PASCAL_EXHAUSTED = /^(Stack overflow|Out of memory)/;

/** Returns undefined if the run did not end in a panic. */
export function rustStop(
  { stderr }: Run,
  source: SourceText,
): Stop | undefined {
  const panic = PANIC.exec(stderr);
  if (!panic) return undefined;
  const places = [...stderr.slice(panic.index).matchAll(RUST_PLACES)]
    .map(([, path, line]) => [path, line]);
  const place = firstPlaceIn(source, places);
  return { kind: "error", error: { message: panic[1] ?? panic[2], place } };
}

/** Returns undefined if the run did not end in a run-time error. */
export function pascalStop(
  { ending, stderr, output }: Run,
  source: SourceText,
): Stop | undefined {
  if (ending.kind !== "crash") return undefined;
  const messages = `${stderr}\n${output}`;
  const error = PASCAL_ERROR.exec(messages);
  // The report goes to the program's output, which may be lost. Its number is the exit status.
  const [, number = ending.cause.replace("exit status ", ""), exception] =
    error ?? [];
  const message = exception ?? PASCAL_ERROR_NAMES[number] ??
    (error && `Runtime error ${number}`);
  if (!message) return undefined;
  const places = [...messages.slice(error?.index).matchAll(PASCAL_PLACES)]
    .map(([, line, path]) => [path, line]);
  return {
    kind: PASCAL_EXHAUSTED.test(message) ? "exhausted" : "error",
    error: { message, place: firstPlaceIn(source, places) },
  };
}
