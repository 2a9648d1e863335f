// @ts-nocheck: tests carry no type annotations
// The forms that docs/input.md says are read.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { latin1, utf16 } from "../support/bytes.ts";
import { read } from "../support/read.ts";

function eachGives(roads, forms, multi = false) {
  for (const [name, form] of Object.entries(forms)) {
    it(name, () => {
      const result = read(form, multi);
      assertEquals(result.error?.message ?? result.roads, roads);
    });
  }
}

const CLEAN = "3\n40 200 1000000000\n";

describe("one case is read with", () => {
  eachGives([[40, 200, 1e9]], {
    "CRLF": CLEAN.replaceAll("\n", "\r\n"),
    "CR": CLEAN.replaceAll("\n", "\r"),
    "a line separator": CLEAN.replace("\n", "\u2028"),
    "blank lines and tabs": "\n\n 3\t\n\n40\t200  1000000000 \n\n",
    "one value a line": CLEAN.replaceAll(" ", "\n"),
    "one line": CLEAN.replace("\n", " "),
    "a final Ctrl-Z": CLEAN.trim() + "\x1a",
    "a byte-order mark": "\ufeff" + CLEAN,
    "UTF-16LE": utf16("\ufeff" + CLEAN, "le"),
    "UTF-16BE": utf16("\ufeff" + CLEAN, "be"),
    "wide and non-breaking spaces": "3\n40\u00a0200\u30001000000000\n",
    "full-width characters": "３\n４０，２00，1000000000\n",
    "invisible characters":
      "\u200e3\u200f\n\u2060\n\u202a40\u202c 200 1000000000\ufe0f",
    "commas, and empty cells": "3,,\r\n40,200,1000000000\r\n,,\r\n",
    "semicolons": "3;;\n40;200;1000000000;\n",
    "quoted cells": '"3","",""\r\n"40","200","1000000000"\r\n',
    "decimals and exponents": "3.0\n4.0e+01 2000E-1 1e9\n",
    "signs and leading zeros": "+3\n040 +200 1000000000\n",
    "a list": "3\n[40, 200, 1000000000]",
    "a list beside N": "3 {40,200,1000000000};",
    "a tall list": "3\n(\n  40,\n  200,\n  1000000000,\n)",
    "titles": "Input 1\n样例输入\n" + CLEAN,
    "a title in GBK": latin1("\xca\xe4\xc8\xeb 1\r\n" + CLEAN),
    "a date in quotes": '"2026-12-31"\n' + CLEAN,
    "a numbering": "(1)\n" + CLEAN,
    "the end of a source": "  return 0;\n}\n/*\n" + CLEAN + "*/",
    "code fences": "```input1\n" + CLEAN + "```\n```output1\n7\n```\n",
    "an output": `输入 #1\n复制\n${CLEAN}输出 #1\n复制\n1,950\n`,
    "an answer in its title": CLEAN + "**Output:** 7\n",
    "text with no digit below": `<pre>\n${CLEAN}</pre>\nCopy\n`,
    "an explanation below an output":
      `${CLEAN}Output\n7\nIt takes 4 days\n1 -> 2; C(2)\n`,
  });

  eachGives([[1, 200]], { "one row of cells, like a thousand": "2\n1,200\n" });
  eachGives([[1, 2, 3, 4, 5]], { "rows of cells": "5\n1,2,3\n4,5" });
  eachGives([[5]], { "one value in brackets": "1\n(5)" });
});

describe("N is taken from a label:", () => {
  const labels = [
    "N = 3",
    "Input: 3",
    "**3**",
    "Towns: 3",
    "<td>3</td>",
    "城镇数 3",
  ];
  eachGives(
    [[1, 2, 5]],
    Object.fromEntries(labels.map((it) => [it, `${it}\n1 2 5`])),
  );

  // Each would also fit with its first value as N.
  eachGives([[3, 10, 20, 30]], {
    "in a declaration": "int n = 4;\n3 10 20 30\n",
    "after a test's number": "Test 1: n=4\n3 10 20 30\n",
    "beside other numbers": "# n=4 max=30, expected 247\n3 10 20 30\n",
    "above another title": "N = 4\nSample 1\n3 10 20 30\n",
  });
});

describe("a label is only a title", () => {
  eachGives([[1, 2, 5]], {
    "above the judge's layout": "# n=10\n3\n1 2 5",
    "even if it counts all those numbers": "# n=4\n3\n1 2 5",
    "if it repeats N": "N = 3\n3\n1\n2\n5",
  });
});

describe("several cases are read", () => {
  eachGives([[1, 3], [2, 4, 5]], {
    "up to a 0": "2\n1 3\n3\n2 4 5\n0\n",
    "from one line": "2 1 3 3 2 4 5 0",
    "from a line each": "2,1,3\n3,2,4,5",
    "from a column": "2\n1\n3\n3\n2\n4\n5\n",
    "from wrapped lines": "2\n1 3\n3\n2 4\n5\n",
    "with a label each": "Case 1: n=2\n1 3\nCase 2: n=3\n2 4 5\n",
    "with an output each":
      "Input\n2\n1 3\nOutput\n6\nInput\n3\n2 4 5\nOutput\n28\n",
    "with an answer above the next case":
      "2\n1 3\nOutput\n6\n3\n2 4 5\nOutput\n28\n0",
    "with one output for all": "2\n1 3\n3\n2 4 5\n0\nOutput\n6\n28\n",
  }, true);
  eachGives([], { "from a lone 0": "0\n" }, true);
});

describe("a long line takes no quadratic time, and overflows no stack:", () => {
  const pieces = [
    "a",
    " ",
    "<",
    "&",
    "\u200b",
    "天",
    "1 ",
    ": ",
    '"',
    "[",
    "n=",
  ];
  const forms = pieces.map((it) => [
    JSON.stringify(it),
    `2\n1 3\nOutput\n6\na1${it.repeat(2e5)}x`,
  ]);
  eachGives([[1, 3]], Object.fromEntries(forms));
});

describe("the note", () => {
  const notes = [
    ["N = 3\n1 2 5", undefined],
    [
      "Sample 1\n3\n1 2 5",
      'skipped a title at line 1, "Sample 1"; took N = 3 from line 2',
    ],
    [
      "Input\nCopy\n1\n5\n*/",
      'skipped a title at line 1, "Input", and 2 more lines',
    ],
    ["1\n5\n\nCopy", 'skipped text at line 4, "Copy"'],
  ];
  for (const [text, note] of notes) {
    it(`on ${JSON.stringify(text)}`, () => assertEquals(read(text).note, note));
  }
});
