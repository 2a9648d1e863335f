/** The text around the numbers: titles above N, and a sample's output below. */
import { InputError } from "../text/input_error.ts";
import { quote } from "../text/wording.ts";
import {
  isErrorCell,
  isFence,
  isOutputTitle,
  mayHoldN,
  statedTowns,
} from "./lines.ts";
import { foreignError } from "./whole_number.ts";
import { BRACKETS, isText, type Word, type Words } from "./words.ts";

/** Of the titles above one N, this many are examined. */
const MAX_TITLES = 16;

/** Skips titles, and remembers them until it is clear that none of them was N. */
export class Titles {
  readonly #words: Words;
  readonly #onTitle?: (text: string, line: number) => void;
  #titles: Word[] = [];
  /** How many numbers have come below them. */
  #below: number = 0;

  constructor(words: Words, onTitle?: (text: string, line: number) => void) {
    this.#words = words;
    this.#onTitle = onTitle;
  }

  /** Takes the word that should be N. With no number below it, that is a title. */
  nextCount(): Word | undefined {
    const words = this.#words;
    if (!isText(words.peek())) return words.next();
    const report = ({ text, line }: Word): void => this.#onTitle?.(text, line);
    const titles: Word[] = [];
    let label: Word | undefined;
    while (
      isText(words.peek()) && !(label && BRACKETS.has(words.peek()!.text))
    ) {
      const title = words.restOfLine();
      words.next();
      if (isErrorCell(title.text)) throw ambiguous(title);
      const text = statedTowns(title.text);
      if (text) label = { ...title, text };
      if (titles.push(title) > MAX_TITLES) report(titles.shift()!);
    }
    // Under "N=3", a 3 is N again, and a 2 may be. Anything else must be a value.
    const gap = Number(label?.text) - Number(words.peek()?.text);
    const count = (label && gap !== 0 && gap !== 1 ? label : words.next()) ??
      titles.find(({ text }) => /\d[ ,;]+\d/.test(text)) ?? titles[0];
    this.#titles = titles.filter(({ line }) => line !== count.line);
    this.#titles.forEach(report);
    this.#below = 0;
    return count;
  }

  /** Refuses a case that would also make sense if a title above it were N. */
  check(towns: number, layout: number): void {
    this.#below += towns + 1;
    const title = this.#titles.find(({ text }) =>
      mayHoldN(text, this.#below, layout)
    );
    if (title) throw ambiguous(title);
  }

  /** For the message of a fault, the title above it that may be its cause. */
  hint(faultLine: number): string {
    const title = this.#titles.findLast(({ text }) => /\d/.test(text));
    if (!title || title.line >= faultLine) return "";
    return `; line ${title.line}, ${quote(title.text)}, was skipped as a title`;
  }
}

/** Skips fences, and under a title such as "Output", an answer for each case. */
export function skipOutput(words: Words, cases: number): void {
  let answers: number | undefined;
  for (let word; (word = words.peek()); words.next()) {
    if (isText(word)) {
      const { text } = words.restOfLine();
      if (isFence(text)) continue;
      if (answers !== undefined || !isOutputTitle(text)) return;
      answers = cases - (/: *\d+\W*$/.test(text) ? 1 : 0);
    } else if (answers === undefined) {
      return;
    } else if (answers-- <= 0 || !word.startsLine || !/^\d+$/.test(word.text)) {
      throw new InputError(
        word,
        quote(word.text),
        "the end of the sample's output",
      );
    }
  }
}

function ambiguous(title: Word): InputError {
  if (title.foreign) return foreignError(title);
  const found = `${quote(title.text)}, which may be a title or may give N`;
  return new InputError(title, found, "N alone on a line, in plain digits");
}
