/** A place in a text. Both numbers count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** A fault in an input. Its message says where, what was found and expected. */
export class InputError extends Error {
  /** Always "InputError". */
  override readonly name: string = "InputError";
  /** The line of the fault, counted from 1. */
  readonly line: number;
  /** The column of the fault, counted in characters from 1. */
  readonly column: number;

  /** Describes the fault at `place`. */
  constructor(
    place: { readonly line: number; readonly column: number },
    found: string,
    expected: string,
  ) {
    const { line, column } = place;
    super(
      `line ${line}, column ${column}: found ${found}, expected ${expected}`,
    );
    this.line = line;
    this.column = column;
  }
}

/** Spells out the characters that are invisible, or would steer a terminal. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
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
