/** Finds a list of numbers in a line of text, such as `a = [1, 3]` or `<td>1</td><td>3</td>`. */
import { MAX_TOWNS } from "../../../limits.ts";
import { asSeen, withSpacesForMarkup } from "./title_patterns.ts";

/** The parts of a line that is a list of numbers. Separators and brackets match none. */
const LIST_PART = new RegExp(
  [
    /\p{L}[\p{L}\d _#*"']{0,200}[:=]/u, // a name: `a =`, `Input 2:`
    /^\p{L}{1,200} /u, // a first word
    /(?<digits>\d+)/,
    /(?<mark>[^ ,;()[\]{}])/,
  ].map(({ source }) => source).join("|"),
  "gu",
);

const IS_PROSE = /[\p{L}%]/u;

/** More than the length of a name and a tag together. */
const OVERLAP = 500;

/**
 * The numbers of a line, if it holds nothing else but names, a first word, and marks
 * around them, as in `// 1 3`. Takes linear time, and stops once there are too many.
 */
export function numbersIn(pieces: Iterable<string>): number[] {
  const numbers: number[] = [];
  let hasEnded = false;
  for (const { groups } of partsOf(pieces)) {
    const { digits, mark } = groups!;
    if (mark && IS_PROSE.test(mark)) return [];
    if (mark && numbers.length > 0) hasEnded = true;
    if (!digits) continue;
    if (hasEnded) return [];
    if (numbers.push(Number(digits)) > MAX_TOWNS + 1) break;
  }
  return numbers;
}

/** Whether these could be N and all its values. */
export function isCase(
  towns: number | undefined,
  values: readonly number[],
): boolean {
  return values.length > 0 && values.length === towns && !values.includes(0);
}

/**
 * A line may be 128 MiB long, so it is searched a piece at a time. A part or a tag may
 * be cut at the end of a piece, so that end is left to be searched with the next.
 */
function* partsOf(pieces: Iterable<string>): Generator<RegExpExecArray, void> {
  let text = "";
  for (const piece of pieces) {
    text = withSpacesForMarkup(text + asSeen(piece));
    let searched = text.length - OVERLAP;
    if (searched <= 0) continue;
    for (const part of text.matchAll(LIST_PART)) {
      if (part.index >= text.length - OVERLAP) break;
      yield part;
      searched = Math.max(searched, part.index + part[0].length);
    }
    text = ` ${text.slice(searched)}`; // the space shows that this is not the line's start
  }
  yield* text.matchAll(LIST_PART);
}
