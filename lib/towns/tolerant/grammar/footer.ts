/** Skips the text below an input, such as `</pre>` or the explanation of a sample. */
import { dataComesNext, isLineOfNumbers } from "../words/line_kinds.ts";
import { isCase, numbersIn } from "../words/number_lists.ts";
import { isLostValue, labelledN } from "../words/title_patterns.ts";
import type { Word } from "../words/word.ts";
import type { Words } from "../words/words.ts";
import { badEncoding } from "./faults.ts";

/** Some lines that were skipped. There may be too many to keep. */
export interface Lines {
  readonly first: Word;
  readonly count: number;
}

/** Takes lines while `comesNext` is true. Returns undefined if it took none. */
export function takeLines(
  words: Words,
  comesNext: (words: Words) => boolean,
): Lines | undefined {
  let first: Word | undefined;
  let count = 0;
  for (; words.peek()?.gap === "line" && comesNext(words); count++) {
    const line = words.nextLine();
    first ??= line;
  }
  return first && { first, count };
}

/** Skips text with no digit. Among values, `NaN` or `None` may be a lost value, and is not skipped. */
export function skipPlainText(
  words: Words,
  isBelowOutput: boolean,
): Lines | undefined {
  return takeLines(
    words,
    isBelowOutput ? noDigitComesNext : plainTextComesNext,
  );
}

export function plainTextComesNext(words: Words): boolean {
  return noDigitComesNext(words) && !isLostValue(words.peekLine().written);
}

function noDigitComesNext(words: Words): boolean {
  return !dataComesNext(words) && !words.peekLine().hasDigit;
}

/**
 * Skips the explanation of a sample. It stops at a line of numbers, and at a whole case
 * with only names around it: `Input: 2 1 3`, or `n = 2` above `a = [1, 3]`.
 */
export function skipExplanation(words: Words): Lines | undefined {
  /** What the last line with a digit gives as N, if anything. */
  let towns: number | undefined;
  return takeLines(words, () => {
    const line = words.peekLine();
    if (!line.hasDigit) return true;
    if (isLineOfNumbers(line)) return false;
    const numbers = numbersIn(line.pieces());
    if (isCase(numbers[0], numbers.slice(1)) || isCase(towns, numbers)) {
      return false;
    }
    // Any number at all would complete a case of one town, so that 1 must be labelled as N.
    const mayBeN = numbers.length === 1 &&
      (numbers[0] > 1 || labelledN(line.written));
    towns = mayBeN ? numbers[0] : undefined;
    return true;
  });
}

/** Above more numbers, text that we cannot read may be an output's title. */
export function expectReadable({ first }: Lines): void {
  if (first.isUnreadable) throw badEncoding(first);
}
