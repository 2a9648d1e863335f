/** Finds the errors in a compiler's messages. */
import type { Language } from "./language.ts";

/** A linker prints one of these above its error, which says only that it failed. */
const LINKER_CAUSE =
  /(undefined (reference|symbol)|cannot find|relocation truncated).*/;

/** The text from the first error up to the next. */
export function firstError(
  messages: string,
  { compileError }: Language,
): string {
  if (!compileError) return messages;
  const start = Math.max(0, messages.search(compileError));
  const [first, ...rest] = messages.slice(start).split("\n");
  const next = rest.findIndex((line) => compileError.test(line));
  // A linker's error has no line number, and its cause is printed above it.
  const hasLineNumber = /[:(]\d+/.test(`${first} ${rest[0]}`);
  if (!hasLineNumber && start > 0) return messages;
  return [first, ...next < 0 ? rest : rest.slice(0, next)].join("\n");
}

/** One line that says why a build failed, with no place. Returns "" if there is none. */
export function reasonIn(messages: string, language: Language): string {
  const [line] = firstError(messages.trim(), language).split("\n");
  const cause = LINKER_CAUSE.exec(messages)?.[0] ??
    line.replace(language.compileError ?? "", "");
  return cause.trim();
}

/** An error in a system header, whose name is a path, counts as line 0. */
export function lineOfFirstError(messages: string, language: Language): number {
  const place = /^[^/\\\n]*?[:(](\d+)[:,]/m.exec(
    firstError(messages, language),
  );
  return Number(place?.[1] ?? 0);
}
