// @ts-nocheck: tests carry no type annotations
// The rule for lines of text, which docs/input.md states.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { outcome, reads, refuses } from "../support/forms.ts";
import { dice, forAll } from "../support/roads.ts";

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

  // Each @ stands for a small number.
  const titles =
    `Example @|Sample Input #@|## Case @:|输入 #@|Input: @|virus@.in|
data/@/@.txt|# seed=@|# 2026-12-0@ 0@:15|"2026-12-0@"|V@|n@|a_@ ... a_N|N <= @|
"V@","V@"|col@;col@|Sheet@|v0.@.@|Subtask @ (@0 points)|# n=@ max=@|N a|---|
#####|""|-|Copy|\`\`\`text`.split(/\|\n?/);
  const layouts = [
    (road) => `${road.length}\n${road.join(" ")}`,
    (road) => `${road.length}\n${road.join(",")}`,
    ...[" ", ",", ";", "\t", "\n", "\r\n"].map((gap) => (road) =>
      [road.length, ...road].join(gap)
    ),
    (road) =>
      `${road.length}\n${road.join(" ").replace(/(\d+ \d+) /g, "$1\n")}`,
  ];

  it("may hold any small number, above any layout", () =>
    forAll(20_000, dice, (roll) => {
      const pick = (list) => list[roll(list.length)];
      const road = Array.from({ length: 1 + roll(6) }, () => 1 + roll(8));
      const above = Array.from({ length: 1 + roll(3) }, () => pick(titles))
        .join("\n").replace(/@/g, () => roll(10));
      const text = `${above}\n${pick(layouts)(road)}\n`;
      assertEquals(outcome(text), [road], text);
      assertEquals(outcome(`${text}0\n`, true), [road], text);
    }));
});

describe("a line that says N", () => {
  const labels = `N=2|n: 2|N 2|Towns: 2|N = 2.0|城镇数 2|**2**|\`2\`|(2)|#2|> 2|
'2|<td>2</td>|&nbsp;2|\f2|# n=2|"n": 2,`.split(/\|\n?/);

  describe("is N where only that fits", () => {
    reads(labels.map((label) => `${label}\n4 5`), [[4, 5]]);
    reads(["n = 2\n[4, 5]", "N=2\nvalues\n4\n5"], [[4, 5]]);
    reads(["N = 3\n1 2 5\n", "N = 3\n1\n2 5"], [[1, 2, 5]]);
    reads(["N=2\n2\n4 5\nN=1\n7"], [[4, 5], [7]], true);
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
    refuses(["Input: 2\n4 5\n"]);
  });
});

describe("a lost value", () => {
  const cells =
    "NaN #REF! #N/A #DIV/0! Err:502 null <NA> N=None =COUNT(A2:A4) ٢"
      .split(" ");
  refuses(cells.flatMap((it) => [`${it}\n4\n9\n2\n`, `${it}\n2\n9\n40\n`]));
  refuses(["N=2\n#REF!\n4 5"], "#REF!");
  reads(cells.map((cell) => `${cell}\n2\n4 5`), [[4, 5]]);
});
