// @ts-nocheck: tests carry no type annotations
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { InputError } from "../../lib/mod.ts";
import { validate } from "../../lib/testdata/strict.ts";
import { inChunks, utf16, utf8 } from "../support/bytes.ts";

describe("validate", () => {
  it("takes the judges' format up to its limits", () => {
    const text = `3000\n${"1000000000 ".repeat(2999)}1\n`;
    assertEquals(validate(inChunks(utf8(text), 7)), 3000);
  });

  it("names UTF-16, with a mark or without", () => {
    const forms = {
      "UTF-16LE": [
        [0xff, 0xfe, 49, 0, 10, 0],
        [49, 0, 10, 0],
        utf16("样例输入\n1\n7\n", "le"),
      ],
      "UTF-16BE": [[0xfe, 0xff, 0, 49, 0, 10], [0, 49, 0, 10]],
    };
    for (const [name, files] of Object.entries(forms)) {
      for (const bytes of files) {
        const chunks = inChunks(Uint8Array.from(bytes), 1);
        assertThrows(() => validate(chunks), InputError, `text in ${name}`);
      }
    }
  });

  it("holds each subtask to its own N", () => {
    const ones = (towns) => [utf8(`${towns}\n${"1 ".repeat(towns - 1)}1\n`)];
    for (const [index, most] of [10, 20, 60].entries()) {
      assertEquals(validate(ones(most), index + 1), most);
      const tooLong = () => validate(ones(most + 1), index + 1);
      assertThrows(tooLong, InputError, `N <= ${most}`);
    }
  });

  const faults = [
    ["", "line 1, column 1: found the end of the file"],
    ["\ufeff1\n7\n", "line 1, column 1: found a UTF-8 byte-order mark"],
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
      assertThrows(() => validate([utf8(text)]), InputError, message);
    });
  }
});
