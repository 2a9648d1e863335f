/** What the lines of text above one N hold. There may be too many to keep. */
import { isLineOfNumbers } from "../words/line_kinds.ts";
import { isCase, numbersIn } from "../words/number_lists.ts";
import { isLostValue, labelledN } from "../words/title_patterns.ts";
import type { Word } from "../words/word.ts";

/** A line that says N and nothing else. */
export interface Label {
  readonly title: Word;
  readonly towns: string;
}

/** Only this many titles, the nearest to N, are searched for labels and lost values. */
const MAX_SEARCHED = 1000;

/** The length of each list below. It tells none from one from several, even if one title is N. */
const FEW = 3;

export class Titles {
  count: number = 0;
  /** The first titles; the first that have a digit; and the first that are only numbers. */
  readonly first: Word[] = [];
  readonly withDigit: Word[] = [];
  readonly ofNumbers: Word[] = [];
  lastWithDigit?: Word;
  #label?: Label;
  #lostCell?: Word;
  #withValues?: Word;
  #withCase?: Word;
  readonly #unsearched: Word[] = [];

  add(title: Word, isNumbers: boolean): void {
    this.count++;
    keepFew(this.first, title);
    if (isNumbers) keepFew(this.ofNumbers, title);
    if (title.hasDigit) {
      keepFew(this.withDigit, title);
      this.lastWithDigit = title;
    }
    this.#unsearched.push(title);
    if (this.#unsearched.length === 2 * MAX_SEARCHED) {
      this.#unsearched.splice(0, MAX_SEARCHED);
    }
  }

  /** Whether three are only numbers. One such line may be N and one a title, but a third is data. */
  get areData(): boolean {
    return this.ofNumbers.length > 2;
  }

  /** The last label. */
  get label(): Label | undefined {
    this.#search();
    return this.#label;
  }

  /** The last line such as `#REF!` or `NaN`, which a program wrote in place of a number. */
  get lostCell(): Word | undefined {
    this.#search();
    return this.#lostCell;
  }

  /** The last line that holds several numbers under a name, as `a = [1, 3]` does. */
  get withValues(): Word | undefined {
    this.#search();
    return this.#withValues;
  }

  /** The first line that holds N and all its values under a name, as `Input: 2 1 3` does. */
  get withCase(): Word | undefined {
    this.#search();
    return this.#withCase;
  }

  #search(): void {
    if (this.#unsearched.length === 0) return;
    for (const title of this.#unsearched.slice(-MAX_SEARCHED)) {
      const { written } = title;
      const towns = title.hasDigit ? labelledN(written) : undefined;
      if (towns) this.#label = { title, towns };
      else if (isLostValue(written)) this.#lostCell = title;
      else this.#searchForNumbers(title);
    }
    this.#unsearched.length = 0;
  }

  #searchForNumbers(title: Word): void {
    const [first, ...rest] = numbersIn([title.written]);
    if (rest.length > 0) this.#withValues = title;
    if (isCase(first, rest) && !isLineOfNumbers(title)) {
      this.#withCase ??= title;
    }
  }
}

function keepFew(list: Word[], title: Word): void {
  if (list.length < FEW) list.push(title);
}
