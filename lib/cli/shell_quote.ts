/** Quotes an argument, so that the user's shell passes it on unchanged. */
import { SYSTEM } from "../program/system.ts";
import { controls, escapeControls } from "../text/wording.ts";

const PLAIN_IN_SH = /^[\p{L}\p{N}_+./:,@%-][\p{L}\p{N}_+./:,@%=-]*$/u;

/** PowerShell splits a word such as `-a.b` at its dot, so one dash needs quotes. */
const PLAIN_IN_CMD = /^(?!-[^-])[\p{L}\p{N}_+./:\\-]+$/u;

export const shellQuote: (word: string) => string = {
  sh: quoteForSh,
  cmd: quoteForCmd,
}[SYSTEM.shell];

function quoteForSh(word: string): string {
  if (PLAIN_IN_SH.test(word)) return word;
  if (word.search(controls()) < 0) return `'${word.replaceAll("'", "'\\''")}'`;
  // Only $'...' can spell a line break or another control character as an escape.
  return `$'${word.replace(/['\\]/g, "\\$&").replace(controls(), inOctal)}'`;
}

/**
 * Double quotes work in both cmd and PowerShell. But no spelling that both accept
 * protects `%NAME%` from cmd, or `$` and a backtick from PowerShell.
 */
export function quoteForCmd(word: string): string {
  if (PLAIN_IN_CMD.test(word)) return word;
  // A backslash is an escape only before a quote.
  const escaped = word.replace(/\\+(?="|$)/g, "$&$&").replaceAll('"', '""');
  return `"${escapeControls(escaped)}"`;
}

function inOctal(character: string): string {
  return [...new TextEncoder().encode(character)]
    .map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}
