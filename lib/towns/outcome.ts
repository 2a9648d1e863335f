import { InputError, type Place } from "../text/input_error.ts";

export type UseRoad = (patients: Uint32Array) => void;

/** What is known of an input once all its roads are read, by plain.ts or by tolerant/. */
export interface Outcome {
  /** Whether no more cases may follow: there is only one, or a 0 has ended them. */
  readonly isEnded: boolean;
  /** What was skipped, for the author to see. */
  readonly note?: string;
}

/** The text ended too soon. At a terminal, the rest may yet be typed. */
export class EndedEarly extends InputError {
  /** It is 0 if the number is not known. */
  readonly missingValues: number;

  constructor(
    place: Place,
    found: string,
    expected: string,
    missingValues: number,
  ) {
    super(place, found, expected);
    this.missingValues = missingValues;
  }
}
