/** The kinds of fault that a parse throws, and the messages that it shares. */
import { InputError, type Place } from "../../../text/input_error.ts";
import { quote } from "../../../text/wording.ts";
import { isText } from "../words/line_kinds.ts";
import type { Word } from "../words/word.ts";
import type { Words } from "../words/words.ts";
import type { Heading } from "./heading.ts";

export const MISSING_N: string = "; is the line with N missing?";

/** A fault whose message names its cause, so that no other is looked for. */
export class Explained extends InputError {}

/** The text ended too soon. At a terminal, the rest may yet be typed. */
export class EndedEarly extends InputError {
  readonly missingValues: number;

  constructor(
    place: Place,
    found: string,
    expected: string,
    missingValues: number = 0,
  ) {
    super(place, found, expected);
    this.missingValues = missingValues;
  }
}

/** The error for whatever comes next: a word, a line of text, or the end. */
export function unexpected(words: Words, expected: string): InputError {
  const word = words.peek();
  if (!word) {
    return new EndedEarly(words.place, "the end of the input", expected);
  }
  const found = isText(word) ? words.peekLine() : word;
  if (found.isUnreadable) return badEncoding(found);
  return new InputError(found, quote(found.text), expected);
}

export function badEncoding(word: Word): Explained {
  const found = `${quote(word.text)}, in an encoding that cannot be read`;
  return new Explained(word, found, "text saved as UTF-8 or UTF-16");
}

/** The error for what a spreadsheet or an encoding has left in place of a number. */
export function lostValue(word: Word): Explained {
  if (word.isUnreadable) return badEncoding(word);
  const found = `${quote(word.text)} (a lost value)`;
  return new Explained(word, found, "the number of towns N");
}

/** The error for a line of numbers that only fits the input if it is skipped. */
export function dataAsTitle(line: Word): Explained {
  const found = `${quote(line.written)}, which is data and no title`;
  return new Explained(line, found, `the number of towns N${MISSING_N}`);
}

export function caseInTitle(line: Word): Explained {
  const found = `${
    quote(line.written)
  }, which has a whole case on its title's line`;
  return new Explained(
    line,
    found,
    "N to start a line; move the numbers below the title",
  );
}

export function ambiguousLabel({ label, numberBelow }: Heading): Explained {
  const { title, towns } = label!;
  const found = `${quote(title.written)}, which may give N = ${towns}, ` +
    `or be a title above N = ${numberBelow!.text}`;
  return new Explained(title, found, "N alone on a line, in plain digits");
}

/** What a mark between digits may be, if it does not separate two values. */
export type Separator = "a thousands separator" | "a decimal comma";

export function mayHoldSeparator(
  suspect: Place & { readonly text: string },
  what: Separator,
): Explained {
  return new Explained(
    suspect,
    `${quote(suspect.text)}, which may hold ${what}`,
    "whole numbers in plain digits, with one kind of separator between them",
  );
}
