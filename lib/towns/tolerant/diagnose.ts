/** Finds the one likeliest cause of a refusal, by looking at the whole text. */
import { HEAD_BYTES, toBytes } from "../../text/encoding.ts";
import { InputError, START } from "../../text/input_error.ts";
import { quote } from "../../text/wording.ts";
import { Explained, lostValue, MISSING_N } from "./faults.ts";
import type { Findings } from "./findings.ts";
import { readHeading } from "./heading.ts";
import { asUtf8, normalised } from "./normalise.ts";
import { parse } from "./parse.ts";
import type { Source } from "./source.ts";
import { stringOf } from "./word.ts";
import { Words } from "./words.ts";

const HINTS = {
  thousands: "; if the numbers have thousands separators, remove those",
  decimals: "; these may be decimal commas, but values are whole numbers",
  index: "; the first column looks like an index: give N and the values",
  multi: "; if the input holds several cases, use --multi",
  casesFirst: "; if the first line is the number of cases, remove it, " +
    "and read several cases with --multi",
};

/** Control codes that nobody types, as in a zip's `PK\x03`, or the start of a PDF. */
// deno-lint-ignore no-control-regex
const BINARY = /[\x01-\x03\x05-\x08\x0e-\x19]|\0{4}|^%PDF/;

/** Characters of four bytes, of which the upper two are NULs. */
const UTF_32 = /^((?!\0\0)..\0\0){2,}$|^(\0\0(?!\0\0)..){2,}$/s;

const COMMA_GROUPS = /(?<![\d.])[1-9]\d{0,2}(,\d{3})+(?!\d)/g; // 1,200
const THIN_GROUPS = /(?<![\d.])[1-9]\d{0,2}([\xa0\u2009\u202f]\d{3})+(?!\d)/g;
const SPACE_GROUPS = /(?<![\d.])[1-9]\d{0,2}( \d{3})+(?!\d)/g; // 1 200
const DECIMALS = /^(\d+(,(?!\d{3}\b)\d+)?([\s;]+|$))+$/; // 2,5;3, but not 1,200
const INDEX_AND_VALUE = /^\d+[\s,;]+\d+$/; // 1,40
const NUMBERED_LINE = /^\d+[.:)]?[\s,;|]+\d/; // 1. 40 200

/** The fault of a parse that failed, with its likely cause. */
export function diagnose(source: Source, failed: Findings): InputError {
  const fault = failed.fault!;
  const head = source.bytes.subarray(0, HEAD_BYTES);
  if (UTF_32.test(String.fromCharCode(...head))) {
    return new InputError(
      START,
      "text in the encoding UTF-32",
      "UTF-8 or UTF-16",
    );
  }
  if (BINARY.test(asWritten(head))) {
    return new InputError(START, "a binary file", "text");
  }
  const lostCell = failed.lastHeading?.titles.lostCell;
  if (lostCell) return lostValue(lostCell);
  if (fault instanceof Explained) return fault;
  fault.message += hintFromText(source, failed) ?? hintFromHeading(failed);
  return fault;
}

/**
 * Refuses cases that fit, if their layouts differ and a mistake would explain
 * that. Beware: unlike the hints, this decides what is accepted.
 */
export function unevenCases(
  source: Source,
  cases: Findings,
): InputError | undefined {
  if (cases.sharesLayout) return undefined;
  const written = source.isShort ? asWritten(source.bytes) : "";
  const refusal = (hint: string): InputError =>
    new InputError(cases.firstHeading!.n, "uneven cases", `one layout${hint}`);

  if (fitsWithout(COMMA_GROUPS, written, cases)) {
    return refusal(HINTS.thousands);
  }
  if (isIndexed(rowsOf(written), INDEX_AND_VALUE)) return refusal(HINTS.index);
  if (!countsCasesFirst(source.text, cases)) return undefined;
  const spaced = fitsWithoutSpacedGroups(written, cases);
  return refusal(spaced ? HINTS.thousands : HINTS.casesFirst);
}

/** What else the numbers may mean, trying the most specific first. */
function hintFromText(source: Source, failed: Findings): string | undefined {
  if (!source.isShort) {
    const isCounted = failed.multi && countsCasesFirst(source.text, failed);
    return isCounted ? HINTS.casesFirst : undefined;
  }
  const written = asWritten(source.bytes);
  const rows = rowsOf(written);
  const endedEarly = failed.missingValues !== undefined;

  if (fitsWithout(COMMA_GROUPS, written, failed)) return HINTS.thousands;
  if (isIndexed(rows, INDEX_AND_VALUE)) return HINTS.index;
  if (!endedEarly && hasDecimalCommas(rows)) return HINTS.decimals;
  if (fitsWithoutSpacedGroups(written, failed)) return HINTS.thousands;
  if (countsCasesFirst(source.text, failed)) return HINTS.casesFirst;
  if (holdsSeveralCases(source.text, failed)) return HINTS.multi;
  const isNumbered = isIndexed(rows, NUMBERED_LINE) ||
    isIndexed(rows.slice(1), NUMBERED_LINE); // below N
  return isNumbered ? HINTS.index : undefined;
}

function hintFromHeading(failed: Findings): string {
  const { fault, guess, lastHeading, valuesBesideN } = failed;
  const title = lastHeading?.titles.lastWithDigit;
  if (title && title.line < fault!.line && guess.label !== "N") {
    return `; line ${title.line}, ${
      quote(title.written)
    }, was skipped as a title`;
  }
  return valuesBesideN ? MISSING_N : "";
}

/** Whether the text has one usual layout once these groups are joined up. */
function fitsWithout(groups: RegExp, written: string, like: Findings): boolean {
  const joined = written.replace(groups, (group) => group.replace(/\D/g, ""));
  if (joined === written) return false;
  const text = normalised(toBytes(joined));
  return parse(new Words(text), like.multi, like.guess).hasOneLayout;
}

function fitsWithoutSpacedGroups(written: string, like: Findings): boolean {
  return fitsWithout(THIN_GROUPS, written, like) ||
    fitsWithout(SPACE_GROUPS, written, like);
}

/** Whether the first number is alone on its line, and counts the cases below. */
function countsCasesFirst(
  text: Uint8Array,
  { guess, firstHeading }: Findings,
): boolean {
  if (!firstHeading) return false;
  const words = new Words(text);
  readHeading(words, guess);
  const below = parse(words, true, guess);
  return below.isSound && below.firstHeading!.n.gap === "line" &&
    below.cases === firstHeading.n.value;
}

function holdsSeveralCases(text: Uint8Array, { guess }: Findings): boolean {
  const cases = parse(new Words(text), true, guess);
  const endsInZero = !cases.fault && cases.missingValues === undefined;
  return endsInZero || cases.hasOneLayout;
}

function hasDecimalCommas(rows: readonly string[]): boolean {
  return rows.some((row) => row.includes(",")) &&
    rows.every((row) => DECIMALS.test(row));
}

/** Whether the rows have this form, and first cells that count up from 0 or 1. */
function isIndexed(rows: readonly string[], form: RegExp): boolean {
  const start = parseInt(rows[0]);
  return rows.length > 1 && start <= 1 &&
    rows.every((row, at) => parseInt(row) === start + at && form.test(row));
}

/** The lines that start with a digit, without quotes. `"2","5"` is no decimal. */
function rowsOf(written: string): string[] {
  const bare = written.replaceAll('","', ", ").replaceAll('"', "");
  return bare.split(/[\r\n]/).map((row) => row.trim())
    .filter((row) => /^\d/.test(row));
}

/** Not normalised, as a thin space says more than a space. */
function asWritten(bytes: Uint8Array): string {
  const text = asUtf8(bytes);
  return stringOf(text, 0, text.length, Infinity);
}
