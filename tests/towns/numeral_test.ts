// @ts-nocheck: tests carry no type annotations
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { wholeNumber } from "../../lib/text/numeral.ts";
import { forAll } from "../support/roads.ts";

/** The same verdict from a fraction of BigInts. Huge values are all alike. */
function byFraction(text) {
  const parts = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, decimals, exponent = 0] = parts;
  if (/\.\d{3}$/.test(text)) return undefined;
  const power = Math.max(-99, Math.min(99, exponent - decimals.length));
  const top = BigInt(whole + decimals) * 10n ** BigInt(Math.max(power, 0));
  const bottom = 10n ** BigInt(Math.max(-power, 0));
  return top % bottom === 0n || top > bottom * 10n ** 13n
    ? Number(BigInt(`${sign}1`) * top / bottom)
    : undefined;
}

const capped = (value) =>
  value === undefined ? value : Math.max(-1e13, Math.min(value, 1e13)) + 0;

describe("a numeral", () => {
  it("has its exact value", () => {
    const piece = fc.constantFrom(..."0019..eE+-x", "00000000", "99999999");
    return forAll(20_000, fc.array(piece, { maxLength: 8 }), (pieces) => {
      const text = pieces.join("");
      assertEquals(
        capped(wholeNumber(text)),
        capped(byFraction(text)),
        text,
      );
    });
  });
});
