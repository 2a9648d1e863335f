/** One run of a contestant's program, as its caller sees it. */

/** How a run ended. */
export type Ending =
  | { readonly kind: "success" }
  | { readonly kind: "crash"; readonly cause: string }
  | { readonly kind: "timeout"; readonly limit: number }
  | { readonly kind: "too much memory" }
  | { readonly kind: "endless output" };

export interface Run {
  readonly ending: Ending;
  /** What it gave as its answer. */
  readonly output: string;
  /** Its standard error. The middle of a very long one is left out. */
  readonly stderr: string;
  readonly seconds: number;
  /** The most resident memory that was seen, if any was. Never too high. */
  readonly megabytes?: number;
  /** Only a rehearsal looks at this. */
  readonly files?: FileUse;
}

/** What a program has done with the files around it. */
export interface FileUse {
  /** Whether it was seen to read its named input. Some file systems never tell. */
  readonly readInput: boolean;
  readonly written: readonly string[];
}

/** The files that a program opens by name, in place of its standard streams. */
export interface FileNames {
  readonly input?: string;
  readonly output?: string;
}

/** Runs on an input for at most so long. An interrupted run gives nothing. */
export type Runner = (
  input: string,
  seconds: number,
) => Promise<Run | undefined>;

/** No answer is this long, whatever the whitespace around it. */
export const MAX_OUTPUT_BYTES: number = 2 ** 20;

/** The program cannot be built or started, so there is nothing to judge. */
export class CannotRun extends Error {
  /** What a compiler or an interpreter said. */
  readonly details: string;
  readonly advice?: string;

  constructor(message: string, details: string = "", advice?: string) {
    super(message);
    this.details = details;
    this.advice = advice;
  }
}
