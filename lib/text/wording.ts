/** The pieces that messages are made of. */

/**
 * Matches the characters that are invisible, or would steer a terminal. As a literal, a
 * pattern with \p is built when the file is parsed, which adds 1% to a plain solve.
 */
export function controls(): RegExp {
  return new RegExp("[\\p{C}\\p{Zl}\\p{Zp}]", "gu");
}

/** Spells those out. */
export function escapeControls(text: string): string {
  return text.replace(
    controls(),
    (control) => `\\u{${control.codePointAt(0)!.toString(16)}}`,
  );
}

/** The start of a text, in quotes, fit for a one-line message. */
export function quote(text: string): string {
  const start = text.match(/^.{0,24}/su)![0];
  return `"${escapeControls(start)}${start === text ? "" : "..."}"`;
}

/** "1 town", "2 towns". */
export function plural(count: number | bigint, noun: string): string {
  return `${count} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** "a, b or c". */
export function listWithOr(items: readonly string[]): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(items);
}
