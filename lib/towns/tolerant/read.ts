/**
 * The tolerant half of the reader, for all that plain.ts gives up on.
 *
 *     normalise.ts   bytes to one spelling of each character
 *     words.ts       those to words
 *     parse.ts       words to roads, under one guess of guess.ts
 *     choose.ts      the readings under several guesses to one
 *     diagnose.ts    a reading that failed to its likeliest cause
 */
import type { InputError } from "../../text/input_error.ts";
import { plural } from "../../text/wording.ts";
import type { Outcome, UseRoad } from "../outcome.ts";
import { choose } from "./choose.ts";
import { diagnose, unevenCases } from "./diagnose.ts";
import { dataAsTitle } from "./faults.ts";
import type { Findings } from "./findings.ts";
import { readHeading } from "./heading.ts";
import { parse } from "./parse.ts";
import type { Source } from "./source.ts";
import { Words } from "./words.ts";

export { toSource } from "./source.ts";

export type OnTitle = (text: string, line: number) => void;

/** Reads one case, or with `multi` several. `onTitle` hears the first case's titles. */
export function readTolerantly(
  source: Source,
  multi: boolean,
  onTitle?: OnTitle,
): Outcome {
  const { text } = source;
  const readings: Findings[] = [];
  const { reading, tie } = choose((guess) => {
    readings.push(parse(new Words(text), multi, guess));
    return readings.at(-1)!;
  });
  const other = stillOpen(reading, readings);

  const refusal = tie ?? refusalOf(source, reading);
  if (refusal) {
    const missingValues = reading.missingValues ?? other?.missingValues;
    // If the readings lack different counts, a bare count would mislead a typist.
    const differs = other?.missingValues &&
      other.missingValues !== missingValues;
    const otherReading = differs ? describe(other) : undefined;
    return { eachRoad: () => {}, refusal, missingValues, otherReading };
  }
  if (onTitle) reportTitles(text, reading, onTitle);
  return {
    eachRoad(use: UseRoad): void {
      if (reading.onlyRoad) use(reading.onlyRoad);
      else parse(new Words(text), multi, reading.guess, use);
    },
    note: reading.note.text,
    missingValues: reading.missingValues,
    otherReading: other && describe(other),
  };
}

function refusalOf(source: Source, reading: Findings): InputError | undefined {
  if (reading.fault) return diagnose(source, reading);
  if (reading.skippedData) return dataAsTitle(reading.skippedData);
  return reading.multi ? unevenCases(source, reading) : undefined;
}

/** Another reading that more text could complete, or could add a case to. */
function stillOpen(
  chosen: Findings,
  readings: readonly Findings[],
): Findings | undefined {
  const mayGoOn = chosen.multi && chosen.missingValues !== undefined;
  return readings.find((other) => {
    if (other === chosen || other.missingValues === undefined) return false;
    const skipsQuotes = other.guess.quotedNumber === "a title"; // it skips any bad line
    return !skipsQuotes && (mayGoOn || other.missingValues > 0);
  });
}

function describe({ missingValues, lastHeading }: Findings): string {
  if (!missingValues) return "these cases can be read in two ways so far";
  const { value, line } = lastHeading!.n;
  const due = `${plural(missingValues, "value")} still due`;
  return `${due} if N = ${value}, from line ${line}`;
}

/** A text may hold too many titles to keep, so they are found again. */
function reportTitles(
  text: Uint8Array,
  { guess, firstHeading }: Findings,
  onTitle: OnTitle,
): void {
  readHeading(new Words(text), guess, ({ written, line }) => {
    if (line !== firstHeading!.labelAsN?.line) onTitle(written, line);
  });
}
