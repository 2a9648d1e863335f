import type { InputError } from "../text/input_error.ts";

export type UseRoad = (patients: Uint32Array) => void;

/** What came of an input, in either half of the reader. */
export interface Outcome {
  /** Hands over each road. Several are read afresh, as they may be too many to keep. */
  readonly eachRoad: (use: UseRoad) => void;
  /** With this, there are no roads. */
  readonly refusal?: InputError;
  /** What was skipped or guessed, for the author to see. */
  readonly note?: string;
  /** If a typist could go on, how many values the last case lacks. May be 0. */
  readonly missingValues?: number;
  /** What a typist is told, if more text could make another reading the right one. */
  readonly otherReading?: string;
}
