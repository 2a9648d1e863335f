/** The one likely cause of a fault, where its own message names none. */
import { toBytes } from "../text/encoding.ts";
import { Explained, InputError } from "../text/input_error.ts";
import { Tape } from "../text/tape.ts";
import { quote } from "../text/wording.ts";
import { Reading } from "./reading.ts";
import type { Manner } from "./titles.ts";
import { lostValue, MISSING_N } from "./whole_number.ts";
import { LINE } from "./words.ts";

const GROUPS = [",", "[\\xa0\\u2009\\u202f]", " "] // 1,200 and 1 200
  .map((gap) => RegExp(`(?<![\\d.])[1-9]\\d{0,2}(${gap}\\d{3})+(?!\\d)`, "g"));
const DECIMALS = /^(\d+(,(?!\d{3}\b)\d+)?([\s;]+|$))+$/; // 2,5;3, but not 1,200
const PAIR = /^\d+[\s,;]+\d+$/; // 1,40
const NUMBERED = /^\d+[.:)]?[\s,;|]+\d/; // 1. 40 200

const THOUSANDS = "; if the numbers have thousands separators, remove those";
const DECIMAL = "; these may be decimal commas, but values are whole numbers";
const INDEX = "; the first column looks like an index: give N and the values";
const MULTI = "; if the input holds several cases, use --multi";
const CASES_FIRST = "; if the first line is the number of cases, remove it, " +
  "and read several cases with --multi";

/** The fault of a reading, with its likely cause. */
export function explained(reading: Reading): InputError {
  const { tape, titles: { lost, withDigit: title }, manner } = reading;
  const fault = reading.fault!;
  if (tape.isBinary()) {
    return new InputError({ line: 1, column: 1 }, "a binary file", "text");
  }
  if (lost) return lostValue(lost);
  if (fault instanceof Explained) return fault;
  let cause = tape.whole ? rival(reading) : undefined;
  if (title && title.line < fault.line && !manner.labels) {
    const text = quote(title.text);
    cause ??= `; line ${title.line}, ${text}, was skipped as a title`;
  }
  fault.message += cause ?? (reading.crowded ? MISSING_N : "");
  return fault;
}

/** What else the numbers may mean, trying the most specific first. */
export function rival(reading: Reading): string | undefined {
  const { tape, manner, fault, due } = reading;
  const text = tape.shortText();
  const rows = text.replaceAll('"', "").split(/[\r\n]/).map((it) => it.trim())
    .filter((line) => /^\d/.test(line));
  function tidyWithout(group: RegExp): boolean {
    const joined = text.replace(group, (it) => it.replace(/\D/g, ""));
    return joined !== text &&
      new Reading(new Tape([toBytes(joined)]), manner).tried().tidy;
  }
  if (tidyWithout(GROUPS[0])) return THOUSANDS;
  if (isIndexed(rows, PAIR)) return INDEX;
  if (!fault && !isCounted(tape, manner)) return undefined;
  const commas = fault && due === undefined &&
    rows.some((row) => row.includes(","));
  if (commas && rows.every((row) => DECIMALS.test(row))) return DECIMAL;
  if (GROUPS.some(tidyWithout)) return THOUSANDS;
  if (isCounted(tape, manner)) return CASES_FIRST;
  const cases = new Reading(tape, { ...manner, multi: true }).tried();
  if (cases.tidy || !cases.fault && cases.due === undefined) return MULTI;
  if ([0, 1].some((top) => isIndexed(rows.slice(top), NUMBERED))) return INDEX;
}

/** Whether the first number is alone on its line, and counts the cases below. */
function isCounted(tape: Tape, manner: Manner): boolean {
  const reading = new Reading(tape, { ...manner, multi: true });
  const count = Number(reading.count()?.text);
  const { fault, start, cases } = reading.tried();
  return !fault && start?.gap === LINE && cases === count;
}

/** Whether the rows have this form, and first cells that count up from 0 or 1. */
function isIndexed(rows: string[], form: RegExp): boolean {
  const start = parseInt(rows[0]);
  return rows.length > 1 && start <= 1 &&
    rows.every((row, at) => parseInt(row) === start + at && form.test(row));
}
