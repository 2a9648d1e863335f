/** What a line of text means, where it stands above or below the numbers. */

const MARKUP = /<\/?(?!na>)[a-z][^>]*>|&#?\w+;/g; // <td>, &nbsp;
const FENCE = /^(`{3,}|~{3,})\w*$/; // ```text

/** A word for N in punctuation, up to its value: `# n = `, `**Towns**: `. */
const WORD_FOR_N =
  /^[^\w\x80-\uffff]*(n|(number of |num_?)?(towns|villages)|count|size|length|(城镇|小镇|村庄)数量?)[*$`"']*[ =:,;|]+(?![ =:<>≤≥#]+\d)/;

/** One number in punctuation: `**6**`, `(6.0)`. */
const LONE_NUMBER = /^[^\p{L}\d]*(?<![-.])([1-9]\d*)(?:\.0+)?[^\p{L}\d]*$/u;

const LOST_VALUES = [
  /^(#[^\s#]+[!?]|#n\/?[adv]|err:\d+)$/, // a spreadsheet's #REF!, #N/A, Err:502
  /^=\w+\(/, // a formula that was never worked out: =COUNT(A2:A7)
  /^<?(nan|nat|n\/?a|null|none|nil|undefined|inf|infinity)>?$/, // NaN, <NA>
  /^((?!\d)\p{Nd}|\xa3[\xb0-\xb9])+$/u, // digits that we cannot read: ٦, GBK's ６
];
const CELL_EDGES = /^["']|["']?[ ,;]*$/g; // "NaN",,

/** The letters and digits of a title such as `Sample Output #1`. */
const OUTPUT_TITLE =
  /^(sample|example|expected|standard|样例|示例|标准|\d)*(output|answer|输出|輸出|答案)(for|the|sample|example|input|copy|样例|示例|复制|\d)*$/;

const HOLDS_ANSWER = /: *\d+\W*$/; // Output: 1950
const INPUT_TITLE = /\d|input|输入|輸入/; // Case 2, but not a button such as Copy

/** The line as it looks, in small letters. */
function plain(line: string): string {
  return line.replace(/\p{DI}/gu, "").toLowerCase().trim();
}

/** Whether a line above the numbers stands for a lost value, and any N it says. */
export function meaningAbove(line: string): { lost: boolean; towns?: string } {
  const text = plain(line).replace(MARKUP, " ").replace(WORD_FOR_N, "");
  const cell = text.replace(CELL_EDGES, "");
  const lost = LOST_VALUES.some((pattern) => pattern.test(cell));
  return { lost, towns: LONE_NUMBER.exec(text)?.[1] };
}

/** What a line is to the case above it. Nothing, if it may head the next. */
export function kindBelow(
  line: string,
): "fence" | "output" | "answer" | "button" | undefined {
  const text = plain(line).normalize("NFKC");
  if (FENCE.test(text)) return "fence";
  if (OUTPUT_TITLE.test(text.replace(/[^\p{L}\d]/gu, ""))) {
    return HOLDS_ANSWER.test(text) ? "answer" : "output";
  }
  if (!INPUT_TITLE.test(text)) return "button";
}
