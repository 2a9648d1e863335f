/** Text may follow an input, as it may head one. See "Text below" in docs/input.md. */
import { badEncoding } from "./faults.ts";
import { dataComesNext, isLineOfNumbers } from "./line_kinds.ts";
import { isLostValue, numbersIn } from "./title_patterns.ts";
import type { Word } from "./word.ts";
import type { Words } from "./words.ts";

/** Some lines that were skipped. There may be too many to keep. */
export interface Lines {
  readonly first: Word;
  readonly count: number;
}

/** Takes lines for as long as the next is of some kind. */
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

/** Skips text with no digit, which can hide no value. */
export function skipPlainText(words: Words): Lines | undefined {
  return takeLines(words, plainTextComesNext);
}

export function plainTextComesNext(words: Words): boolean {
  if (dataComesNext(words)) return false;
  const line = words.peekLine();
  return !line.hasDigit && !isLostValue(line.written);
}

/** Skips what explains a sample, up to a line of numbers or a case set in text. */
export function skipExplanation(words: Words): Lines | undefined {
  let above: number[] = [];
  return takeLines(words, () => {
    const line = words.peekLine();
    if (!line.hasDigit) return true;
    if (isLineOfNumbers(line)) return false;
    const own = numbersIn(line.written);
    const holdsCase = isCase(own) ||
      above.length === 1 && isCase([...above, ...own]);
    above = own;
    return !holdsCase;
  });
}

/** Above more numbers, text that we cannot read may be an output's title. */
export function expectReadable({ first }: Lines): void {
  if (first.isUnreadable) throw badEncoding(first);
}

function isCase([towns, ...values]: readonly number[]): boolean {
  return towns > 0 && values.length === towns && !values.includes(0);
}
