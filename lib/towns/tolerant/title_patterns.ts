/** What a line of text may stand for. */

const MARKUP = /<\/?(?!na>)[a-z][^>]*>|&#?\w+;/g; // <td>, &nbsp;

/** A word for N in punctuation, up to its value: `# n = `, `**Towns**: `. */
const WORD_FOR_N =
  /^[^\w\x80-\uffff]*(n|(number of |num_?)?(towns|villages)|count|size|length|(城镇|小镇|村庄)数量?)[*$`"']*[ =:,;|]+(?![ =:<>≤≥#]+\d)/;

/** An input's title, with what follows it: `Input: `, `**Sample input 1:** `. */
const INPUT_AND_COLON = /^[^:=]*(input|stdin|输入|輸入)[^:=]*[:=]/;

/** A name for some numbers: `a =`, `Input 2:`. */
const NAME = /\p{L}[\p{L}\d _#*"']*[:=]/gu;

/** Only numbers, after at most a word or a comment's mark: `// 1 3`. */
const NUMBERS = /^(\p{L}+ )?[^\p{L}\d]*\d[\d ,;[\](){}]*[^\p{L}\d]*$/u;

/** One number in punctuation: `**6**`, `(6.0)`. */
const LONE_NUMBER = /^[^\p{L}\d]*(?<![-.])([1-9]\d*)(?:\.0+)?[^\p{L}\d]*$/u;

const LOST_VALUES = [
  /^(#[^\s#]+[!?]|#n\/?[adv]|err:\d+)$/, // a spreadsheet's #REF!, #N/A, Err:502
  /^=\w+\(/, // a formula that was never worked out: =COUNT(A2:A7)
  /^<?(nan|nat|n\/?a|null|none|nil|undefined|inf|infinity)>?$/, // NaN, <NA>
  /^((?!\d)\p{Nd}|\xa3[\xb0-\xb9])+$/u, // digits that we cannot read: ٦, GBK's ６
];
const CELL_EDGES = /^["']|["']?[ ,;]*$/g; // "NaN",,

/** The N that a line says, if it says nothing else. */
export function labelledN(line: string): string | undefined {
  return LONE_NUMBER.exec(content(line).replace(INPUT_AND_COLON, ""))?.[1];
}

/** The numbers of a line, if it holds nothing else but names for them. */
export function numbersIn(line: string): number[] {
  const rest = withoutMarkup(line).replace(NAME, " ");
  return NUMBERS.test(rest) ? rest.match(/\d+/g)!.map(Number) : [];
}

/** Whether a line is what some program has left in place of a number. */
export function isLostValue(line: string): boolean {
  const cell = content(line).replace(CELL_EDGES, "");
  return LOST_VALUES.some((pattern) => pattern.test(cell));
}

/** The line as it looks, in small letters. */
export function asSeen(line: string): string {
  return line.replace(/\p{DI}/gu, "").toLowerCase().trim();
}

export function withoutMarkup(line: string): string {
  return asSeen(line).replace(MARKUP, " ");
}

function content(line: string): string {
  return withoutMarkup(line).replace(WORD_FOR_N, "");
}
