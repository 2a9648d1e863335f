/** The likely cause of a refusal. A hint never decides what is read. */
import { quote } from "../../text/wording.ts";
import { casesOf } from "./cases.ts";
import type { Fault } from "./faults.ts";
import { countsCases } from "./input.ts";
import { type Numbers, startsLine } from "./numbers.ts";
import type { Titles } from "./titles.ts";

/** Only this much of the data is searched. */
const MAX_SEARCHED = 10_000;

/** `1,200` or `1 200` */
const THOUSANDS = /(?<![\d.])[1-9]\d{0,2}[, ]\d{3}(?![\d.])/;

/** Returns "" if no cause is likely. */
export function hintFor(
  fault: Fault,
  numbers: Numbers,
  multi: boolean,
  { label, withDigit }: Titles,
): string {
  const { values, data } = numbers;
  const start = data.text.slice(0, MAX_SEARCHED);
  if (/\d 000(?!\d)/.test(start)) return "; remove any thousands separators";
  if (countsCases(numbers)) {
    return "; if the first line is the number of cases, remove it, and read several cases with --multi";
  }
  if (hasLineNumbers(start)) {
    return "; these may be line numbers or an index: give only N and the values";
  }
  const isLastAlone = startsLine(numbers, values.length - 1);
  if (
    !multi && fault.extraValues && "roads" in casesOf(numbers, { multi: true })
  ) {
    return "; if the input holds several cases, use --multi";
  }
  const isLastExtra = fault.extraValues === 1 ||
    multi && values.length > 2 && fault.missingValues === values.at(-1);
  if (isLastExtra && isLastAlone) {
    return "; if the last number is the answer, remove it, or put the title Output above it";
  }
  if (fault.extraValues && THOUSANDS.test(start)) {
    return "; if the numbers have thousands separators, remove those";
  }
  const isWrongCount = fault.extraValues || fault.missingValues;
  if (!isWrongCount || label) return "";
  if (withDigit) return `; ${quote(withDigit.text)} was taken for a title`;
  return startsLine(numbers, 1) ? "" : "; is the line with N missing?";
}

/** Whether the lines count up, beside the data, or as lines 1 and 2 above or below it. */
function hasLineNumbers(data: string): boolean {
  const lines = data.trim().split(/\s*[\n\r]\s*/);
  const countUp = (rows: string[]): boolean =>
    rows.length > 1 &&
    rows.every((row, at) =>
      parseInt(row) === parseInt(rows[0]) + at && /\d\D+\d/.test(row)
    );
  const areApart = [lines.slice(0, 2), lines.slice(-2)]
    .some(([one, two]) => one === "1" && two === "2");
  return countUp(lines) || countUp(lines.slice(1)) ||
    areApart && lines.length > 3;
}
