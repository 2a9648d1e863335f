import { MAX_CASES, MAX_INPUT_BYTES } from "../limits.ts";
import { Cursor } from "../text/cursor.ts";
import { Explained, InputError, type Place } from "../text/input_error.ts";
import type { Tape } from "../text/tape.ts";
import { plural, quote } from "../text/wording.ts";
import { readPlain } from "./plain.ts";
import { Row } from "./row.ts";
import { type Manner, readTitles, skipOutput, type Titles } from "./titles.ts";
import { COUNT, lostValue, PATIENTS, wholeNumber } from "./whole_number.ts";
import { BRACKETS, LINE, NUMBER_START, type Word, Words } from "./words.ts";

/** How a case is spread over lines. One town is two of these. */
const ONE_LINE = 1, TWO_LINES = 2, COLUMN = 4;

/** One way of reading a text, and what it has found so far. */
export class Reading {
  readonly tape: Tape;
  readonly manner: Manner;
  /** The first line that says N, and the first number below it. */
  label?: { title: Word; below?: Word };
  /** The titles above the latest case, and whether values share its N's line. */
  titles: Titles = {};
  crowded: boolean = false;
  start?: Word;
  cases: number = 0;
  road?: Uint32Array;
  fault?: InputError;
  /** If the text ended where a number could follow, how many values were due. */
  due?: number;
  /** The layouts that every case has had. A labelled case has its own three. */
  #layouts: number = ~0;
  readonly #cursor: Cursor;
  readonly #words: Words;
  readonly #row: Row = new Row();

  constructor(tape: Tape, manner: Manner) {
    this.tape = tape;
    this.manner = manner;
    this.#cursor = new Cursor(tape, MAX_INPUT_BYTES);
    this.#words = new Words(this.#cursor);
  }

  /** Whether it fits, with all cases on one line each, or two, or in a column. */
  get tidy(): boolean {
    return !this.fault && this.#layouts !== 0;
  }

  /** Reads to the end, or to the first fault. */
  tried(): Reading {
    try {
      for (const road of this.roads()) this.road = road;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fault = error;
    }
    return this;
  }

  *roads(): Generator<Uint32Array, void> {
    const { multi, allTitles } = this.manner;
    const words = this.#words;
    let count = this.start = this.count();
    if (!count) throw this.#unexpected(COUNT.name, "an empty input");
    // Only a doubt about N calls for a second reading of one long case.
    this.tape.keepsAll = multi || !!this.label || count.text !== count.written;

    let unanswered = 0;
    for (; count && !(multi && count.text === "0"); count = this.count()) {
      const road = this.#case(count);
      if (!allTitles && skipOutput(words, ++unanswered)) unanswered = 0;
      if (!multi && words.peek()) throw this.#tooMany(road.length);
      yield road;
      if (!multi) return;
    }
    skipOutput(words, this.cases);
    if (words.peek()) throw this.#unexpected("nothing after the 0");
  }

  /** Takes the word that should be N. With no number below it, that is a title. */
  count(): Word | undefined {
    this.titles = readTitles(this.#words, this.manner);
    const { first, withDigit, label } = this.titles;
    const below = this.#words.peek();
    if (!below) this.due = 0;
    if (label) this.label ??= { title: label, below };
    if (label && this.manner.labels) return label;
    return this.#words.next() ?? withDigit ?? first;
  }

  #case(count: Word): Uint32Array {
    if (++this.cases > MAX_CASES) {
      throw new Explained(count, `case ${this.cases}`, `at most ${MAX_CASES}`);
    }
    const words = this.#words;
    const { label, lost } = this.titles;
    this.crowded = !words.atLineEnd || BRACKETS.has(count.text[0]);
    const towns = wholeNumber(count, COUNT, this.crowded);
    const patients = new Uint32Array(towns);
    let end = this.#cursor.place;
    const first = words.peek();
    const closer = first && BRACKETS.get(first.text);
    if (closer) words.next();
    this.crowded = first?.line === count.line;

    for (let read = 0; read < towns; end = this.#cursor.place) {
      const word = words.next();
      if (!word) this.due = towns - read;
      if (!word || word.text === closer) {
        throw miscount(word ?? end, read, towns);
      }
      this.#row.add(word, read === 0 ? LINE : word.gap);
      patients[read] = wholeNumber(word, PATIENTS);
      read = readPlain(this.#cursor, this.#row, patients, read + 1);
    }
    this.#row.end();
    if (closer && words.peek()?.text !== closer) {
      throw this.#unexpected(`"${closer}" after ${plural(towns, "value")}`);
    }
    if (closer) words.next();

    const height = end.line - first!.line + 1;
    let layout = (height === 1 ? TWO_LINES : 0) |
      (height === towns ? COLUMN : 0);
    if (this.crowded) layout = height === 1 ? ONE_LINE : 0;
    if (count === label) layout <<= 3;
    if (lost && layout !== TWO_LINES) throw lostValue(lost);
    this.#layouts &= count.gap === LINE ? layout : 0;
    return patients;
  }

  /** Counts the numbers that follow the last town, to say how much is too much. */
  #tooMany(towns: number): InputError {
    const extra = this.#words.peek()!;
    const discarded = new Uint32Array(4096);
    let found = towns;
    while (NUMBER_START.test(this.#words.peek()?.text ?? "")) {
      this.#words.next();
      found += 1 + readPlain(this.#cursor, this.#row, discarded, 0);
    }
    if (found > towns) return miscount(extra, found, towns);
    return this.#unexpected(
      `the end of the input after ${plural(towns, "value")}`,
    );
  }

  /** Refuses the next word, or the end. */
  #unexpected(
    expected: string,
    end: string = "the end of the input",
  ): InputError {
    const word = this.#words.peek();
    if (word?.foreign) return lostValue(word);
    if (word) return new InputError(word, quote(word.text), expected);
    this.due = 0;
    return new InputError(this.#cursor.place, end, expected);
  }
}

function miscount(place: Place, found: number, towns: number): InputError {
  return new InputError(place, `${plural(found, "value")} after N`, `${towns}`);
}
