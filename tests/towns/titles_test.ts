// @ts-nocheck: tests carry no type annotations
// Lines of text above N.
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { outcomeOf, read, reads, refuses } from "../support/forms.ts";

const EXAMPLE = [40, 200, 1, 300, 2, 10];

describe("a title", () => {
  const lines = `6\n${EXAMPLE.join(" ")}\n`;
  const column = lines.replaceAll(" ", "\n");
  reads([
    `N a\n${lines}`,
    `N\na_1 ... a_N\n${lines}`,
    `# 2026-12-01 09:15:00\n${lines}`,
    `virus7.in\n${column}`,
    `# seed=7\n${column}`,
    `Report\n""\npatients\n${column}`,
    `patients\n-\n${column}`,
  ], [EXAMPLE]);
  reads(['"V1","V2","V3","V4"\n3,1,2,5\n'], [[1, 2, 5]]);
  reads(["Example 2\n1\n5\n"], [[5]]);
});

describe("a line that says N", () => {
  const labels = [
    "N=2",
    "n: 2",
    "N 2",
    "Towns: 2",
    "N = 2.0",
    "城镇数 2",
    "**2**",
    "`2`",
    "(2)",
    "#2",
    "> 2",
    "'2",
    "<td>2</td>",
    "&nbsp;2",
    "\f2",
    "# n=2",
    '"n": 2,',
    "Input: 2",
    "Input: N = 2",
    "**Sample input:** `towns = 2`",
    "**Sample input 1:** 2",
    "输入：2",
  ];

  describe("is N where only that fits", () => {
    reads(labels.map((label) => `${label}\n4 5`), [[4, 5]]);
    reads(["n = 2\n[4, 5]", "N=2\nvalues\n4\n5"], [[4, 5]]);
    reads(["N = 3\n1 2 5\n", "N = 3\n1\n2 5"], [[1, 2, 5]]);
    reads(["Input: N = 3\n1 2 5\n"], [[1, 2, 5]]);
    reads(["N=2\n2\n4 5\nN=1\n7"], [[4, 5], [7]], true);
    reads(["**2**\n[4, 5]\n**1**\n[7]\n**1**\n[9]"], [[4, 5], [7], [9]], true);
  });

  describe("is a title where only that fits", () => {
    reads(["# n=10\n2\n4 5", "N=2\n2\n4\n5"], [[4, 5]]);
    reads(["#1\n2 4 5", '"0"\n2\n4\n5'], [[4, 5]]);
  });

  describe("takes the tidy reading of two", () => {
    reads(["# n=3\n2\n4 5"], [[4, 5]]);
    reads(["# n=5\n2\n1 3\n1\n5\n"], [[1, 3], [5]], true);
    reads(["N = 2\n3\n1\n2\n5\n2\n1\n3\n"], [[1, 2, 5], [1, 3]], true);
    reads(["#1\n2 1 1"], [[1, 1]], true);
    reads(["N=4\n1 5 1 7"], [[1, 5, 1, 7]], true);
  });

  describe("is refused where both fit as well", () => {
    const both = "may give N = 2, or be a title above N = 1";
    refuses([...labels.map((label) => `${label}\n1\n5`), "N=2\n1 5"], both);
    refuses(["N=4\n1 3\n1 4"], undefined, true);
    refuses(["Towns: 2\n1\n5\n", "N=4\n3 1\n2 5"]);
  });

  describe("hides no missing value", () => {
    refuses(["# n=3\n3\n1 2", "N=3\n40 200"], "2 values after N, expected 3");
  });
});

describe("a lost value", () => {
  const cells = [
    "NaN",
    "#REF!",
    "#N/A",
    "#DIV/0!",
    "Err:502",
    "null",
    "<NA>",
    "N=None",
    "=COUNT(A2:A4)",
    "٢",
  ];
  refuses(cells.flatMap((it) => [`${it}\n4\n9\n2\n`, `${it}\n2\n9\n40\n`]));
  refuses(["N=2\n#REF!\n4 5"], "#REF!");
  reads(cells.map((cell) => `${cell}\n2\n4 5`), [[4, 5]]);
});

describe("a line of numbers", () => {
  describe("is never skipped to make a faulty input fit", () => {
    refuses(
      [
        '"3","1,200","2","5"\n2,1,3\n',
        "'3';'1 200';'2';'5'\n2;1;3\n",
      ],
      "thousands",
      true,
    );
    refuses(['"3"\n"1","2"\n0\n', "“3”\n“1” “2”\n0\n"], "(zero)", true);
    refuses(
      [
        "3\n1 2 5\n[1, 3]\n1\n5\n",
        "3\n1 2 5\n(1 3)\n2\n1 3\n",
        '3\n1 2 5\n["1", "3"]\n1\n5\n',
        "3\n1 2 5\n[\n1,\n3\n]\n1\n5\n",
        "3\n1 2 5\n[7]\n2\n1 3\n",
        "3\n[1, 2, 5]\n[2]\n2\n[1, 3]\n",
        "{1, 3}\n3\n1 2 5\n",
        '"","1","3"\n1,5\n',
        "3\n1 2 5\n[1, 3]\n0\n",
      ],
      "N missing",
      true,
    );
    for (const multi of [false, true]) {
      refuses(['"3","1","x","5"\n2,1,3\n'], '"x"', multi);
      refuses(['"3"\n1 2\n'], "2 values after N", multi);
    }
  });

  describe("is a title where it cannot be data", () => {
    const titles = [
      '"0"',
      '"0","1","2"',
      '"2026-12-01"',
      '"2026"',
      "(1)",
      "[1]",
    ];
    reads(titles.map((title) => `${title}\n3\n1\n2\n5\n`), [[1, 2, 5]]);
    reads(['"3"\n3\n1 2 5\n'], [[1, 2, 5]]);
    reads(
      [
        '"0"\n2\n1\n3\n"0"\n1\n5\n',
        "(1)\n2\n[1, 3]\n(2)\n1\n[5]\n",
        "#1\n2\n[1, 3]\n#2\nN=1\n[5]\n",
      ],
      [[1, 3], [5]],
      true,
    );
  });
});

describe("the note", () => {
  const notes = [
    ["N = 3\n1 2 5", undefined],
    [
      "Input\nCopy\n1\n5",
      'skipped a title at line 1, "Input", and 1 more line',
    ],
    [
      "Number of cities: 3\n2 5 7",
      'skipped a title at line 1, "Number of cities: 3"; took N = 2 from line 2',
    ],
    [
      `Input\n${"-".repeat(300)} 3\n\n2 5 7`,
      'skipped a title at line 1, "Input", and 1 more line; took N = 2 from line 4',
    ],
  ];
  for (const [text, note] of notes) {
    it(`on ${JSON.stringify(text.slice(0, 30))}`, () => {
      assertEquals(outcomeOf(text).note, note);
    });
  }

  it("names the N below each title with a digit, up to five", () => {
    assertEquals(
      outcomeOf(`1\n5\n${"Case 2\n2 1 3\n".repeat(7)}`, true).note.split(
        "; ",
      )[1],
      "took N = 2 from line 4, N = 2 from line 6, N = 2 from line 8, " +
        "N = 2 from line 10, N = 2 from line 12, and so on for 2 more",
    );
  });
});

describe("another reading", () => {
  const due = (text, multi) => outcomeOf(text, multi).otherReading;

  it("is open while it has values due", () => {
    assertEquals(due("N=3\n1\n2\n"), "1 value still due if N = 3, from line 1");
    assertEquals(due("N=3\n1\n"), "2 values still due if N = 3, from line 1");
    assertEquals(due("N=1\n5\n"), "5 values still due if N = 5, from line 2");
    assertEquals(
      due('"7"\n2\n1 3\n'),
      "4 values still due if N = 7, from line 1",
    );
    assertEquals(due("N=3\n1\n2\n", true), due("N=3\n1\n2\n"));
  });

  it("is closed by a value too many, or by the final 0", () => {
    assertEquals(due("N=3\n1\n2\n5\n"), undefined);
    assertEquals(due("Case 3\n1\n2\n"), undefined);
    assertEquals(due("N=3\n1\n2\n0\n", true), undefined);
  });
});

describe("a whole case on its title's line", () => {
  const cause = /^line 1, column 1: .* a whole case on its title's line/;
  const texts = [
    ["Input: 3 1 2 5\nOutput: 23\n", false],
    ["Input: 3 1 2 5\nOutput\n23\n", false],
    ["Input: 3 1 2 5\nOutput: 23\n0\n", true],
    ["Sample 1: 3 1 2 5\n0\n", true],
    ["Input: 3 1 2 5\n2\n1 3\n0\n", true],
  ];
  for (const [text, multi] of texts) {
    it(`is blamed in ${JSON.stringify(text)}`, () => {
      assertMatch(read(text, multi), cause);
    });
  }

  describe("is only a title above a case, if it is not called an input", () => {
    reads(["Test 1 2\n3\n4 2 5\n", "# 2 10 20\nN = 3\n4 2 5\n"], [[4, 2, 5]]);
  });
});
