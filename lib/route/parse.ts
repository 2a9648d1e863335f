/** Reads a route in the statement's notation, as people write it. */
import { InputError, placeIn } from "../text/input_error.ts";
import { quote } from "../text/wording.ts";
import type { Day } from "./day.ts";

/** Each pattern also takes the spaces and `$` signs that follow it. */
const token = (pattern: string): RegExp =>
  new RegExp(`(?:${pattern})[ \\t$]*`, "iy");

const CURE = token("c");
const OPENER = token("\\(");
const CLOSER = token("\\)");
const TOWN = token("\\d{1,15}(?!\\d)");
const ARROW = token("- *>|→|\\\\to");
const SEPARATORS = token("[;\\n\\r\\u2028\\u2029][;\\s$]*");
const FULL_STOP = token("[.。][\\s$]*");

/** Yields the days in a text from `decode`. Throws InputError. */
export function* parseRoute(text: string): Generator<Day, void> {
  let offset = text.search(/[^;\s$]|$/);

  while (!atEnd()) {
    if (take(CURE)) {
      expect(OPENER, '"("');
      const town = expectTown("a town's number");
      expect(CLOSER, '")"');
      yield { action: "cure", town };
    } else {
      const from = expectTown("a day, such as 1 -> 2 or C(2)");
      expect(ARROW, "an arrow: ->, → or \\to");
      yield { action: "move", from, to: expectTown("a town's number") };
    }
    if (!take(SEPARATORS) && !atEnd()) throw unexpected('";" or a line break');
  }

  /** Steps over a token if it comes next, and returns whether it did. */
  function take(token: RegExp): boolean {
    token.lastIndex = offset;
    if (!token.test(text)) return false;
    offset = token.lastIndex;
    return true;
  }

  function expect(token: RegExp, name: string): void {
    if (!take(token)) throw unexpected(name);
  }

  function expectTown(name: string): number {
    const start = offset;
    if (take(TOWN)) return parseInt(text.slice(start, offset));
    throw unexpected(/\d/.test(text[offset]) ? "a shorter number" : name);
  }

  /** Nothing may follow a full stop. */
  function atEnd(): boolean {
    if (take(FULL_STOP) && offset < text.length) {
      throw unexpected("the end of the route");
    }
    return offset === text.length;
  }

  function unexpected(expected: string): InputError {
    const [rest] = /.*/.exec(text.slice(offset))!;
    const end = `the end of the ${offset === text.length ? "route" : "line"}`;
    return new InputError(
      placeIn(text, offset),
      rest ? quote(rest) : end,
      expected,
    );
  }
}
