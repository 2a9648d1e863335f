/** From a file's bytes to text in which each character has one spelling. */
// A program run from a URL has no import map, so the full specifier stands here.
// deno-lint-ignore no-import-prefix
import { legacyHookDecode } from "npm:@exodus/bytes@1.16.0/encoding-lite.js";
import { InputError, START } from "./input_error.ts";

/** What a file holds if it is no plain text, and the pattern that shows it. */
const NOT_TEXT: readonly (readonly [string, RegExp])[] = [
  // deno-lint-ignore no-control-regex
  ["a binary file", /^%PDF|^[^]{0,512}?[\x01-\x03\x05-\x08\x0e-\x19]/],
  ["rich text (RTF)", /^\{\\rtf/],
  ["NUL bytes, as in UTF-32, or UTF-16 with no byte-order mark", /\0/],
];

/**
 * A long text is changed in pieces, since `replace` keeps all its matches in memory.
 * A piece goes on to the end of a word.
 */
const PIECE = /[^]{1,65536}[^\s,;]{0,200}/g;

/**
 * A full-width character or a special space, and any more of those or of ASCII. No
 * others are normalised: 10⁹ is not 109.
 */
const WIDE = /(?! )[！-～\p{Zs}][ -~！-～\p{Zs}]*/gu;

/** The group is for those between digits. They stay, since they may stand for a space. */
const INVISIBLE = /((?<=\d)\p{DI}+(?=\d))|\p{DI}+/gu;

/**
 * Follows a byte-order mark, and reads UTF-8 if there is none. Wide characters and spaces
 * become ASCII, and invisible characters and a final Ctrl-Z are dropped. Throws
 * InputError if this is no plain text.
 */
export function decode(bytes: Uint8Array): string {
  const written: string = legacyHookDecode(bytes);
  for (const [found, pattern] of NOT_TEXT) {
    if (!pattern.test(written)) continue;
    throw new InputError(
      START,
      found,
      "plain text, saved in the encoding UTF-8",
    );
  }
  const isAscii = !/[\x80-\uffff]/.test(written);
  const text = isAscii ? written : written.replace(PIECE, plainSpelling);
  const trimmed = text.trimEnd();
  return trimmed.endsWith("\x1a") ? trimmed.slice(0, -1) : text;
}

function plainSpelling(piece: string): string {
  return piece.replace(WIDE, (wide) => wide.normalize("NFKC")).replace(
    INVISIBLE,
    "$1",
  );
}
