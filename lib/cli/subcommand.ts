/** What the subcommands share: their interface, exit statuses and errors. */

export const SUCCESS = 0;
export const BAD_INPUT = 1;
export const BAD_USAGE = 2;

/** The arguments after the command's name. */
export interface Arguments {
  /** The words that are not flags: file names, or for the hunt, a program and its arguments. */
  readonly operands: readonly string[];
  /** The flags given, by name. One that takes no value has an empty one. */
  readonly flags: Readonly<Record<string, string | undefined>>;
}

interface Flag {
  /** What the help calls its value. Unset if it takes none. */
  readonly value?: string;
  readonly help: string;
}

export interface Subcommand {
  /** The help, above and below the list of flags. */
  readonly help: { readonly above: string; readonly below: string };
  readonly flags: Readonly<Record<string, Flag>>;
  /** With "a program", its flags end at the first operand. */
  readonly operands: { readonly maxFiles: number } | "a program";
  /** Does the work, and returns the exit status. */
  readonly run: (args: Arguments) => number | Promise<number>;
}

/** Ends a command with one line on standard error. */
export class Failure extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Its line also points to the command's help. */
export class UsageError extends Failure {
  constructor(message: string) {
    super(BAD_USAGE, message);
  }
}
