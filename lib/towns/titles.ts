/** The text around the numbers: titles above N, and a sample's output below. */
import { InputError } from "../text/input_error.ts";
import { quote } from "../text/wording.ts";
import { kindBelow, meaningAbove } from "./lines.ts";
import { isText, LINE, type Word, type Words } from "./words.ts";

const DIGITS = /^\d+$/; // an answer: 1950

/** What a reading takes for granted. */
export interface Manner {
  /** Cases follow each other, up to a lone 0 or the end. */
  readonly multi: boolean;
  /** A line that says N is N, and not a title. */
  readonly labels?: boolean;
  /** Quoted numbers and output titles are titles like any other. */
  readonly allTitles?: boolean;
  readonly onTitle?: (text: string, line: number) => void;
}

/** The lines above a case that may matter, each the last of its kind. */
export interface Titles {
  first?: Word;
  withDigit?: Word;
  lost?: Word;
  /** One that says N, unless the next number stands alone and says it again. */
  label?: Word;
}

/** Steps over the titles above N. Where `labels` count, the last of those is N. */
export function readTitles(words: Words, manner: Manner): Titles {
  const { labels, allTitles, onTitle } = manner;
  const titles: Titles = {};
  const report = (title?: Word): void =>
    title && onTitle?.(title.written, title.line);
  for (let word; (word = words.peek()); words.next()) {
    if (!isText(word, allTitles ? word.written : word.text)) break;
    // Under `N = 2`, a bracket opens the values. Under `#2`, it only may.
    const named = !allTitles && /[a-z]/i.test(titles.label?.written ?? "");
    if ((named || labels && titles.label) && words.opensList) break;
    const title = words.restOfLine();
    const { lost, towns } = meaningAbove(title.text);
    report(towns && labels ? titles.label : title);
    titles.first ??= title;
    if (/\d/.test(title.text)) titles.withDigit = title;
    if (lost) titles.lost = title;
    if (towns) titles.label = { ...title, text: towns };
  }
  if (words.peek()?.text === titles.label?.text && words.atLineEnd) {
    if (labels) report(titles.label);
    titles.label = undefined;
  }
  return titles;
}

/**
 * Skips fences, and under a title such as "Output", buttons and an answer for
 * each of the `cases`. Returns whether there was such a title.
 */
export function skipOutput(words: Words, cases: number): boolean {
  let due: number | undefined;
  for (let word; (word = words.peek()); words.next()) {
    if (isText(word)) {
      const kind = kindBelow(words.restOfLine().text);
      if (kind === "fence" || kind === "button" && due === cases) continue;
      if (due !== undefined || kind !== "output" && kind !== "answer") break;
      due = kind === "output" ? cases : cases - 1;
    } else if (due === undefined || due === 0 && word.text === "0") {
      break;
    } else if (due-- <= 0 || word.gap !== LINE || !DIGITS.test(word.text)) {
      const expected = "the end of the sample's output";
      throw new InputError(word, quote(word.text), expected);
    }
  }
  return due !== undefined;
}
