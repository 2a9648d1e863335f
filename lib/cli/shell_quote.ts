/** Quotes an argument, so that a shell passes it on unchanged. */
import { toBytes } from "../text/encoding.ts";
import { controls } from "../text/wording.ts";

const NEEDS_NO_QUOTES = /^[\p{L}\p{N}_+./:,@%-][\p{L}\p{N}_+./:,@%=-]*$/u;

export function shellQuote(word: string): string {
  if (NEEDS_NO_QUOTES.test(word)) return word;
  if (word.search(controls()) < 0) return `'${word.replaceAll("'", "'\\''")}'`;
  // Only $'...' can spell a line break or another control character as an escape.
  return `$'${word.replace(/['\\]/g, "\\$&").replace(controls(), inOctal)}'`;
}

function inOctal(character: string): string {
  return [...toBytes(character)]
    .map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}
