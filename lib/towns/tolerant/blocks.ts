/**
 * Splits a text into blocks. A line is data if it starts with a number, and a title if
 * not. A block is some titles, and the data below them.
 */

/** A part of the whole text. */
export interface Span {
  readonly text: string;
  readonly offset: number;
}

/** The first block may have no titles. The last one has no data. */
export interface Block {
  readonly titles: Span;
  readonly data: Span;
}

/** What a program writes in place of a number. That is bad data, and never a title. */
export const LOST_VALUE: string = String
  .raw`(?:#[^\s#]+[!?]|#n/a|err:\d+|=\w+\(.*|nan|n/?a|null|none|undefined|inf)`;

/** Anything that starts with a digit is data. In quotes or brackets, `"2026-12-31"` is not. */
const DATA = [
  String.raw`[ \t,;]*[+\-−]?\.?\d`,
  String
    .raw`[ \t,;"'“‘[({]*[+-]?\.?\d[\d.]*(?:e[+-]?\d+)?(?![^\s,;"'”’\])}\\])`,
  String.raw`[ \t,;"<]*(?:n ?= ?)?${LOST_VALUE}[ \t,;">]*$`,
].join("|");

/**
 * `(2)` counts samples, unless the text starts with N = 1 and this list. And `"0"` is the name
 * that pandas gives a column.
 */
const NUMBERING = String.raw`(?:(?<!(?<![^])1\s{1,9})\(\d+\)|"0")[ \t]*$`;

const DATA_LINE = new RegExp(`^(?!${NUMBERING})(?:${DATA})`, "gim");

/** A line of separators alone, such as `]` or `"",""`, is no title. */
const TITLE_LINE = new RegExp(
  String
    .raw`^(?:${NUMBERING}|(?!${DATA})[ \t,;"[\](){}]*[^ \t,;"[\](){}\n\r\u2028\u2029])`,
  "gim",
);

export function* blocksOf(text: string): Generator<Block, void> {
  const next = (line: RegExp, from: number): number => {
    line.lastIndex = from;
    return line.exec(text)?.index ?? text.length;
  };
  const whole = { text, offset: 0 };
  for (let start = 0;;) {
    const middle = next(DATA_LINE, start);
    const end = next(TITLE_LINE, middle);
    yield {
      titles: part(whole, start, middle),
      data: part(whole, middle, end),
    };
    if (middle === text.length) return;
    start = end;
  }
}

/** `start` and `end` count from the start of the span. */
export function part(
  { text, offset }: Span,
  start: number,
  end?: number,
): Span {
  return { text: text.slice(start, end), offset: offset + start };
}

/** Each line that has more than white space, without that around it. */
export function* linesOf(span: Span): Generator<Span, void> {
  for (const { 0: line, index } of span.text.matchAll(/\S.*/g)) {
    yield { text: line.trimEnd(), offset: span.offset + index };
  }
}
