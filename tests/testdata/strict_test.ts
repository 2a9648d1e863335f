// @ts-nocheck: tests carry no type annotations
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { InputError } from "../../lib/mod.ts";
import { validate } from "../../lib/testdata/strict.ts";
import { utf16, utf8 } from "../support/bytes.ts";

describe("validate", () => {
  it("takes the judges' format up to its limits", () => {
    const text = `3000\n${"1000000000 ".repeat(2999)}1\n`;
    assertEquals(validate(utf8(text)), 3000);
  });

  it("names UTF-16, with a mark or without", () => {
    for (const order of ["le", "be"]) {
      assertThrows(
        () => validate(utf16("\ufeff1\n7\n", order)),
        InputError,
        "a byte-order mark",
      );
      assertThrows(
        () => validate(utf16("1\n7\n", order)),
        InputError,
        "as in UTF-16",
      );
    }
  });

  it("holds each subtask to its own N", () => {
    const ones = (towns) => utf8(`${towns}\n${"1 ".repeat(towns - 1)}1\n`);
    for (const [index, most] of [10, 20, 60].entries()) {
      assertEquals(validate(ones(most), index + 1), most);
      const tooLong = () => validate(ones(most + 1), index + 1);
      assertThrows(tooLong, InputError, `N <= ${most}`);
    }
  });

  const faults = [
    ["", "line 1, column 1: found the end of the file"],
    ["\ufeff1\n7\n", "line 1, column 1: found a byte-order mark"],
    ["1\n\uff17\n", "line 2, column 1: found the non-ASCII byte 0xef"],
    ["3001\n", 'line 1, column 1: found "3001"'],
    ["1\r\n7\r\n", "line 1, column 2: found a carriage return"],
    ["1 7\n", "line 1, column 2: found a space"],
    ["2\n1  2\n", "line 2, column 3: found a space"],
    ["2\n1\t2\n", "line 2, column 2: found a tab"],
    ["2\n1\n2\n", "line 2, column 2: found a line feed"],
    ["1\n7 \n", "line 2, column 2: found a space"],
    ["1\n7", "line 2, column 2: found the end of the file"],
    ["1\n7\n\n", "line 3, column 1: found a line feed"],
    ["1\n+7\n", 'line 2, column 1: found "+"'],
    ["1\n07\n", 'line 2, column 1: found "07" (a leading zero)'],
    ["1\n0\n", 'line 2, column 1: found "0"'],
    ["1\n7.0\n", 'line 2, column 2: found "."'],
    ["1\n1000000001\n", 'line 2, column 1: found "1000000001"'],
  ];
  for (const [text, message] of faults) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      assertThrows(() => validate(utf8(text)), InputError, message);
    });
  }
});
