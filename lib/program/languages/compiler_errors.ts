/** Finds the errors in a compiler's messages. */

/** The start of an error, in any of the compilers but Go's, which prints nothing else. */
const ERROR = /^.*\b(error|Error|Fatal)(\[\w+\])?: /m;

/** A linker prints one of these above its error, which says only that it failed. */
const LINKER_CAUSE =
  /(undefined (reference|symbol)|cannot find|relocation truncated).*/;

/** GCC's and Clang's hints differ between standards, where the error does not. */
const HINT = /; did you mean .*/;

/** The text from the first error up to the next. */
export function firstError(messages: string): string {
  const start = Math.max(0, messages.search(ERROR));
  const [first, ...rest] = messages.slice(start).split("\n");
  const next = rest.findIndex((line) => ERROR.test(line));
  // A linker's error has no line number, and its cause is printed above it.
  const hasLineNumber = /[:(]\d+/.test(first) || /-->/.test(rest[0]);
  if (!hasLineNumber && start > 0) return messages;
  return [first, ...next < 0 ? rest : rest.slice(0, next)].join("\n");
}

/** One line that says why a build failed, with no place. Returns "" if there is none. */
export function reasonIn(messages: string): string {
  const cause = LINKER_CAUSE.exec(messages)?.[0] ??
    firstError(messages.trim()).split("\n")[0].replace(ERROR, "");
  return cause.trim();
}

/** An error in a system header, whose name is a path, counts as line 0. */
export function lineOfFirstError(messages: string): number {
  const place = /^[^/\\\n]*?[:(](\d+)[:,]/m.exec(firstError(messages));
  return Number(place?.[1] ?? 0);
}

/** Whether the first error of one compile, with its place, is among those of another. */
export function repeatsFirstError(first: string, other: string): boolean {
  const error = first.split("\n").find((line) => ERROR.test(line));
  return error !== undefined && other.includes(error.replace(HINT, ""));
}
