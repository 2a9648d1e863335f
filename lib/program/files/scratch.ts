/** Errors of work in the scratch folder. */
import { CannotRun, isSystemError } from "../errors.ts";
import { SYSTEM } from "../system.ts";

/** Does some work on scratch files. If the system refuses, the error says how to move them. */
export function inScratch<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throwFromScratch(error);
  }
}

/** The same, for `promise.catch`. */
export function throwFromScratch(error: unknown): never {
  throw isSystemError(error) ? scratchError(error.message) : error;
}

export function scratchError(cause: string, details?: string): CannotRun {
  return new CannotRun(
    `cannot use the scratch folder: ${cause}; set ${SYSTEM.temporaryVariable} ` +
      "to a folder in which you may write files and run programs",
    details,
  );
}
