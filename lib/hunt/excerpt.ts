/** Another program's text, cut short and made safe for a terminal. */
import { escapeControls, plural } from "../text/wording.ts";

const MAX_WIDTH = 200;

/** The first and last lines of a text, indented. */
export function excerpt(text: string, first: number, last: number): string[] {
  const lines = text.trimEnd().split(/\r?\n/);
  const leftOut = lines.length - first - last;
  if (leftOut > 1) {
    lines.splice(first, leftOut, `[${plural(leftOut, "more line")}]`);
  }
  return lines.map((line) => {
    const start = line.slice(0, MAX_WIDTH).replaceAll("\t", "  ");
    const rest = line.length > MAX_WIDTH ? "..." : "";
    return `    ${escapeControls(start)}${rest}`;
  });
}
