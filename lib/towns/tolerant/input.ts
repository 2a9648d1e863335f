/** Decides where a block's N is: among its numbers, or in a title. */
import type { Span } from "./blocks.ts";
import { type Cases, casesOf } from "./cases.ts";
import { type Fault, faultAt, faultIn } from "./faults.ts";
import { areOnOneLine, type Numbers, startsLine } from "./numbers.ts";
import { type Label, titleWith } from "./titles.ts";

/** `1,050` is one number, even in a row of cells. */
const THOUSANDS = /(?<![\d.])[1-9]\d{0,2},0\d\d(?!\d)/;

const TWO_READINGS = "N alone on a line, and all its values on the next";

/** Returns a fault unless the block has exactly one reading. */
export function inputOf(
  numbers: Numbers,
  titles: Span,
  label: Label | undefined,
  multi: boolean,
): Cases | Fault {
  const grouped = THOUSANDS.exec(numbers.data.text);
  if (grouped) {
    const word = {
      text: grouped[0],
      offset: numbers.data.offset + grouped.index,
    };
    return faultIn(word, "plain digits", "it holds a thousands separator");
  }
  const plain = casesOf(numbers, { multi });
  const fits = !("found" in plain);
  if (fits && isUneven(numbers, plain) && hasOtherStart(numbers)) {
    return faultAt(
      numbers,
      0,
      "cases in different layouts",
      "N first, and one layout",
    );
  }
  // The judge's layout always wins.
  const [first, second] = firstLines(numbers);
  if (first === 1 && second > 1) return plain;

  const { values } = numbers;
  const count = values.length - (multi && values.at(-1) === 0 ? 1 : 0);
  const isOneTown = count === 2 && first === 1;
  if (!label) {
    const title = fits && count > 0 && !isOneTown && titleWith(count, titles);
    return title
      ? faultIn(title, TWO_READINGS, `it may give N = ${count}`)
      : plain;
  }

  const labelled = casesOf(numbers, { multi, label });
  // If the label is right but does not fit, values are missing. Unless N is given twice.
  if ("found" in labelled) {
    return label.n === values[0] && fits ? plain : labelled;
  }
  if (!fits || label.namesN && label.n === count && !isOneTown) return labelled;
  return faultIn(
    label,
    TWO_READINGS,
    `it may give N = ${label.n}, or be a title above N = ${values[0]}`,
  );
}

/** Whether there are several cases, and they are neither two lines each nor one column. */
function isUneven(numbers: Numbers, { roads }: Cases): boolean {
  return roads.length > 1 &&
    roads.some(({ start, end }) => !areOnOneLine(numbers, start, end)) &&
    !numbers.values.every((_, index) => startsLine(numbers, index));
}

/** Whether the numbers may start with line numbers, or with the number of cases. */
function hasOtherStart(numbers: Numbers): boolean {
  const [first, second] = numbers.values;
  return first === 1 && second === 2 || countsCases(numbers);
}

/** Whether the first number is alone on its line, and is the number of the cases below it. */
export function countsCases(numbers: Numbers): boolean {
  const below = casesOf(numbers, { multi: true, from: 1 });
  return firstLines(numbers)[0] === 1 && "roads" in below &&
    below.roads.length === numbers.values[0];
}

/** How many numbers are on the first line, and on the second. */
function firstLines(numbers: Numbers): [number, number] {
  const { values } = numbers;
  const endOfLine = (start: number): number => {
    let end = start + 1;
    while (end < values.length && !startsLine(numbers, end)) end++;
    return Math.min(end, values.length);
  };
  const first = endOfLine(0);
  return [first, endOfLine(first) - first];
}
