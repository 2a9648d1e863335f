import { Buffer } from "../node.ts";
import { toOutput } from "../files/file_system.ts";
import { MAX_OUTPUT_BYTES } from "../types.ts";

/** How much is kept of the end of a long stream. */
const TAIL_BYTES = 4096;

/** Drains a stream, so that its writer never waits, and keeps its start and end. */
export class Capture {
  bytes: number = 0;
  isOpen: boolean = true;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly #head: Uint8Array[] = [];
  #tail: Uint8Array = new Uint8Array();

  /** `onChange` is called after each chunk, and at the end of the stream. */
  constructor(stream: ReadableStream<Uint8Array>, onChange: () => void) {
    this.#reader = stream.getReader();
    this.#drain(onChange);
  }

  /** Stops reading, and returns the text that was kept. */
  close(): string {
    this.#reader.cancel().catch(() => {});
    return toOutput(Buffer.concat([...this.#head, this.#tail]));
  }

  async #drain(onChange: () => void): Promise<void> {
    while (this.isOpen) {
      const next = await this.#reader.read().catch(() => undefined);
      if (next?.value) this.#keep(next.value);
      else this.isOpen = false;
      onChange();
    }
  }

  #keep(chunk: Uint8Array): void {
    if (this.bytes <= MAX_OUTPUT_BYTES) this.#head.push(chunk.slice());
    else this.#tail = Buffer.concat([this.#tail, chunk]).subarray(-TAIL_BYTES);
    this.bytes += chunk.length;
  }
}
