/**
 * The characters in UTF-8 bytes. A byte that is not UTF-8 is a "stray", and stands
 * for itself as in Latin-1. So a title in GBK is still text, and the non-breaking
 * space of Windows-1252 is still a space.
 */

export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const RETURN = 0x0d;
export const CTRL_Z = 0x1a;
export const SPACE = 0x20;
export const SEMICOLON = 0x3b;

export const MAX_CHARACTER_BYTES = 4;

/** The least code that needs so many bytes. A lower one is not UTF-8. */
const LEAST_CODE: readonly number[] = [0, 0, 0x80, 0x800, 0x10000];
const MOST_CODE = 0x10ffff;

/** Not a literal, for the reason given at `controls` in wording.ts. */
const INVISIBLE = "\\p{Default_Ignorable_Code_Point}";
/** The first invisible character. */
const SOFT_HYPHEN = 0xad;
/** The pattern's answers so far. It is slow, and a text asks of few characters. */
const knownInvisible = new Map<number, boolean>();

/** How many bytes the character here takes. */
export function sizeAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < size; next++) {
    if (!continues(bytes[at + next])) return 1;
  }
  const code = codeAt(bytes, at, size);
  return code >= LEAST_CODE[size] && code <= MOST_CODE ? size : 1;
}

/** How many bytes the character takes that ends here. */
export function sizeBefore(bytes: Uint8Array, end: number): number {
  let size = 1;
  while (size < MAX_CHARACTER_BYTES && continues(bytes[end - size])) size++;
  return size <= end && sizeAt(bytes, end - size) === size ? size : 1;
}

/** The code of the character here, given its size. */
export function codeAt(bytes: Uint8Array, at: number, size: number): number {
  if (size === 1) return bytes[at];
  let code = bytes[at] & (0x7f >> size);
  for (let next = 1; next < size; next++) {
    code = (code << 6) | (bytes[at + next] & 0x3f);
  }
  return code;
}

/** Gives the ASCII twin of a tab, or of a wide or non-breaking character. */
export function toAscii(code: number): number {
  if (code >= 0xff01 && code <= 0xff5e) return code - 0xfee0; // ！ to ～
  const isSpace = code === TAB || code === 0xa0 ||
    code >= 0x2000 && code <= 0x200a ||
    code === 0x202f || code === 0x205f || code === 0x3000;
  return isSpace ? SPACE : code;
}

/** Whether it takes no room: a zero-width space, a direction mark and the like. */
export function isInvisible(code: number): boolean {
  if (code < SOFT_HYPHEN) return false;
  let invisible = knownInvisible.get(code);
  if (invisible === undefined) {
    invisible = new RegExp(INVISIBLE, "u").test(String.fromCodePoint(code));
    knownInvisible.set(code, invisible);
  }
  return invisible;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** For each byte, 1 if it is an ASCII character that the pattern matches. */
export function tableOf(pattern: RegExp): Uint8Array {
  const table = new Uint8Array(256);
  for (let code = 0; code < 0x80; code++) {
    if (pattern.test(String.fromCharCode(code))) table[code] = 1;
  }
  return table;
}

function continues(byte: number): boolean {
  return byte >= 0x80 && byte < 0xc0;
}
