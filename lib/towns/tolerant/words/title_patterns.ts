/** What a line of text may stand for: a label of N, or a lost value. */

const MARKUP = /<\/?(?!na>)[a-z][^<>]{0,200}>|&#?\w{1,200};/g; // <td>, &nbsp;

/** A word for N in punctuation, up to its value: `# n = `, `**Towns**: `. */
const WORD_FOR_N =
  /^[^\w\x80-\uffff]*(n|(number of |num_?)?(towns|villages)|count|size|length|(城镇|小镇|村庄)数量?)[*$`"']*[ =:,;|]+(?![ =:<>≤≥#]+\d)/;

/** An input's title, with what follows it: `Input: `, `**Sample input 1:** `. */
const INPUT_AND_COLON = /^[^:=]*(input|stdin|输入|輸入)[^:=]*[:=]/;

/** One number in punctuation: `**6**`, `(6.0)`. */
const LONE_NUMBER = /^[^\p{L}\d]*(?<![-.])([1-9]\d*)(?:\.0+)?[^\p{L}\d]*$/u;

const LOST_VALUES = [
  /^(#[^\s#]+[!?]|#n\/?[adv]|err:\d+)$/, // a spreadsheet's #REF!, #N/A, Err:502
  /^=\w+\(/, // a formula that was never worked out: =COUNT(A2:A7)
  /^<?(nan|nat|n\/?a|null|none|nil|undefined|inf|infinity)>?$/, // NaN, <NA>
  /^((?!\d)\p{Nd}|\xa3[\xb0-\xb9])+$/u, // digits that we cannot read: ٦, GBK's ６
];
const CELL_EDGES = /^["']|["']?[ ,;]*$/g; // "NaN",,

/** The N of a label such as `N = 3` or `**3**`. Returns undefined if the line says anything else. */
export function labelledN(line: string): string | undefined {
  const afterTitle = withoutMarkup(line).replace(INPUT_AND_COLON, "");
  return LONE_NUMBER.exec(afterTitle.replace(WORD_FOR_N, ""))?.[1];
}

/** Whether a line starts with an input's title and a colon, as in `Input: 3 1 2 5`. */
export function startsWithInputTitle(line: string): boolean {
  return INPUT_AND_COLON.test(withoutMarkup(line));
}

/** Whether a line is what a program writes in place of a number, such as `NaN`. */
export function isLostValue(line: string): boolean {
  const cell = withoutMarkup(line).replace(WORD_FOR_N, "").replace(
    CELL_EDGES,
    "",
  );
  return LOST_VALUES.some((pattern) => pattern.test(cell));
}

/** The line in lower case, without its invisible characters. */
export function asSeen(line: string): string {
  return line.replace(/\p{DI}/gu, "").toLowerCase();
}

export function withoutMarkup(line: string): string {
  return withSpacesForMarkup(asSeen(line).trim());
}

export function withSpacesForMarkup(text: string): string {
  return text.replace(MARKUP, " ");
}
