/** What the author of an input is told of how it was read. */
import { plural, quote } from "../../text/wording.ts";
import { type Heading, skipped } from "./heading.ts";
import type { Word } from "./word.ts";

/** So many choices are spelt out, and the rest counted. */
const MAX_CHOICES = 5;

export class Note {
  #titles: number = 0;
  #firstTitle?: Word;
  #choices: number = 0;
  readonly #firstChoices: string[] = [];
  #namesNextN: boolean = false;

  /** A title that holds a digit may have been meant as N, so the N taken is named. */
  addHeading(heading: Heading): void {
    const { titles, labelAsN, n } = heading;
    if (titles.count === 0 && !this.#namesNextN) return;
    this.#titles += titles.count - (labelAsN ? 1 : 0);
    this.#firstTitle ??= skipped(titles.first, heading)[0];
    if (this.#namesNextN || skipped(titles.withDigit, heading).length > 0) {
      this.addN(n);
    }
    this.#namesNextN = false;
  }

  addN(n: Word): void {
    this.#add(() => `N = ${n.value} from line ${n.line}`);
  }

  /** For an N that could have been an answer. */
  addNextN(): void {
    this.#namesNextN = true;
  }

  /** For an answer that could have been N. */
  addAnswer({ line }: Word): void {
    this.#add(() => `line ${line} as an answer and not as N`);
  }

  get text(): string | undefined {
    const parts = [this.#titlesPart(), this.#choicesPart()];
    return parts.filter((part) => part !== undefined).join("; ") || undefined;
  }

  #add(describe: () => string): void {
    if (++this.#choices <= MAX_CHOICES) this.#firstChoices.push(describe());
  }

  #titlesPart(): string | undefined {
    if (!this.#firstTitle) return undefined;
    const { line, written } = this.#firstTitle;
    const others = this.#titles - 1;
    const more = others > 0 ? `, and ${plural(others, "more line")}` : "";
    return `skipped a title at line ${line}, ${quote(written)}${more}`;
  }

  #choicesPart(): string | undefined {
    if (this.#choices === 0) return undefined;
    const others = this.#choices - MAX_CHOICES;
    const more = others > 0 ? `, and so on for ${others} more` : "";
    return `took ${this.#firstChoices.join(", ")}${more}`;
  }
}
