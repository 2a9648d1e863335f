import { concat, toAscii, withoutUtf16 } from "./encoding.ts";
import { InputError, type Place } from "./input_error.ts";

/** What `peek` returns at the end of the text. */
export const END = -1;
export const NEWLINE = 0x0a;
export const SPACE = 0x20;
export const CTRL_Z = 0x1a;
const TAB = 0x09;
const RETURN = 0x0d;

const STRETCH_BYTES = 4096;
/** One character for each byte. A browser's needs a copy of any shared memory. */
const LATIN_1 = new TextDecoder("latin1");
const NUMERAL_BYTES = new Uint8Array(256);
for (const it of "0123456789.+-eE") NUMERAL_BYTES[it.charCodeAt(0)] = 1;

/**
 * Walks through a text that arrives in chunks, and knows its line and column.
 * It holds one chunk at a time, and asks for the next only when it must.
 */
export class Cursor {
  readonly #chunks: Iterator<Uint8Array, void>;
  readonly #maxBytes: number;
  #bytesSeen: number = 0;
  #bytes: Uint8Array = new Uint8Array();
  #at: number = 0;
  /** Some of the bytes as a string: to slice it is quicker than to make many. */
  #stretch: string = "";
  #stretchAt: number = 0;
  /** The length in bytes of the character last peeked. */
  #size: number = 0;
  #afterReturn: boolean = false;
  #line: number = 1;
  #column: number = 1;

  constructor(chunks: Iterable<Uint8Array>, maxBytes: number) {
    this.#maxBytes = maxBytes;
    this.#chunks = withoutUtf16(this.#limited(chunks));
  }

  /** Where the next character is. */
  get place(): Place {
    return { line: this.#line, column: this.#column };
  }

  /**
   * The next character. Any line ending is `NEWLINE`, any space is `SPACE`,
   * and full-width forms are ASCII.
   */
  peek(): number {
    if (!this.#has(1)) return END;
    const byte = this.#bytes[this.#at];
    if (byte === NEWLINE && this.#afterReturn) {
      this.#afterReturn = false;
      this.#at++;
      return this.peek();
    }
    this.#size = 1;
    if (byte >= 0x80) return toAscii(this.#decode(byte));
    return byte === RETURN ? NEWLINE : byte === TAB ? SPACE : byte;
  }

  /** Steps over the character last peeked, and peeks at the next. */
  advance(): number {
    const byte = this.#bytes[this.#at];
    this.#at += this.#size;
    this.#afterReturn = byte === RETURN;
    this.#column++;
    if (byte === RETURN || byte === NEWLINE) {
      this.#line++;
      this.#column = 1;
    }
    return this.peek();
  }

  /** Steps over the ASCII characters of numerals that come next, and returns them. */
  takeNumeral(): string {
    const bytes = this.#bytes;
    const from = this.#at;
    const end = Math.min(bytes.length, from + STRETCH_BYTES);
    let to = from;
    while (to < end && NUMERAL_BYTES[bytes[to]] === 1) to++;
    if (to === from) return "";
    this.#afterReturn = false;
    this.leap(to, 0, 0);
    if (to > this.#stretchAt + this.#stretch.length) {
      this.#stretch = LATIN_1.decode(bytes.slice(from, from + STRETCH_BYTES));
      this.#stretchAt = from;
    }
    return this.#stretch.slice(from - this.#stretchAt, to - this.#stretchAt);
  }

  /** Whether the character last peeked is a NUL, or a byte that is not UTF-8. */
  get foreign(): boolean {
    const byte = this.#bytes[this.#at];
    return byte === 0 || byte >= 0x80 && this.#size === 1;
  }

  /** The bytes in hand. The next character is at `offset`. */
  get bytes(): Uint8Array {
    return this.#bytes;
  }

  get offset(): number {
    return this.#at;
  }

  /**
   * Steps over ASCII bytes, from the end of one word to another's. They end so
   * many `lines`, and the last of those just before `lineStart`.
   */
  leap(offset: number, lines: number, lineStart: number): void {
    this.#column = lines > 0
      ? 1 + offset - lineStart
      : this.#column + offset - this.#at;
    this.#line += lines;
    this.#at = offset;
  }

  /**
   * Decodes one UTF-8 character. Any other byte stands for itself, as in
   * Latin-1, which reads a Windows-1252 non-breaking space rightly.
   */
  #decode(lead: number): number {
    if (lead < 0xc2 || lead > 0xf4) return lead;
    const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let code = lead & 0x7f >> size;
    for (let next = 1; next < size; next++) {
      const byte = this.#has(next + 1) ? this.#bytes[this.#at + next] : 0;
      if (byte >> 6 !== 0b10) return lead;
      code = code << 6 | byte & 0x3f;
    }
    const least = size === 2 ? 0x80 : size === 3 ? 0x800 : 0x10000;
    if (code < least || code > 0x10ffff) return lead;
    this.#size = size;
    return code;
  }

  /** Whether `count` more bytes exist. If so, they are now in the buffer. */
  #has(count: number): boolean {
    while (this.#bytes.length - this.#at < count) {
      const rest = this.#bytes.slice(this.#at); // the source may reuse its buffer
      const { done, value } = this.#chunks.next();
      this.#bytes = done ? rest : rest.length ? concat([rest, value]) : value;
      this.#at = this.#stretchAt = 0;
      this.#stretch = "";
      if (done) return false;
    }
    return true;
  }

  *#limited(chunks: Iterable<Uint8Array>): Generator<Uint8Array, void> {
    for (const chunk of chunks) {
      this.#bytesSeen += chunk.length;
      if (this.#bytesSeen > this.#maxBytes) {
        throw tooLarge(this.place, this.#maxBytes);
      }
      yield chunk;
    }
  }
}

export function tooLarge(place: Place, maxBytes: number): InputError {
  const limit = `${maxBytes / 2 ** 20} MiB`;
  return new InputError(
    place,
    `more than ${limit} of text`,
    `at most ${limit}`,
  );
}
