/** A judge's validator: one exact format, and the contest's own limits. */
import { MAX_PATIENTS, SUBTASK_TOWNS } from "../limits.ts";
import { InputError, START } from "../text/input_error.ts";
import { quote } from "../text/wording.ts";

const NAMES: Readonly<Record<string, string>> = {
  "": "the end of the file",
  "\0": "a NUL byte, as in UTF-16",
  " ": "a space",
  "\t": "a tab",
  "\n": "a line feed",
  "\r": "a carriage return",
};

const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;

/** Returns N if the bytes are a valid input for the subtask, or throws the first fault. */
export function validate(
  bytes: Uint8Array,
  subtask: number = SUBTASK_TOWNS.length,
): number {
  if (BYTE_ORDER_MARK.test(String.fromCharCode(...bytes.subarray(0, 3)))) {
    throw new InputError(START, "a byte-order mark", "plain ASCII");
  }
  const place = { ...START };
  let at = 0;
  let next = characterAt(bytes, at);

  function advance(): void {
    place.column++;
    if (next === "\n") {
      place.line++;
      place.column = 1;
    }
    next = characterAt(bytes, ++at);
  }

  function expect(character: string, why: string): void {
    if (next !== character) {
      throw new InputError(place, name(next), `${name(character)} ${why}`);
    }
    advance();
  }

  function number(what: string, max: number): number {
    const start = { ...place };
    const expected = `${what}, in plain digits from 1 to ${max}`;
    let digits = "";
    while (/\d/.test(next) && digits.length < 30) {
      digits += next;
      advance();
    }
    if (digits === "") throw new InputError(start, name(next), expected);
    if (/^0\d/.test(digits)) {
      throw new InputError(
        start,
        `${quote(digits)} (a leading zero)`,
        expected,
      );
    }
    if (digits === "0" || Number(digits) > max) {
      throw new InputError(start, quote(digits), expected);
    }
    return Number(digits);
  }

  const towns = number("N", Math.max(...SUBTASK_TOWNS));
  expect("\n", "after N");
  for (let town = 1; town <= towns; town++) {
    number(`value ${town} of ${towns}`, MAX_PATIENTS);
    expect(town < towns ? " " : "\n", `after value ${town} of ${towns}`);
  }
  expect("", "after line 2");
  const most = SUBTASK_TOWNS[subtask - 1];
  if (towns > most) {
    throw new InputError(
      START,
      `N = ${towns}`,
      `N <= ${most} for subtask ${subtask}`,
    );
  }
  return towns;
}

/** Returns "" at the end of the file. */
function characterAt(bytes: Uint8Array, at: number): string {
  return at < bytes.length ? String.fromCharCode(bytes[at]) : "";
}

function name(character: string): string {
  const byte = character.charCodeAt(0);
  if (byte >= 0x80) return `the non-ASCII byte 0x${byte.toString(16)}`;
  return NAMES[character] ?? quote(character);
}
