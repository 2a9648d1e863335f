/** A report fits a terminal of 80 by 24, with a row left for the prompt. */

const COLUMNS = 80;
const ROWS = 23;
const INDENT = "    ";

export function fitsScreen(lines: readonly string[]): boolean {
  const rowsOf = ({ length }: string): number =>
    Math.ceil(length / COLUMNS) || 1;
  return lines.reduce((rows, line) => rows + rowsOf(line), 0) <= ROWS;
}

/** Wraps words into indented lines, as many on each as fit. */
export function wrapped(words: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && last.length + 1 + word.length <= COLUMNS) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else {
      lines.push(INDENT + word);
    }
  }
  return lines;
}
