import { concat, HEAD_BYTES, withoutUtf16 } from "./encoding.ts";

/** A text up to this size is short enough to be searched for a mistake. */
const SHORT_BYTES = 2 ** 20;

/** Control codes that nobody types, as in a zip's `PK\x03`, or the start of a PDF. */
// deno-lint-ignore no-control-regex
const BINARY = /[\x01-\x03\x05-\x08\x0e-\x19]|\0{4}|^%PDF/;

/** Records a stream of bytes as it is read, so that it can be read again. */
export class Tape {
  /** Whether to go on recording a text that is no longer short. */
  keepsAll: boolean = true;
  /** Whether nothing has gone unrecorded. */
  whole: boolean = true;
  readonly #source: Iterator<Uint8Array, void>;
  /** A stream may reuse its buffer, but an array's chunks stay as they are. */
  readonly #copies: boolean;
  readonly #chunks: Uint8Array[] = [];
  #bytes: number = 0;

  constructor(source: Iterable<Uint8Array>) {
    this.#source = source[Symbol.iterator]();
    this.#copies = !Array.isArray(source);
  }

  *[Symbol.iterator](): Generator<Uint8Array, void> {
    yield* this.#chunks;
    for (let next; !(next = this.#source.next()).done; yield next.value) {
      const chunk = next.value;
      this.#bytes += chunk.length;
      this.whole &&= this.keepsAll || this.#bytes <= SHORT_BYTES;
      if (this.whole) this.#chunks.push(this.#copies ? chunk.slice() : chunk);
    }
  }

  /** Whether what has been read starts as no text does. */
  isBinary(): boolean {
    let head: Uint8Array = new Uint8Array();
    for (const chunk of this.#chunks) {
      head = concat([head, chunk.subarray(0, HEAD_BYTES - head.length)]);
    }
    return BINARY.test(decoded([head]));
  }

  /** Reads to the end of a short text, and decodes it. A long one gives "". */
  shortText(): string {
    for (const _ of this) if (this.#bytes > SHORT_BYTES) return "";
    return decoded(this.#chunks);
  }
}

function decoded(chunks: Uint8Array[]): string {
  const decoder = new TextDecoder();
  return Array.from(
    withoutUtf16(chunks.values()),
    (chunk) => decoder.decode(chunk, { stream: true }),
  ).join("");
}
