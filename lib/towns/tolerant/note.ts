/** The note on stderr, which says what was skipped. */
import { placeIn } from "../../text/input_error.ts";
import { plural, quote } from "../../text/wording.ts";
import { linesOf, type Span } from "./blocks.ts";

export class Note {
  #first?: Span;
  #kind: "a title" | "text" = "text";
  #lines: number = 0;
  #n?: { readonly value: number; readonly offset: number };

  /** `label` is the one line among them that was not skipped. */
  addSkipped(span: Span, kind: "a title" | "text", label?: Span): void {
    for (const line of linesOf(span)) {
      if (line.offset === label?.offset) continue;
      if (this.#lines++ > 0) continue;
      this.#first = line;
      this.#kind = kind;
    }
  }

  /** For an N below a title with a digit, which may have been meant as N. */
  addN(value: number, offset: number): void {
    this.#n ??= { value, offset };
  }

  /** `text` is the whole input. */
  wordedFor(text: string): string | undefined {
    if (!this.#first) return undefined;
    const lineOf = ({ offset }: { offset: number }): number =>
      placeIn(text, offset).line;
    const more = this.#lines > 1
      ? `, and ${plural(this.#lines - 1, "more line")}`
      : "";
    const took = this.#n
      ? `; took N = ${this.#n.value} from line ${lineOf(this.#n)}`
      : "";
    const first = `${lineOf(this.#first)}, ${quote(this.#first.text)}`;
    return `skipped ${this.#kind} at line ${first}${more}${took}`;
  }
}
