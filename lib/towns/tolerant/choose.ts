/**
 * Parses a text under each guess that it allows, and chooses among the readings.
 * A guess is tried only if a parse has met a line that it would change.
 *
 * A label, such as `Towns: 2`, is tried both as a title and as N. The reading that fits
 * is taken. If both fit, the one in a usual layout is taken, and if that does not
 * decide, the input is refused. The usual layouts are one line, two lines and a column.
 */
import type { InputError } from "../../text/input_error.ts";
import { ambiguousLabel } from "./grammar/faults.ts";
import { FIRST_GUESS, type Guess } from "./grammar/guess.ts";
import type { Reading } from "./grammar/reading.ts";

export type ParseUnder = (guess: Guess) => Reading;

/** The reading that fits. If none does, the one whose error is most likely to help. */
export interface Choice {
  readonly reading: Reading;
  /** Set if another fits just as well. */
  readonly tie?: InputError;
}

export function choose(parseUnder: ParseUnder): Choice {
  const asTitle = parseWithOutputs(FIRST_GUESS, parseUnder);
  const asN = asTitle.labelled
    ? parseWithOutputs({ ...FIRST_GUESS, label: "N" }, parseUnder)
    : asTitle;
  if (asN !== asTitle && !asTitle.fault && !asN.fault) {
    return betterLaidOut(asTitle, asN);
  }
  if (!asTitle.fault) return { reading: asTitle };
  if (!asN.fault) {
    const isOdd = asN.multi && !asN.hasSameLayoutAndLabels;
    return { reading: isOdd ? withLabelNoted(asN) : asN };
  }

  for (const guess of fallbackGuesses(asTitle)) {
    const reading = parseWithOutputs(guess, parseUnder);
    if (reading.isReadWhole) return { reading };
  }
  // The number below a label is the likelier N only if it stands alone.
  const standsAlone = asTitle.labelled?.numberBelow && !asTitle.valuesBesideN;
  return { reading: standsAlone ? asTitle : asN };
}

function* fallbackGuesses(failed: Reading): Generator<Guess, void> {
  if (failed.quotedN) yield { ...FIRST_GUESS, quotedNumber: "a title" };
  if (failed.labelled && failed.multi) {
    yield { ...FIRST_GUESS, label: "N if it has a word" };
  }
  if (failed.multi && (failed.numberUnderOutput || failed.labelled)) {
    const guess: Guess = { ...FIRST_GUESS, belowFence: "as under the title" };
    yield guess;
    if (failed.labelled) yield { ...guess, label: "N" };
  }
}

/**
 * With several cases, a lone number under "Output" may be the next N or the answer.
 * This takes the reading in which all cases are whole and have the same layout. If that
 * does not decide, the number is an answer only if it is the right one.
 */
function parseWithOutputs(guess: Guess, parseUnder: ParseUnder): Reading {
  const asN = parseUnder(guess);
  if (!asN.numberUnderOutput) return asN;
  const asAnswer = parseUnder({ ...guess, underOutput: "an answer" });
  if (asN.hasSameLayoutAndOutputs && !asAnswer.hasSameLayoutAndOutputs) {
    return asN;
  }
  if (asAnswer.hasSameLayoutAndOutputs && !asN.isReadWhole) return asAnswer;
  const checked = parseUnder({
    ...guess,
    underOutput: "an answer if it is right",
  });
  return checked.hasSameLayoutAndOutputs || !asN.isReadWhole ? checked : asN;
}

/** Both readings of a label fit. It is a tie unless exactly one has a usual layout. */
function betterLaidOut(asTitle: Reading, asN: Reading): Choice {
  if (asN.hasSameLayoutAndLabels && !asTitle.hasSameLayoutAndLabels) {
    return { reading: withLabelNoted(asN) };
  }
  // Under `N=4`, two lines `1 3` may be four values, or two cases.
  const mayBeWrapped = asTitle.valuesBesideN && asN.cases < asTitle.cases;
  const isClear = asTitle.hasSameLayoutAndLabels &&
    !asN.hasSameLayoutAndLabels && !mayBeWrapped;
  const tie = isClear ? undefined : ambiguousLabel(asTitle.labelled!);
  return { reading: asTitle, tie };
}

function withLabelNoted(asN: Reading): Reading {
  asN.note.addN(asN.labelled!.n);
  return asN;
}
