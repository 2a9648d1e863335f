/** Parses the warnings of GCC or Clang, and ties a message to its line of the source. */
import { basename } from "../node.ts";
import type { Diagnostic, Place } from "../types.ts";
import type { Source } from "./language.ts";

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
  ["constant-conversion", /./], // Clang's, like GCC's "overflow"
  ["div-by-zero", /./],
  ["empty-body", /./],
  ["format", /expects (a matching|argument)|specifies type/],
  ["infinite-recursion", /./],
  ["integer-overflow", /./], // Clang's
  ["literal-conversion", /out of range|changes value from \S+E\+/], // Clang's; not `int n = 2.5`
  ["memset-elt-size", /./],
  ["memset-transposed-args", /./],
  ["overflow", /./],
  ["parentheses", /assignment|comparisons like/], // not `l + r >> 1`
  ["return-local-addr", /./],
  ["return-type", /^(?!.*(with no type|defaults to))/], // not `main()`
  ["shift-count-overflow", /./],
  ["sizeof-pointer-memaccess", /./],
  ["stringop-overflow", /^(?!.*exceeds maximum object size)/], // not a size that would be negative
  ["tautological-compare", /./],
  ["uninitialized", /./],
  ["unused-value", /^statement has no effect/], // not the 0 of `c ? x = y, 1 : 0`
]);

/** `%lld` for an `int64_t`, or the other way round, is right on a 64-bit judge. */
const BOTH_LONG =
  /type .long [^,]*, but argument \d+ has type .*long (?!double)/;

/** After `#line 1`, a compiler's line numbers are not those of the file. */
const LINE_DIRECTIVE = /^\s*#\s*(line\s+)?\d+\s*("|$)/;

export function sourceTextOf(
  { path, text }: Source,
): SourceText {
  return { file: basename(path), lines: text.split(/\r\n|\r|\n/) };
}

export function warningsIn(messages: string, source: SourceText): Diagnostic[] {
  const byLine = new Map<string, Diagnostic>();
  for (const [, path, line, message, kind] of messages.matchAll(WARNING)) {
    if (basename(path) !== source.file || byLine.has(line)) continue;
    if (!USEFUL_WARNINGS.get(kind)?.test(message) || BOTH_LONG.test(message)) {
      continue;
    }
    byLine.set(line, { message, place: placeAt(source, Number(line)) });
  }
  return [...byLine.values()];
}

/** Returns undefined if a compiler's number for a line may not be its true number. */
function placeAt(
  { file, lines }: SourceText,
  line: number,
): Place | undefined {
  const isRenumbered = lines.some((text) => LINE_DIRECTIVE.test(text));
  if (isRenumbered || lines[line - 1] === undefined) return undefined;
  return { file, line, code: lines[line - 1].trim() };
}

/** The first of some paths and lines that is in the source. A function's name may lead a path. */
export function firstPlaceIn(
  source: SourceText,
  places: readonly (readonly string[])[],
): Place | undefined {
  const place = places.find(([path]) =>
    basename(path) === source.file || path.endsWith(` ${source.file}`)
  );
  return place && placeAt(source, Number(place[1]));
}
