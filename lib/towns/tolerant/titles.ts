/** What the titles of a block say. */
import { MAX_TOWNS } from "../../limits.ts";
import { linesOf, part, type Span } from "./blocks.ts";

/** A title that gives N. */
export interface Label extends Span {
  readonly n: number;
  /** `N = 3` does. `Input: 3` and `**3**` do not, as they may count samples. */
  readonly namesN: boolean;
}

export interface Titles {
  /** Whether one of them is the title of an output. */
  readonly hasOutput: boolean;
  /** Whether that output's answers come next, and are not in the title itself. */
  readonly leadsToAnswers: boolean;
  /** The last label. */
  readonly label?: Label;
  /** A label that has another label or an output below it, in place of its values. */
  readonly labelWithNoValues?: Span;
  /** The last title with a digit, but for that of an output. */
  readonly withDigit?: Span;
  /** A title that holds a case, as `Input: 3 1 2 5` and `a = [1, 3]` do. */
  readonly withValues?: Span;
}

const OUTPUT = /output|answer|expected|stdout|输出|輸出|答案|出力|출력/i;
const INPUT =
  /input|stdin|sample|example|test|case|输入|輸入|样例|测试|入力|입력/i;

/** `Output: 23` */
const ANSWER_IN_TITLE = /[:=][^\p{L}\d]{0,9}\d/u;

/** `N = 3`, `"n": 3`, `Towns: 3.0`, but not `N <= 3`, `n = 1e5` or `N = 3,000`. */
const NAMED_N =
  /(?:\b(?:n|towns|villages)\b|(?:城镇|小镇|村庄)数量?)[\s*$`"'=:,;|]{1,9}(\d+)(?:\.0)?(?![\w^]|[.,]\d)/i;

/** `Input: 3`, or a number in punctuation, such as `**3**`. But `#3` and `(3)` count samples. */
const LONE_N =
  /^(?:[^:=]{0,40}(?:input|stdin|输入|輸入|count|size|length)[^:=]{0,9}[:=]|(?![#(]|"0"))[^\p{L}\d]{0,9}(?<![-.])(\d+)[^\p{L}\d]{0,9}$/iu;

const MARKUP = /<\/?\w{1,20}>|&\w{1,20};/g;

/** N is looked for in this much of a line. */
const MAX_LABEL = 500;

/** The numbers after a colon or an equals sign, and any bracket before them. */
const NUMBERS_IN_TITLE = /[:=][ \t`*]*(\[?)(\d[\d \t,]*)/g;

/** The number in `Sample 3` or `输入 #3` counts samples. The one in `Input 3 towns` may not. */
const SAMPLE_NUMBER = new RegExp(
  String.raw`(?:${INPUT.source})(?:数据)? ?(?:#\d+|\d+(?![\d\p{L}]| \p{L}))`,
  "giu",
);

/** A number that is no part of a name or a date. */
const NUMBER_BY_ITSELF = /(?<![\w.-])\d+(?![\w-]|\.\w)/g;

/** Digits that are not ASCII, or a short line in another encoding. */
const UNREADABLE = /^[\p{Nd}\ufffd]{1,14}$/mu;

export function summaryOf(titles: Span): Titles {
  const summary: { -readonly [Key in keyof Titles]: Titles[Key] } = {
    hasOutput: false,
    leadsToAnswers: false,
  };
  for (const line of linesOf(titles)) {
    const hasDigit = /\d/.test(line.text);
    const label = hasDigit ? labelOf(line) : undefined;
    if (OUTPUT.test(line.text) && !label?.namesN) {
      summary.hasOutput = true;
      summary.leadsToAnswers = !ANSWER_IN_TITLE.test(line.text);
      summary.labelWithNoValues ??= summary.label;
      summary.label = undefined;
      continue;
    }
    // Any other title, such as a Copy button or a code fence, leaves the output open.
    if (hasDigit || INPUT.test(line.text)) summary.leadsToAnswers = false;
    if (!hasDigit) continue;
    summary.withDigit = line;
    if (holdsValues(line)) summary.withValues ??= line;
    if (!label) continue;
    summary.labelWithNoValues ??= summary.label;
    summary.label = label;
  }
  return summary;
}

function labelOf(line: Span): Label | undefined {
  const text = line.text.slice(0, MAX_LABEL).replace(MARKUP, " ");
  const named = NAMED_N.exec(text);
  const digits = (named ?? LONE_N.exec(text))?.[1];
  if (digits === undefined) return undefined;
  return {
    text: line.text,
    offset: line.offset,
    n: Number(digits),
    namesN: named !== null,
  };
}

/** A list, or N and that many values. No town has 0 patients. */
function holdsValues({ text }: Span): boolean {
  if (!/[:=]/.test(text)) return false;
  for (const [, bracket, list] of text.matchAll(NUMBERS_IN_TITLE)) {
    const numbers = list.split(/\D+/, MAX_TOWNS + 2).filter(Boolean).map(
      Number,
    );
    const isCase = bracket !== "" || numbers[0] === numbers.length - 1;
    if (isCase && !numbers.includes(0)) return true;
  }
  return false;
}

/** A title that may be giving this number as N, as `There are 4 towns` may. */
export function titleWith(n: number, titles: Span): Span | undefined {
  for (const line of linesOf(titles)) {
    if (UNREADABLE.test(line.text)) return line;
    const text = line.text.slice(0, MAX_LABEL).replace(SAMPLE_NUMBER, " ");
    for (const [digits] of text.matchAll(NUMBER_BY_ITSELF)) {
      if (Number(digits) === n) return line;
    }
  }
}

/** Takes up to `count` answers off the start of a block's data. Each is alone on its line. */
export function belowAnswers(data: Span, count: number): Span {
  const answer = /\s*"?\d[\d.]*(?:,\d{3}){0,9}"?[ \t,;]*$/my;
  let end = 0;
  while (count-- > 0 && answer.test(data.text)) end = answer.lastIndex;
  return part(data, end);
}
