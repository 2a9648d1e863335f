/** Lays out text for a terminal of 80 columns. */

export const COLUMNS: number = 80;
export const INDENT: string = "    ";

const NO_BREAK_SPACE = "\u00a0";

/** Wraps words into lines, as many on each as fit. */
export function wrapped(
  words: readonly string[],
  indent: string = INDENT,
): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && last.length + 1 + word.length <= COLUMNS) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else {
      lines.push(indent + word);
    }
  }
  return lines;
}

/** Joins pieces of text with spaces, and wraps them. It leaves out any empty piece. */
export function prose(...pieces: readonly string[]): string[] {
  const words = pieces.join(" ").split(" ").filter((word) => word !== "");
  return wrapped(words, "").map((line) => line.replaceAll(NO_BREAK_SPACE, " "));
}

/** Marks a phrase that `prose` must keep on one line, such as a command. */
export function unbroken(phrase: string): string {
  return phrase.replaceAll(" ", NO_BREAK_SPACE);
}

/** Joins groups of lines with blank lines, and leaves out any empty group. */
export function paragraphs(...groups: (readonly string[])[]): string[] {
  return groups.filter((lines) => lines.length > 0)
    .flatMap((lines, at) => at === 0 ? lines : ["", ...lines]);
}

/** Rows of numbers after their labels. Columns that do not fit go on in another table below. */
export function table(
  rows: Readonly<Record<string, readonly number[]>>,
): string[] {
  const labels = aligned(Object.keys(rows), "padEnd").map((it) => INDENT + it);
  const values = Object.values(rows);
  const tables: string[][] = [];
  for (const at of values[0].keys()) {
    const cells = aligned(values.map((row) => `${row[at]}`), "padStart");
    const extended = (lines: string[]): string[] =>
      lines.map((line, row) => `${line}  ${cells[row]}`);
    const last = tables.at(-1);
    if (last && extended(last)[0].length <= COLUMNS) {
      tables[tables.length - 1] = extended(last);
    } else {
      tables.push(extended(labels));
    }
  }
  return paragraphs(...tables);
}

function aligned(
  texts: readonly string[],
  pad: "padStart" | "padEnd",
): string[] {
  const width = Math.max(...texts.map(({ length }) => length));
  return texts.map((text) => text[pad](width));
}
