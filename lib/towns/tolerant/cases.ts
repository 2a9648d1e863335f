/** Reads a block's numbers as cases: N, and then N values. */
import { MAX_CASES, MAX_PATIENTS, MAX_TOWNS } from "../../limits.ts";
import { plural } from "../../text/wording.ts";
import { badNumber, type Fault, faultAt, tooManyCases } from "./faults.ts";
import {
  areOnOneLine,
  BAD,
  GAP,
  type Numbers,
  startsLine,
  wordAt,
} from "./numbers.ts";
import type { Label } from "./titles.ts";

export interface Cases {
  /** Where the values of each case start and end. */
  readonly roads: readonly Range[];
  /** Whether a 0 ends them. */
  readonly isEnded: boolean;
}

interface Range {
  readonly start: number;
  readonly end: number;
}

interface Options {
  readonly multi: boolean;
  /** With this, the first case has no N among the numbers. */
  readonly label?: Label;
  /** The index of the first number to read. */
  readonly from?: number;
}

/** Returns the first fault, unless the cases take up all the numbers. */
export function casesOf(
  numbers: Numbers,
  { multi, label, from = 0 }: Options,
): Cases | Fault {
  const { values } = numbers;
  const roads: Range[] = [];
  let at = from;
  let isEnded = false;
  while (at < values.length && !isEnded) {
    if (multi && values[at] === 0) {
      isEnded = true;
      at++;
      continue;
    }
    if (roads.length === MAX_CASES) {
      return tooManyCases(wordAt(numbers, at).offset);
    }
    const road = caseAt(
      numbers,
      at,
      multi,
      roads.length === 0 ? label : undefined,
    );
    if ("found" in road) return road;
    roads.push(road);
    at = road.end;
  }
  if (at < values.length) {
    return faultAt(numbers, at, "another number", "nothing after the 0");
  }
  return multi && layoutFault(numbers, roads) || { roads, isEnded };
}

function caseAt(
  numbers: Numbers,
  at: number,
  multi: boolean,
  label?: Label,
): Range | Fault {
  const { values, gaps } = numbers;
  const n = label?.n ?? values[at];
  if (!label && gaps[at] & GAP.listStart) {
    return faultAt(numbers, at, "a list with N missing", "N before the list");
  }
  if (n < 1 || n > MAX_TOWNS) {
    const expected =
      `the number of towns N, a whole number from 1 to ${MAX_TOWNS}`;
    if (label) return { offset: label.offset, found: `N = ${n}`, expected };
    return badNumber(numbers, at, expected);
  }

  const start = label ? at : at + 1;
  const end = start + n;
  for (let index = start; index < Math.min(end, values.length); index++) {
    const fault = valueFault(numbers, index, index === start);
    if (fault) return fault;
  }
  if (end > values.length) return wrongCount(numbers, { start, end }, label);
  if (end < values.length && !multi) {
    if (values[end] === BAD) {
      return badNumber(numbers, end, `the end after ${plural(n, "value")}`);
    }
    return commaFault(numbers, { start, end: values.length }) ??
      wrongCount(numbers, { start, end }, label);
  }
  if (gaps[start] & GAP.listStart && !(gaps[end] & GAP.bracket)) {
    const fault = faultAt(
      numbers,
      end - 1,
      "a list that goes on",
      `its end after ${plural(n, "value")}`,
    );
    return { ...fault, missingValues: end === values.length ? 0 : undefined };
  }
  return commaFault(numbers, { start, end }) ?? { start, end };
}

function valueFault(
  numbers: Numbers,
  index: number,
  isFirst: boolean,
): Fault | undefined {
  const value = numbers.values[index];
  const gap = numbers.gaps[index];
  if (gap & GAP.emptyCell) {
    return faultAt(
      numbers,
      index,
      "an empty cell before this value",
      "none between values",
    );
  }
  if (gap & GAP.bracket && !isFirst) {
    return faultAt(
      numbers,
      index,
      "a bracket before this value",
      "one list of N values",
    );
  }
  if (value !== 0 && value !== BAD) return undefined;
  return badNumber(
    numbers,
    index,
    `a town's patients, a whole number from 1 to ${MAX_PATIENTS}`,
  );
}

function wrongCount(
  numbers: Numbers,
  { start, end }: Range,
  label?: Label,
): Fault {
  const { length } = numbers.values;
  const count = length - start;
  const found = count > MAX_TOWNS
    ? `over ${MAX_TOWNS} values`
    : plural(count, "value");
  const n = end - start;
  const expected = label ? `${n}, since a title gives N = ${n}` : `${n}`;
  return {
    ...faultAt(
      numbers,
      Math.min(end, length - 1),
      `${found} after N`,
      expected,
    ),
    missingValues: end > length ? end - length : undefined,
    extraValues: end < length ? length - end : undefined,
  };
}

/**
 * Values that bare commas join are a group. One group is a row of cells. But several,
 * as in `1,200 5` or `2,5;3`, are refused if each could be one number.
 */
function commaFault(
  numbers: Numbers,
  { start, end }: Range,
): Fault | undefined {
  const { values, gaps } = numbers;
  const isJoined = (at: number): boolean =>
    at > start && at < end && gaps[at] === GAP.bareComma;
  let firstJoined: number | undefined;
  let groups = 0;
  for (let at = start; at < end; at++) {
    if (!isJoined(at)) {
      groups++;
      continue;
    }
    firstJoined ??= at;
    const isPair = !isJoined(at - 1) && !isJoined(at + 1);
    if (!isPair && !mayBeThousands(at)) return undefined;
  }
  if (firstJoined === undefined || groups === 1) return undefined;
  const what = mayBeThousands(firstJoined)
    ? "a thousands separator"
    : "a decimal comma";
  return faultAt(
    numbers,
    firstJoined - 1,
    `a comma that may be ${what}`,
    "whole numbers in plain digits, with spaces between them",
  );

  function mayBeThousands(at: number): boolean {
    return values[at - 1] < 1000 && values[at] >= 100 && values[at] < 1000;
  }
}

/** If one case lacks a value, it takes the next N. What follows is then laid out wrongly. */
function layoutFault(
  numbers: Numbers,
  roads: readonly Range[],
): Fault | undefined {
  const isNAlone = ({ start }: Range): boolean =>
    start === 0 || startsLine(numbers, start - 1) && startsLine(numbers, start);
  const hasNAlone = roads.some(isNAlone);
  for (const road of roads) {
    const { start, end } = road;
    const endsLine = startsLine(numbers, end) || numbers.values[end] === 0;
    const hasOwnLines = (start === 0 || startsLine(numbers, start - 1)) &&
      endsLine;
    const fits = hasNAlone
      ? isNAlone(road) && endsLine
      : hasOwnLines || areOnOneLine(numbers, start - 1, end);
    if (fits) continue;
    return faultAt(
      numbers,
      isNAlone(road) ? end : start - 1,
      "a case whose N shares its line, so a value may be missing",
      "each N alone on a line",
    );
  }
}
