// @ts-nocheck: tests carry no type annotations
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { InputError } from "../../lib/mod.ts";
import { parseRoute } from "../../lib/route/parse.ts";
import { decode } from "../../lib/text/decode.ts";
import { utf16, utf8 } from "../support/bytes.ts";

describe("parseRoute", () => {
  const forms = {
    "the plain notation": utf8("1 -> 2; C(2)\n"),
    "line breaks and small letters": utf8("1->2\r\n\r\nc( 2 );\r\n\x1a"),
    "a paste of the statement's source": utf8("$1 \\to 2$; $C(2)$\u200b.\n"),
    "a paste of the Chinese statement": utf8("\ufeff１→２；Ｃ（２）。"),
    "UTF-16LE": utf16("\ufeff1 → 2; C(2)\r\n", "le"),
    "UTF-16BE": utf16("\ufeff1 → 2; C(2)\r\n", "be"),
  };
  for (const [name, bytes] of Object.entries(forms)) {
    it(`takes ${name}`, () => {
      assertEquals([...parseRoute(decode(bytes))], [
        { action: "move", from: 1, to: 2 },
        { action: "cure", town: 2 },
      ]);
    });
  }

  const faults = [
    ["C(1);\ngo", 'line 2, column 1: found "go", expected a day'],
    ["1 2", 'line 1, column 3: found "2", expected an arrow'],
    ["1 ->", "line 1, column 5: found the end of the route"],
    ["C(1.5)", 'line 1, column 4: found ".5)", expected ")"'],
    ["C(1) C(2)", 'line 1, column 6: found "C(2)", expected ";"'],
    ["1 -> 2.5", 'line 1, column 8: found "5", expected the end of the route'],
    [`C(${"9".repeat(20)})`, "a shorter number"],
  ];
  for (const [text, message] of faults) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      assertThrows(() => [...parseRoute(text)], InputError, message);
    });
  }
});
