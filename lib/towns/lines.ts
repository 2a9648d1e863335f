/** What a line of text may mean, where it stands above or below the numbers. */
import { isInvisible } from "../text/encoding.ts";

/** The line as it looks, in small letters and plain digits. */
function plain(line: string): string {
  return [...line].filter((it) => !isInvisible(it.codePointAt(0)!)).join("")
    .normalize("NFKC").toLowerCase().trim();
}

/** The same without its punctuation or spaces. */
function letters(line: string): string {
  return plain(line).replace(/[^\p{L}\d]/gu, "");
}

/** Whether the line opens or closes a block of code. */
export function isFence(line: string): boolean {
  return /^(`{3,}|~{3,})\w*$/.test(plain(line));
}

/** Whether the line is the title of a sample's output, such as "Output #1". */
export function isOutputTitle(line: string): boolean {
  return /^(sample|example|expected|standard|样例|示例|标准|\d)*(output|answer|输出|輸出|答案)(for|the|sample|example|input|copy|样例|示例|复制|\d)*$/
    .test(letters(line));
}

/** The digits of a line that says nothing but what N is, such as "N = 6". */
export function statedTowns(line: string): string | undefined {
  return /^[ *$`#]*(?:n|(?:number of )?towns) *[=:] *([1-9]\d*)[ *$`;,]*$/.exec(
    plain(line),
  )?.[1];
}

/** Whether the line is what a spreadsheet or a program writes for a lost value. */
export function isErrorCell(line: string): boolean {
  const text = plain(line);
  return /^(n *[=:] *)?["']?(#[^\s#]+[!?]|#\S\/?\S|=\w+\(.*)["']?[ ,;]*$/.test(
        text,
      ) && !/^#\d+$/.test(text) ||
    /^n?(nan|nat|na|null|none|nil|undefined|inf|infinity|true|false|error|err\d+)$/
      .test(letters(line));
}

/** How the numbers of a case are spread over lines. One town is two of these. */
export const ONE_LINE = 1, TWO_LINES = 2, COLUMN = 4, CROWDED = 8;

/** The layout of a case, from the lines of its N and its first and last values. */
export function layoutOf(
  count: number,
  first: number,
  last: number,
  towns: number,
): number {
  if (first === count) return last === count ? ONE_LINE : CROWDED;
  return (last === first ? TWO_LINES : 0) |
    (last - first === towns - 1 ? COLUMN : 0);
}

/** Whether the line may hold N, given how many numbers lie below it, and how. */
export function mayHoldN(line: string, below: number, layout: number): boolean {
  let text = plain(line);
  if (layout === TWO_LINES) {
    // The first number below looks just like N, so words and a number are a title.
    const heading = /^[#* ]*\p{L}[\p{L} ]*#?\d+\**$/u.test(text);
    if (heading && !/\b(n|towns|count|size|length|number)(\b|\d)/.test(text)) {
      return false;
    }
  } else if (isUnreadable(line)) return true;
  if (!(layout & (ONE_LINE | CROWDED))) {
    text = text.replace(
      /(sample|example|input|test|case|task|problem|road|col|column|sheet|例|输入|輸入|测试|数据)([ #_.-]|no)*\d+/g,
      "/",
    );
  }
  return (text.match(/\d([\d.,; []|e\+?\d)*/g) ?? []).some((run) => {
    const numbers = run.split(/[,; []+/).filter(Boolean).map(parseFloat);
    return numbers.length > 8 || // a row of values
      Number(run.replace(/\D/g, "")) === below || // with thousands separators
      numbers.some((towns, at) => {
        const beside = numbers.length - 1 - at;
        return towns === beside + below || towns === beside && beside > 0;
      });
  });
}

/** Whether it stands for a number that cannot be read, as ### does in a narrow cell. */
function isUnreadable(line: string): boolean {
  return /\xa3[\xb0-\xb9]/.test(line) || // a full-width digit in GBK
    /^["']?(#{3,}|[-–—?]|(?![0-9])\p{Nd}+|[零一二两三四五六七八九十百千]+|)["']?[ ,;]*$/u
      .test(plain(line));
}
