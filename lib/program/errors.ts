/** The errors that are expected while a program is built or run. Any other is our bug. */

/** The program cannot be built or started, so there is nothing to judge. */
export class CannotRun extends Error {
  /** The output of the compiler or the interpreter. */
  readonly details: string;
  readonly advice?: string;

  constructor(message: string, details: string = "", advice?: string) {
    super(message);
    this.details = details;
    this.advice = advice;
  }
}

/** An interpreter cannot find a module, which may be among the user's other files. */
export class MissingModule extends CannotRun {}

/** The user pressed Ctrl-C, or sent another signal that ends the hunt. */
export class Interrupted extends Error {}

/** A handler for `promise.catch` that turns one class of error into undefined. */
export function ignoring(
  expected: new (...args: never[]) => Error,
): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof expected)) throw error;
  };
}

/** Whether an error is the refusal of the operating system, or of Deno's permissions. */
export function isSystemError(error: unknown): error is Error {
  return error instanceof Error &&
    ("code" in error && error.code !== undefined || error.name in Deno.errors);
}

/** Calls a function of the file system. Returns undefined if the system refuses. */
export function ifPossible<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (!isSystemError(error)) throw error;
  }
}
