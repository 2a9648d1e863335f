/** The numbers in a block's data, and what separates them. */
import { MAX_PATIENTS } from "../../limits.ts";
import { wholeNumber } from "../../text/numeral.ts";
import type { Span } from "./blocks.ts";

export interface Numbers {
  readonly data: Span;
  /** Each word's value, or BAD. */
  readonly values: Uint32Array;
  /** The flags of the gap before each word, and then of the gap after the last. */
  readonly gaps: Uint8Array;
}

/** Stands for a word that is no whole number from 0 to MAX_PATIENTS. */
export const BAD: number = MAX_PATIENTS + 1;

/** What a gap may hold. These are bits, since an input may have 64 million gaps. */
export const GAP = {
  lineEnd: 1,
  /** One comma, and nothing else. It may be inside a number. */
  bareComma: 2,
  bracket: 4,
  /** Its last bracket is an opening one. */
  listStart: 8,
  emptyCell: 16,
} as const;

const SEPARATORS = String.raw` \t\n\r\u2028\u2029,;[\](){}`;

const SEPARATOR_RUN = new RegExp(`[${SEPARATORS}]*`, "y");

/** A cell in quotes is one word, whatever it holds. */
const WORD = new RegExp(`"[^"\\n\\r]*"|'[^'\\n\\r]*'|[^${SEPARATORS}]*`, "y");

const QUOTED = /^["'“‘].*["'”’]$/;

/** No program writes a value this long. */
export const MAX_WORD: number = 100;

/** Reads up to `limit` words. `before` is the text that leads up to the data. */
export function numbersOf(data: Span, before: string, limit: number): Numbers {
  // An array takes memory only as it fills, so it can have room for the worst case.
  const room = Math.min(limit, Math.ceil(data.text.length / 2));
  const values = new Uint32Array(room);
  const gaps = new Uint8Array(room + 1);
  let count = 0;
  gaps[0] = flagsOf(`${before.trimEnd().slice(-1).replace(/[^[({]/, "")}\n`);
  // Most gaps are like the one before, and then need no new flags.
  let last = { gap: "", flags: 0 };
  eachWord(data.text, (gap, word) => {
    if (gap !== last.gap) last = { gap, flags: flagsOf(gap) };
    gaps[count] |= last.flags;
    if (word === "" || count === room) return false;
    values[count++] = valueOf(word);
    return true;
  });
  gaps[count] |= GAP.lineEnd;
  return { data, values: values.subarray(0, count), gaps };
}

/** Whether the word at an index of `values` is the first on its line. It is also true at their end. */
export function startsLine({ gaps }: Numbers, index: number): boolean {
  return (gaps[index] & GAP.lineEnd) !== 0;
}

/** Whether the words from `start` up to `end` are all on one line. */
export function areOnOneLine(
  numbers: Numbers,
  start: number,
  end: number,
): boolean {
  for (let index = start + 1; index < end; index++) {
    if (startsLine(numbers, index)) return false;
  }
  return true;
}

/** The word at an index of `values`. This reads the data again, so it is only for errors. */
export function wordAt({ data }: Numbers, index: number): Span {
  let found = { text: "", offset: data.offset };
  eachWord(data.text, (_, text, end) => {
    found = { text, offset: data.offset + end - text.length };
    return index-- > 0;
  });
  return found;
}

export function withoutQuotes(word: string): string {
  return QUOTED.test(word) ? word.slice(1, -1).trim() : word;
}

/** Calls `use` until it returns false. The last call is for the last gap, and has no word. */
function eachWord(
  text: string,
  use: (gap: string, word: string, end: number) => boolean,
): void {
  let end = 0;
  // `test` makes no array, and so takes half the time of `exec`.
  function take(pattern: RegExp): string {
    const start = pattern.lastIndex = end;
    pattern.test(text);
    end = pattern.lastIndex;
    return text.slice(start, end);
  }
  while (true) {
    let gap = take(SEPARATOR_RUN);
    let word = take(WORD);
    // An empty cell is part of the gap.
    for (; word === '""'; word = take(WORD)) {
      gap = gap.slice(-MAX_WORD) + take(SEPARATOR_RUN);
    }
    if (!use(gap, word, end)) return;
  }
}

function flagsOf(gap: string): number {
  if (gap === ",") return GAP.bareComma;
  let flags = 0;
  if (/[\n\r\u2028\u2029]/.test(gap)) flags |= GAP.lineEnd;
  else if (/[,;][ \t]*[,;]/.test(gap)) flags |= GAP.emptyCell;
  if (/[[\](){}]/.test(gap)) flags |= GAP.bracket;
  if (/[[({][^[\](){}]*$/.test(gap)) flags |= GAP.listStart;
  return flags;
}

function valueOf(word: string): number {
  if (word.length > MAX_WORD) return BAD;
  const value = wholeNumber(withoutQuotes(word)) ?? BAD;
  return value >= 0 && value <= MAX_PATIENTS ? value : BAD;
}
