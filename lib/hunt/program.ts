/** A contestant's program, as the hunt sees it. lib/cli makes one of a process. */

/** How a run ended. */
export type Ending =
  | { readonly kind: "success" }
  | { readonly kind: "crash"; readonly cause: string }
  | { readonly kind: "timeout"; readonly limit: number }
  | { readonly kind: "endless output" };

export interface Run {
  readonly ending: Ending;
  /** What it gave as its answer. */
  readonly output: string;
  /** Its standard error. The middle of a very long one is left out. */
  readonly errors: string;
  readonly seconds: number;
}

/** Runs on an input for at most so long. An interrupted run gives nothing. */
export type Program = (
  input: string,
  seconds: number,
) => Promise<Run | undefined>;

/** No answer is this long, whatever the whitespace around it. */
export const MAX_OUTPUT_BYTES: number = 2 ** 20;
