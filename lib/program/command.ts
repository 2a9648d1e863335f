/** A program that is ready to run. */
export interface Command {
  readonly argv: readonly string[];
  /** Those of the words that are its own files. It may open others beside them. */
  readonly files: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** Looks for what is wrong with its source, given a way to run another build of it. */
  readonly diagnose?: (stderrOf: StderrOf) => Promise<Diagnostic[]>;
}

/** Runs a command on the input in question, and gives its standard error. */
export type StderrOf = (command: Command) => Promise<string>;

/** A line of the source that a tool objects to. */
export interface Diagnostic {
  readonly from: "sanitizer" | "compiler";
  readonly file: string;
  readonly line: number;
  readonly message: string;
  /** The text of that line. */
  readonly code: string;
}
