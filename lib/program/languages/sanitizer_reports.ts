/** Parses the report with which a sanitizer stops a program. */
import type { Place, Stop } from "../types.ts";
import { firstPlaceIn, type SourceText } from "./diagnostics.ts";

/** GCC and Clang define a left shift of a negative value, and right programs use it. */
const UNDEFINED =
  /^.*?:\d+:\d+: runtime error: (?!left shift of negative)(.*)/m;

/** GCC writes the line above to the program's stderr, which may be lost. This goes to the log. */
const UNDEFINED_SUMMARY =
  /^SUMMARY: UndefinedBehaviorSanitizer: (?!invalid-shift-base)([\w-]+)/m;

const BAD_ADDRESS = /ERROR: \w+Sanitizer: /;
const BAD_ADDRESS_SUMMARY = /^SUMMARY: AddressSanitizer: ([\w-]+)/m;
const ASSERTION = /Assertion .* failed/;

/** The sanitizer itself can cause one of these. So it counts only at a line of the source. */
const SIGNALS: Readonly<Record<string, string>> = {
  SEGV: "SEGV, the use of a bad address",
  BUS: "BUS, the use of a bad address",
  FPE: "FPE, an impossible division",
  ILL: "ILL, an illegal instruction",
};

const EXHAUSTED: readonly string[] = [
  "stack-overflow",
  "allocation-size-too-big",
  "calloc-overflow",
  "out-of-memory",
];

/**
 * The variable that was overrun. A bad address between two globals is reported with
 * both, and only one just past the end of a variable shows which was meant.
 */
const OVERRUN_GLOBAL =
  /located \d bytes (?:after|to the right of) global variable '([^']+)'/;
const OVERRUN_LOCAL = /'([^'\n]+)'.* <== Memory access/;

/** Each has a path and a line. */
const PLACES: readonly RegExp[] = [
  /^(.*?):(\d+):\d+: runtime error/, // mine.cpp:12:5: runtime error
  /^ +#\d+ .*?([^/]+?):(\d+)(?::\d+)?$/, // #0 0x4011d6 in main /a/mine.cpp:12
  /^SUMMARY: Undefined\w+: \S+ (.*?):(\d+):\d+/,
];

/** Returns undefined if the messages hold no report. */
export function sanitizerStop(
  messages: string,
  source: SourceText,
): Stop | undefined {
  const undefinedBehaviour = UNDEFINED.exec(messages) ??
    UNDEFINED_SUMMARY.exec(messages);
  const name = BAD_ADDRESS_SUMMARY.exec(messages)?.[1];
  if (undefinedBehaviour && !(undefinedBehaviour[1] in SIGNALS)) {
    const place = placeIn(messages.slice(undefinedBehaviour.index), source);
    return stopAt(undefinedBehaviour[1], place);
  }
  if (!name) return undefined;

  const place = placeIn(messages.slice(messages.search(BAD_ADDRESS)), source);
  if (name in SIGNALS) {
    return place
      ? stopAt(SIGNALS[name], place)
      : { kind: "unexplained", cause: name };
  }
  if (name === "ABRT") {
    return stopAt(ASSERTION.exec(messages)?.[0] ?? "an abort", place);
  }
  const [, variable] = OVERRUN_GLOBAL.exec(messages) ??
    OVERRUN_LOCAL.exec(messages) ?? [];
  return stopAt(variable ? `${name}, next to '${variable}'` : name, place);
}

function stopAt(message: string, place: Place | undefined): Stop {
  const kind = EXHAUSTED.includes(message) ? "exhausted" : "error";
  return { kind, error: { message, place } };
}

/** Only the first stack is that of the error. A later one shows where the memory came from. */
function placeIn(report: string, source: SourceText): Place | undefined {
  const [firstStack] = report.split(/(?<=^ +#\d+ .*)\n\n/m);
  const places = firstStack.split("\n").flatMap((line) =>
    PLACES.flatMap((pattern) => {
      const place = pattern.exec(line);
      return place ? [place.slice(1)] : [];
    })
  );
  return firstPlaceIn(source, places);
}
