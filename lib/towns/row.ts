import { Explained, type Place } from "../text/input_error.ts";
import { quote } from "../text/wording.ts";
import { BARE_COMMA, BLANK, LINE, LIST, type Word } from "./words.ts";

export const THOUSANDS = "a thousands separator", DECIMAL = "a decimal comma";

const GROUPED = /^\+?[1-9]\d{0,2},\d{3}(\.\d*)?$/; // 1,200 may be one number
const PADDED = /^0\d\d$/; // and 1,050 must be

type Suspect = Place & { readonly text: string };

/**
 * A case's values on one line. Bare commas alone part them like cells. Beside
 * gaps of another kind, such a comma may lie inside a number, and is refused.
 */
export class Row {
  /** The kinds of gap met, and those met twice running. An edge is a blank. */
  seen: number = 0;
  #twice: number = 0;
  #last: number = BLANK;
  /** The last value, as it was written. */
  previous: string = "";
  grouped?: Suspect;
  #pair?: Suspect;

  add(word: Word, gap: number): void {
    if (gap === BARE_COMMA && word.written !== word.text) gap = LIST;
    if (gap === BARE_COMMA && !this.grouped) {
      const { line, column } = word;
      const text = `${this.previous},${word.text}`;
      const pair = { line, column: column - 1 - this.previous.length, text };
      this.#pair ??= pair;
      if (GROUPED.test(text)) this.grouped = pair;
    }
    if (gap === BARE_COMMA && this.grouped && PADDED.test(word.text)) {
      throw mayHold(this.grouped, THOUSANDS);
    }
    this.addGap(gap);
    this.previous = word.written;
  }

  /** Returns whether another gap of this kind would change nothing. */
  addGap(gap: number): boolean {
    const again = gap === this.#last;
    if (again) this.#twice |= gap;
    if (gap === LINE) this.end();
    else this.seen |= this.#last = gap;
    return again || gap === LINE;
  }

  /** Judges the row, and starts the next. */
  end(): void {
    const { seen, grouped } = this;
    if (this.#pair && seen !== BARE_COMMA) {
      if (grouped) throw mayHold(grouped, THOUSANDS);
      // `2,5;3` and `2,5 3,5` are refused. `2,5,3;4`, `2,5, 3` and `2,5 3` are not.
      const listed = seen & LIST || this.#twice & BARE_COMMA;
      const noLoneWord = !((this.#twice | this.#last) & BLANK);
      if (!listed && noLoneWord) {
        throw mayHold(this.#pair, DECIMAL);
      }
    }
    this.seen = this.#twice = 0;
    this.#last = BLANK;
    this.#pair = this.grouped = undefined;
  }
}

export function mayHold(suspect: Suspect, what: string): Explained {
  return new Explained(
    suspect,
    `${quote(suspect.text)}, which may hold ${what}`,
    "whole numbers in plain digits, with one kind of separator between them",
  );
}
