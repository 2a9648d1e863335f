import { wholeNumber } from "../text/numeral.ts";
import { quote } from "../text/wording.ts";
import { UsageError } from "./subcommand.ts";

/** The value of a flag such as `--max 1000` or `--max 1e9`, if it is in range. */
export function wholeFlag(
  name: string,
  text: string,
  min: number,
  max: number,
): number {
  const value = wholeNumber(text);
  if (value !== undefined && value >= min && value <= max) return value;
  const expected = `a whole number from ${min} to ${max}`;
  throw new UsageError(`--${name} is ${quote(text)}: expected ${expected}`);
}
