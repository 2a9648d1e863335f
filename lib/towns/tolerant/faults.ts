/** What is wrong with an input, before it becomes an InputError. */
import { MAX_CASES } from "../../limits.ts";
import { isNumeral, wholeNumber } from "../../text/numeral.ts";
import { quote } from "../../text/wording.ts";
import { LOST_VALUE, type Span } from "./blocks.ts";
import { MAX_WORD, type Numbers, withoutQuotes, wordAt } from "./numbers.ts";

export interface Fault {
  /** Its place in the whole text. */
  readonly offset: number;
  readonly found: string;
  readonly expected: string;
  /** Set if more text could mend it. It is 0 if the number is not known. */
  readonly missingValues?: number;
  readonly extraValues?: number;
}

/** Why a word is no number. The first that matches is the cause. */
const CAUSES: readonly (readonly [string, RegExp])[] = [
  [
    "it may hold a thousands separator",
    /^["'+]?\d{1,3}(([.,'’_]\d{3}){1,3}|( \d{3}){1,2})([.,]\d\d?)?["']?$/,
  ],
  ["a decimal comma", /^["']\d+,\d+["']$/],
  [
    "in quotes, which a shell may have left",
    /^["'“‘]\d+([ \\]|$)|\d["'”’]$(?<!^["'“‘].*)/,
  ],
  ["a lost value", new RegExp(`^["<]?${LOST_VALUE}[">]?$`, "i")],
  ["with an HTML tag or entity", /<\/?[a-z]|&[a-z#]/i],
];

export function faultAt(
  numbers: Numbers,
  index: number,
  found: string,
  expected: string,
): Fault {
  return { offset: wordAt(numbers, index).offset, found, expected };
}

/** The fault of a line or a word that should not be there. */
export function faultIn(
  { text, offset }: Span,
  expected: string,
  cause?: string,
): Fault {
  if (text.includes("\ufffd")) {
    const found = `${quote(text)}, in an encoding that cannot be read`;
    return { offset, found, expected: "text saved as UTF-8" };
  }
  return {
    offset,
    found: quote(text) + (cause ? ` (${cause})` : ""),
    expected,
  };
}

export function tooManyCases(offset: number): Fault {
  return {
    offset,
    found: `case ${MAX_CASES + 1}`,
    expected: `at most ${MAX_CASES}`,
  };
}

export function badNumber(
  numbers: Numbers,
  index: number,
  expected: string,
): Fault {
  const word = wordAt(numbers, index);
  return faultIn(word, expected, causeIn(word.text));
}

function causeIn(word: string): string | undefined {
  const start = word.slice(0, MAX_WORD);
  const known = CAUSES.find(([, pattern]) => pattern.test(start));
  if (known) return known[0];
  if (word !== start) return "too long";
  const invisible = /\p{DI}/u.exec(word)?.[0].codePointAt(0);
  if (invisible) {
    const code = invisible.toString(16).toUpperCase().padStart(4, "0");
    return `with the invisible character U+${code} inside`;
  }
  const numeral = withoutQuotes(word).replace("−", "-");
  if (!isNumeral(numeral)) return undefined;
  if (wholeNumber(numeral) === 0) return "zero";
  if (numeral.startsWith("-")) return "negative";
  return wholeNumber(numeral) === undefined ? "a fraction" : "too large";
}
