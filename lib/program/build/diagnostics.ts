/** Parses the warnings of GCC or Clang, and the errors of their sanitizers. */
import { nameOf } from "../files/paths.ts";
import type { Diagnostic } from "../types.ts";

export interface SourceText {
  readonly file: string;
  readonly lines: readonly string[];
}

const WARNING = /^(.*?):(\d+):\d+: warning: (.*) \[-W([\w+-]+)=?\d?\]$/gm;

/**
 * The warnings that a right program seldom gets. Where one kind is part harmless,
 * the pattern is for the rest. Sign comparisons, unused names and results, and
 * values that only "may" be unset are in every contest program.
 */
const USEFUL_WARNINGS: ReadonlyMap<string, RegExp> = new Map([
  ["aggressive-loop-optimizations", /./],
  ["array-bounds", /./],
  ["bool-compare", /./],
  ["div-by-zero", /./],
  ["empty-body", /./],
  ["format", /expects (a matching|argument)|specifies type/],
  ["infinite-recursion", /./],
  ["memset-elt-size", /./],
  ["memset-transposed-args", /./],
  ["overflow", /./],
  ["parentheses", /assignment|comparisons like/], // not `l + r >> 1`
  ["return-local-addr", /./],
  ["return-type", /^(?!.*(with no type|defaults to))/], // not `main()`
  ["shift-count-overflow", /./],
  ["sizeof-pointer-memaccess", /./],
  ["stringop-overflow", /./],
  ["tautological-compare", /./],
  ["uninitialized", /./],
  ["unused-value", /^statement has no effect/], // not the 0 of `c ? x = y, 1 : 0`
]);

/** `%lld` for an `int64_t`, or the other way round, is right on a 64-bit judge. */
const BOTH_LONG =
  /type .long [^,]*, but argument \d+ has type .*long (?!double)/;

const UNDEFINED = /^.*?:\d+:\d+: runtime error: (.*)/m;
const BAD_ADDRESS = /ERROR: AddressSanitizer: ([\w-]+)/;
const ASSERTION = /Assertion .* failed/;

/**
 * The variable that was overrun. A bad address between two globals is reported with
 * both, and only one just past the end of a variable shows which was meant.
 */
const OVERRUN_GLOBAL =
  /located \d bytes (?:after|to the right of) global variable '([^']+)'/;
const OVERRUN_LOCAL = /'([^']+)'.* <== Memory access/;

/** `mine.cpp:12:5: runtime error`, or in a stack, `#0 0x4011d6 in main /a/mine.cpp:12`. */
const PLACES =
  /^(.*?):(\d+):\d+: runtime error|^ +#\d+ .*?([^/\n]+?):(\d+)(?::\d+)?$/gm;

export function warningsIn(messages: string, source: SourceText): Diagnostic[] {
  const byLine = new Map<number, Diagnostic>();
  for (const [, path, line, message, kind] of messages.matchAll(WARNING)) {
    if (nameOf(path) !== source.file || byLine.has(Number(line))) continue;
    if (!USEFUL_WARNINGS.get(kind)?.test(message) || BOTH_LONG.test(message)) {
      continue;
    }
    byLine.set(
      Number(line),
      diagnosticAt(source, Number(line), "compiler", message),
    );
  }
  return [...byLine.values()];
}

/** Returns undefined for an error with no line in the source: a sanitizer may fail to start. */
export function sanitizerError(
  stderr: string,
  source: SourceText,
): Diagnostic | undefined {
  const message = UNDEFINED.exec(stderr)?.[1] ?? addressError(stderr);
  if (!message) return undefined;
  for (const place of stderr.matchAll(PLACES)) {
    const [path, line] = place.slice(1).filter((part) => part !== undefined);
    if (nameOf(path) !== source.file && !path.endsWith(` ${source.file}`)) {
      continue;
    }
    return diagnosticAt(source, Number(line), "sanitizer", message);
  }
}

function addressError(stderr: string): string | undefined {
  const kind = BAD_ADDRESS.exec(stderr)?.[1];
  if (!kind) return undefined;
  if (kind === "ABRT") return ASSERTION.exec(stderr)?.[0] ?? "an abort";
  if (kind === "SEGV") return "SEGV, the use of a bad address";
  const [, variable] = OVERRUN_GLOBAL.exec(stderr) ??
    OVERRUN_LOCAL.exec(stderr) ?? [];
  return variable ? `${kind}, next to '${variable}'` : kind;
}

function diagnosticAt(
  { file, lines }: SourceText,
  line: number,
  from: Diagnostic["from"],
  message: string,
): Diagnostic {
  return { from, file, line, message, code: lines[line - 1]?.trim() ?? "" };
}
