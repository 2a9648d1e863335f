/** The value of a numeral such as `40`, `+040`, `40.0` or `4.0e+01`. */

const DIGITS = /^\d+$/;
const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** `1.000` may mean one or a thousand. */
const THREE_DECIMALS = /\.\d{3}$/;

/** A double tells apart all numbers of up to 15 digits, so only a longer one can round to an integer. */
const MANY_DIGITS = /^[^1-9e]*[1-9][\d.]{14,}[1-9]/i;

/** Too small a fraction becomes 0. */
const NOT_ZERO = /^[^e]*[1-9]/i;

/** Returns undefined unless the text is exactly a whole number, or is too large for any limit. */
export function wholeNumber(text: string): number | undefined {
  if (DIGITS.test(text)) return Number(text);
  if (!NUMERAL.test(text) || THREE_DECIMALS.test(text)) return undefined;
  const value = Number(text);
  if (Math.abs(value) > 1e13) return value;
  const isRounded = value === 0 ? NOT_ZERO.test(text) : MANY_DIGITS.test(text);
  return Number.isInteger(value) && !isRounded ? value : undefined;
}

export function isNumeral(text: string): boolean {
  return NUMERAL.test(text);
}
