import { MAX_CASES, MAX_TOWNS } from "../limits.ts";

/**
 * Follows a rival reading of the numbers, in which the first one is the number
 * of cases, as most judges write it. The reader refuses what that may explain.
 */
export class CaseCount {
  /** The cases still to start, and the values that the last one still needs. */
  #cases?: number;
  #values: number = 0;
  /** Whether more numbers could still fit. */
  possible: boolean = true;

  get fits(): boolean {
    return this.possible && this.#cases === 0 && this.#values === 0;
  }

  add(number: number): void {
    if (this.#cases === undefined) {
      this.#cases = number;
      this.possible &&= number >= 1 && number <= MAX_CASES;
    } else if (this.#values > 0) {
      this.#values--;
      this.possible &&= number >= 1;
    } else if (this.#cases > 0) {
      this.#cases--;
      this.#values = number;
      this.possible &&= number >= 1 && number <= MAX_TOWNS;
    } else {
      this.possible &&= number === 0; // a closing 0 does no harm
    }
  }

  /** The same for each of `numbers[from..to)`, none of which is 0. */
  addAll(numbers: Uint32Array, from: number, to: number): void {
    while (this.possible && from < to) {
      const skipped = Math.min(this.#values, to - from);
      this.#values -= skipped;
      from += skipped;
      if (from < to) this.add(numbers[from++]);
    }
  }
}
