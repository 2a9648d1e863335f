/**
 * The grammar, under one guess:
 *
 *     one case        heading values [output] [text]
 *     several cases   { heading values [output] } [ heading-with-0 [output] ] [text]
 *
 * A heading is any titles and then N.
 */
import { MAX_CASES } from "../../../limits.ts";
import { minimumDeaths } from "../../../solver/minimum_deaths.ts";
import { InputError } from "../../../text/input_error.ts";
import type { UseRoad } from "../../outcome.ts";
import { startsWithInputTitle } from "../words/title_patterns.ts";
import type { Words } from "../words/words.ts";
import {
  caseInTitle,
  dataAsTitle,
  EndedEarly,
  Explained,
  lostValue,
  unexpected,
} from "./faults.ts";
import { expectReadable, skipExplanation, skipPlainText } from "./footer.ts";
import type { Guess } from "./guess.ts";
import { type Heading, readHeading } from "./heading.ts";
import { skippedData } from "./number_titles.ts";
import { Reading } from "./reading.ts";
import { skipSampleOutput } from "./sample_output.ts";
import { expectNoMoreValues, readValues } from "./values.ts";
import { COUNT, wholeNumber } from "./whole_number.ts";

/** Reads to the end of the text, or to its first fault. `use` gets each road. */
export function parse(
  words: Words,
  multi: boolean,
  guess: Guess,
  use?: UseRoad,
): Reading {
  const found = new Reading(multi, guess);
  /** The cases since the last output, and their answers if the guess needs those. */
  let unanswered = 0;
  const rightAnswers = new Set<string>();

  function onlyCase(): void {
    found.onlyRoad = readCase(firstHeading());
    skipFooter();
    expectNoMoreValues(words, found.onlyRoad.length);
  }

  function severalCases(): void {
    let heading: Heading | undefined = firstHeading();
    for (; heading && !isZero(heading); heading = laterHeading()) {
      const road = readCase(heading);
      use?.(road);
      skipOutputOf(road);
    }
    if (heading) skippedData(heading); // throws if a line of numbers was skipped above the final 0
    skipFooter();
    if (words.peek()) throw unexpected(words, "nothing after the 0");
  }

  function firstHeading(): Heading {
    const heading = nextHeading();
    if (!heading) {
      throw new EndedEarly(words.place, "an empty input", COUNT.name);
    }
    return heading;
  }

  /** Returns undefined if only text is left. */
  function laterHeading(): Heading | undefined {
    const text = skipPlainText(words, unanswered === 0);
    if (text && words.peek()) words.rewind(text.first);
    else found.note.addText(text);
    return nextHeading();
  }

  function nextHeading(): Heading | undefined {
    const heading = readHeading(words, guess);
    if (!heading?.numberBelow) found.missingValues = 0;
    if (heading) found.addHeading(heading);
    if (heading?.titles.areData) {
      throw dataAsTitle(heading.titles.ofNumbers[0]);
    }
    if (heading) expectNoCaseInTitles(heading);
    return heading;
  }

  function readCase(heading: Heading): Uint32Array {
    const { n, nStandsAlone, labelAsN, titles } = heading;
    if (found.cases === MAX_CASES) {
      throw new Explained(n, `case ${MAX_CASES + 1}`, `at most ${MAX_CASES}`);
    }
    found.valuesBesideN = !nStandsAlone; // all that we know, if N is refused
    const towns = wholeNumber(n, COUNT, found.valuesBesideN);
    found.valuesBesideN = words.peek()?.line === n.line;
    const { road, layouts, opener } = readValues(words, heading, towns);
    // A title such as `#REF!` may stand where N or a value was. It surely does not if
    // N is alone on its line, above one line of two values or more.
    const isStandard = !labelAsN && towns > 1 && layouts.includes("two lines");
    if (titles.lostCell && !isStandard) throw lostValue(titles.lostCell);
    found.addCase(heading, layouts);
    const data = skippedData(heading, {
      number: found.cases,
      towns,
      isStandard,
      opener,
    });
    found.skippedData ??= data;
    return road;
  }

  /** Skips the output of one case. Another case may follow it. */
  function skipOutputOf(road: Uint32Array): void {
    unanswered++;
    if (guess.underOutput === "an answer if it is right") {
      rightAnswers.add(`${minimumDeaths(road)}`);
    }
    const output = skipSampleOutput(words, unanswered, isAnswer);
    if (!output) return;
    found.addOutput(output);
    unanswered = 0;
    rightAnswers.clear();
  }

  function isAnswer(digits: string, isBelowFence: boolean): boolean {
    if (isBelowFence && guess.belowFence === "N") return false;
    return guess.underOutput === "an answer" || rightAnswers.has(digits);
  }

  /** Skips the last output, and any text below it. Throws if a number follows that output. */
  function skipFooter(): void {
    const output = skipSampleOutput(words, found.cases);
    found.hasOutput ||= output !== undefined;
    const isBelowOutput = output !== undefined ||
      found.hasOutput && unanswered === 0;
    // With several cases, text that has a digit may be another case, so it is not skipped.
    const text = isBelowOutput && !multi
      ? skipExplanation(words)
      : skipPlainText(words, isBelowOutput);
    found.note.addText(output?.textAbove);
    found.note.addText(text);
    if (!words.peek()) return;
    if (text) expectReadable(text);
    if (output) throw unexpected(words, "the end of the sample's output");
  }

  try {
    if (multi) severalCases();
    else onlyCase();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    found.fault = error;
    if (error instanceof EndedEarly) found.missingValues = error.missingValues;
  }
  return found;
}

/** Above a case, a line such as `Test 1 2` is only a title, unless it calls itself an input. */
function expectNoCaseInTitles(heading: Heading): void {
  const { withCase } = heading.titles;
  if (!withCase) return;
  const isAboveCase = heading.numberBelow && !isZero(heading) ||
    heading.labelAsN;
  if (!isAboveCase || startsWithInputTitle(withCase.written)) {
    throw caseInTitle(withCase);
  }
}

function isZero({ n }: Heading): boolean {
  return n.size === 1 && n.value === 0;
}
