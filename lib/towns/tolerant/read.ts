/**
 * The tolerant reader, for any input that plain.ts does not take. It has one rule: each
 * block of lines is read once, and where two readings fit, it is refused.
 *
 *     blocks.ts   splits the text into blocks: some titles, and the data below them
 *     titles.ts   whether titles give N, or lead to an output
 *     numbers.ts  from data to numbers
 *     cases.ts    from numbers to cases
 *     input.ts    whether N is the first number, or in a title
 *     faults.ts   what is wrong, and hints.ts its likely cause
 *     note.ts     what was skipped
 *
 * This file says what each block is: an input, or the answers to the inputs above it.
 */
import { MAX_CASES, MAX_TOWNS } from "../../limits.ts";
import { InputError, LINE_END, placeIn } from "../../text/input_error.ts";
import { EndedEarly, type Outcome, type UseRoad } from "../outcome.ts";
import { type Block, blocksOf, linesOf, type Span } from "./blocks.ts";
import { casesOf } from "./cases.ts";
import { type Fault, faultIn, tooManyCases } from "./faults.ts";
import { hintFor } from "./hints.ts";
import { inputOf } from "./input.ts";
import { Note } from "./note.ts";
import { numbersOf } from "./numbers.ts";
import { belowAnswers, summaryOf, type Titles } from "./titles.ts";

export { decode } from "../../text/decode.ts";

type OnTitle = (text: string, line: number) => void;

/** `onTitle` gets this much of a title. */
const MAX_TITLE = 200;

/** A line of numbers and separators, and nothing else. */
const ONLY_NUMBERS = /^[\d\s,;.+"'[\](){}]+$/;

/**
 * Reads a text from `decode`. Calls `use` with the one case, or with `multi` with each,
 * and `onTitle` with each title above the first N. Throws InputError, even after some calls.
 */
export function readTolerantly(
  text: string,
  multi: boolean,
  use: UseRoad,
  onTitle?: OnTitle,
): Outcome {
  const note = new Note();
  let cases = 0;
  let unanswered = 0;
  let isEnded = false;
  let isBelowOutput = false;

  for (const block of blocksOf(text)) {
    const titles = summaryOf(block.titles);
    isBelowOutput ||= cases > 0 && titles.hasOutput;
    checkTitles(block, titles);
    const data = cases > 0 && titles.leadsToAnswers
      ? withoutAnswers(block)
      : block.data;
    if (titles.hasOutput) unanswered = 0;
    if (isEnded) skipText({ ...block, data });
    else if (/\S/.test(data.text)) readInput({ ...block, data }, titles);
    else note.addSkipped(block.titles, "text");
  }
  return { isEnded, note: note.wordedFor(text) };

  /** A title is skipped only if it cannot be hiding a case. */
  function checkTitles({ titles: span, data }: Block, titles: Titles): void {
    const { withValues, withDigit, labelWithNoValues } = titles;
    if (withValues) {
      refuse(
        faultIn(
          withValues,
          "N to start a line, and its values below",
          "values in a title",
        ),
      );
    }
    if (multi && cases > 0 && labelWithNoValues) {
      refuse(faultIn(labelWithNoValues, "values below it"));
    }
    if (data.text !== "") return;
    if (cases === 0 && !isEnded) refuse(noInput(span, titles));
    if (withDigit && (multi || !isBelowOutput)) {
      const fault = faultIn(withDigit, "the end of the input");
      refuse(isEnded ? fault : { ...fault, missingValues: 0 });
    }
  }

  /** An output has one answer for each case above it. With none, or one, no case may fit below. */
  function withoutAnswers({ data }: Block): Span {
    for (const answers of [0, 1]) {
      if (isEnded || answers >= unanswered) break;
      const rest = belowAnswers(data, answers);
      const cases = casesOf(numbersOf(rest, "", Infinity), { multi });
      if ("found" in cases || cases.roads.length === 0) continue;
      const [line] = linesOf(rest);
      refuse(
        faultIn(
          line,
          "a title above each case",
          "it may be an answer, or the next N",
        ),
      );
    }
    return belowAnswers(data, unanswered);
  }

  /** Below a single case's output, a line such as `1 -> 2` is part of an explanation. */
  function skipText({ titles, data }: Block): void {
    for (const line of linesOf(data)) {
      const isProse = isBelowOutput && !multi && !ONLY_NUMBERS.test(line.text);
      if (isProse || !/\w/.test(line.text)) continue;
      const [title = line] = isBelowOutput ? [] : linesOf(titles);
      const expected = multi
        ? "nothing after the 0"
        : "the end of the input; for several cases, use --multi";
      refuse(faultIn(title, expected));
    }
    note.addSkipped(titles, "text");
  }

  function readInput({ titles: span, data }: Block, titles: Titles): void {
    const numbers = numbersOf(
      data,
      span.text,
      multi ? Infinity : MAX_TOWNS + 2,
    );
    const input = inputOf(numbers, span, titles.label, multi);
    if ("found" in input) {
      const hint = hintFor(input, numbers, multi, titles);
      refuse(atEnd({ ...input, expected: input.expected + hint }, data));
    }

    const [first] = input.roads;
    const label = first?.start === 0 ? titles.label : undefined;
    note.addSkipped(span, "a title", label);
    if (first && !label && titles.withDigit) {
      note.addN(first.end - first.start, data.offset);
    }
    if (onTitle && cases === 0) reportTitles(span, label, onTitle);

    cases += input.roads.length;
    if (cases > MAX_CASES) refuse(tooManyCases(data.offset));
    unanswered += input.roads.length;
    isEnded = input.isEnded || !multi;
    for (const { start, end } of input.roads) {
      use(numbers.values.slice(start, end));
    }
  }

  /** Values that are missing above a title can no longer be typed. That title may hold them. */
  function atEnd(fault: Fault, data: Span): Fault {
    const offset = data.offset + data.text.length;
    const [title] = linesOf({ text: text.slice(offset), offset });
    if (!title || fault.missingValues === undefined) return fault;
    const found = `${fault.found}, and then ${faultIn(title, "").found}`;
    return { ...fault, found, missingValues: undefined };
  }

  function refuse({ offset, found, expected, missingValues }: Fault): never {
    const place = placeIn(text, offset);
    throw missingValues === undefined
      ? new InputError(place, found, expected)
      : new EndedEarly(place, found, expected, missingValues);
  }
}

function noInput(span: Span, { label, withDigit }: Titles): Fault {
  const [first] = linesOf(span);
  const expected = "the number of towns N, at the start of a line";
  if (!first) {
    return { offset: 0, found: "an empty input", expected, missingValues: 0 };
  }
  if (label && label.offset === withDigit?.offset) {
    return { ...faultIn(label, "values below it"), missingValues: label.n };
  }
  return { ...faultIn(withDigit ?? first, expected), missingValues: 0 };
}

/** The titles must be at the start of the text. */
function reportTitles(
  titles: Span,
  label: Span | undefined,
  onTitle: OnTitle,
): void {
  let line = 1;
  let end = 0;
  for (const { text, offset } of linesOf(titles)) {
    line += titles.text.slice(end, offset).match(LINE_END)?.length ?? 0;
    end = offset;
    if (offset !== label?.offset) onTitle(text.slice(0, MAX_TITLE), line);
  }
}
