/** Another program's text, cut short and made safe for a terminal. */
import { escapeControls, plural } from "../../text/wording.ts";

/** Two rows of a terminal, with the indent and the dots. */
const MAX_WIDTH = 153;

/** The first and last lines of a text, indented. Blank ones are left out. */
export function excerpt(text: string, first: number, last: number): string[] {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== "");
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
