// @ts-nocheck: tests carry no type annotations
// Inputs as people paste and save them: the road that was meant, or a refusal.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { latin1, utf16, utf8 } from "../support/bytes.ts";
import { read, reads, refuses } from "../support/forms.ts";
import { dice, forAll } from "../support/roads.ts";

describe("invisible characters", () => {
  reads([
    "\u200b2\n1\n5\n",
    "2\n1 5\u200b\n",
    "\u200e2\u200f\n\u2060\n\u202a1\u202c,\u200d5\ufe0f",
    '"\u200b2"\n1 5',
  ], [[1, 5]]);
  reads(
    ["\ufeff1\n7\n\ufeff2\n1\n5\n", utf16("\ufeff1\n7\n\ufeff2\n1\n5\n", "le")],
    [[7], [1, 5]],
    true,
  );
  refuses(["2\n4\u200b5 6\n", "1\u200b2\n4 5", '2\n"4\u200b5" 6'], "U+200B");
});

describe("a comma inside a number", () => {
  refuses([
    "4\n2,5;3,5\n",
    "4\n2,5 3,5",
    "3\n2,5;3",
    "2\n2,5\t3,5",
    "2\n1,5\n2,5",
    "2\n40,0;200,0",
    '2\n"2,5","3,5"',
  ], "decimal");
  const grouped = ["2\n1,200\n1,500\n", "2\n5,200\n1,500", "2\n1 200\n1 500"];
  refuses(grouped, "thousands", true);
  refuses([
    ...grouped,
    "2\n1 000\n5\n",
    "2\n1\u202f200 300",
    "1\n1,234,567",
    "2\n1'200 5",
    "2\n1.200,00;5",
    "1,001\n" + "7 ".repeat(1001),
  ], "thousands");
  reads(["2\n1,200\n", "2 1,200", '2\n"1","200"', "2\n001,200"], [[1, 200]]);
  reads(
    ["4\n2,5\n3,5", "4\n2,5,3;5", "4\n2,5, 3,5", "4\n2,5 3 5", "4;2,5,3,5"],
    [[2, 5, 3, 5]],
  );
  reads(["2,1,3;2,4,5", "2;1,3\n2;4,5"], [[1, 3], [4, 5]], true);
});

describe("what a shell or another program leaves", () => {
  refuses([
    '"6 40 200 1 300 2 10" \r\n',
    "'3 100 200 500'",
    '"3\n1 2 5"',
    '3\n"1 2 5"',
    '"3\\n1 2 5"',
    `"99 ${"12345 ".repeat(99)}"`,
  ], "quotes");
  refuses(["town,patients\n1,40\n2,200\n3,1\n4,5\n5,6"], "index", true);
  refuses([
    "town,patients\n1,40\n2,200\n3,1\n",
    ",0\n0,2\n1,40\n2,200",
    '"","x"\n"1",2\n"2",40\n"3",200',
    "3\n1\t40\n2\t200\n3\t1",
    "     1\t3\n     2\t40 20 1",
    "1. 40\n2. 200",
  ], "index");
  refuses([
    latin1("PK\x03\x04\x14\x00\x00\x00\x08\x00\x9d\x8a\x00\x00"),
    latin1("\x1f\x8b\x08\x00\xaa\xbb\n7\xcc"),
    latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0"),
    "%PDF-1.7\n1 0 obj",
  ], "binary");
});

describe("the number of cases first", () => {
  const forms = [
    "1\n2\n1 5\n",
    "1\n2\n1 5\n0\n",
    "1\n3\n1 2 5\n",
    "1\n2\n1 1000000000",
    "2\n2\n1 3\n2\n1 5\n",
    "2\n2 1 3\n2 1 5\n",
    "2\n1\n5\n2\n1 3",
    "1\n2\n1 5\nOutput\n8",
    "2\nCase 1\n1\n5\nCase 2\n2\n1 3",
  ];
  refuses(forms, "number of cases");
  refuses(forms, "number of cases", true);
  reads(["1\n2\n1\n5\n"], [[2], [5]], true);
  reads(["2\n1 5\n2\n3 4\n0\n", "2 1 5 2 3 4 0\n"], [[1, 5], [3, 4]], true);
});

describe("ordinary forms", () => {
  reads([
    '"2"\r\n4\r\n5\r\n',
    '"2","",""\r\n"4","5",""\r\n',
    "'2'\n“4” ‘5’",
    '#TYPE Row\r\n"Value"\r\n"2"\r\n"4"\r\n"5"\r\n',
    "```text\n2\n4 5\n```\n",
    "~~~\n2\n4\n5\n~~~",
    "Input 1\n\n2\n4 5\n\nOutput 1\n\n10\n",
    "2\n4 5\nOutput: 10",
    "### 输入 #1\n```\n2\n4 5\n```\n### 输出 #1\n```\n10\n```\n",
    "【样例输入】\n2\n4 5\n【样例输出】\n10",
    "input\nCopy\n2\n4 5\noutput\nCopy\n10\n",
    "输入 #1\n复制\n2\n4 5\n输出 #1\n复制\nCopy to clipboard\n```\n10\n```",
    "2\n[4, 5]\n",
    "2\n[\n  4,\n  5,\n]\n",
    "2 {4,5};",
    "2\n(4 5)",
    ...["le", "be"].map((order) => utf16("样例输入\n2\n4 5\n", order)),
    ...["le", "be"].map((it) => utf16("【输入一】\r\n2\r\n4\u30005", it)),
  ], [[4, 5]]);
  reads(
    [
      "Input\n1\n7\nOutput\n0\nInput\n2\n4 5\nOutput\n10",
      "Input\n1\n7\nOutput\nInput\n2\n4 5\nOutput\n",
      "1\n7\nanswer 0\n2\n4 5\n",
      "1\n7\n2\n4 5\n0\nOutput\n0\n10",
    ],
    [[7], [4, 5]],
    true,
  );
  refuses(['2\n"3,000"\n5\n', '2\n"3 000"\n5\n', "3\n[1,200, 5]"], "thousands");
  refuses(['2\n"4","","5"'], "an empty cell");
  refuses(["Input 1\n2\n4 5\nInput 2\n2\n1 5\n"], '"Input 2"');
  refuses(
    ["2\n4 5\nOutput\n10\n11", "2\n4 5\nOutput\n2 1 5"],
    "end of the sample's output",
  );
  refuses(["2\n[4, 5", "2\n[4, 5)", "2\n[4, 5, 6]"], '"]" after 2 values');
  refuses(["[2, 4, 5]", "[\n2,\n4,\n5\n]"], "N missing");
  refuses([
    latin1("2\n4\xa1\xa15\n"),
    latin1("\xa3\xb2\n1\n5"),
    latin1("2\n4 5\n\xca\xe4\xb3\xf6\n10"),
    utf16([..."2\n4 5"].join("\0"), "le"),
    latin1("\xff\xfe\0\x001\0\0\0\n\0\0\x007\0\0\0\n\0\0\0"),
    latin1("\0\0\x001\0\0\0\n\0\0\x007"),
  ], "encoding");
});

describe("a road in any mix of forms", () => {
  /** The text, and whether it is one that must be read. */
  function write(road, roll) {
    const pick = (...choices) => choices[roll(choices.length)];
    const hide = () =>
      roll(6) ? "" : pick("\u200b", "\u200e", "\ufeff", "\u2060");
    const mark = pick("", "", '"');
    const cell = (number) => hide() + mark + number + mark + hide();
    const gap = pick(" ", "\n", ",", ", ", ";", "\t", ",\n", "\u00a0");
    const [open, close] = pick(["", ""], ["", ""], ["[", "]"], ["[\n", "\n]"]);
    const n = road.length;
    const doubtful = roll(3) === 0;
    const labels = [`N=${n}`, `**${n}**`, `&nbsp;${n}`, `towns ${n}`];
    const count = doubtful
      ? pick(...labels, "NaN", "#REF!", `1\n${n}`)
      : cell(n);
    const fence = pick("", "```\n");
    const text = pick("", `Input ${1 + roll(4)}\n`, "样例输入\n") + fence +
      `${count}\n${open}${road.map(cell).join(gap)}${close}\n` + fence +
      pick("", "Output 1\n10\n", "样例输出\n```\n10\n```");
    const ends = text.replaceAll("\n", pick("\n", "\r\n", "\r"));
    return [pick(utf8(ends), utf16(ends, pick("le", "be"))), !doubtful];
  }

  it("is read as that road, or refused", () =>
    forAll(6000, dice, (roll) => {
      const road = Array.from({ length: 1 + roll(5) }, () =>
        1 + roll([4, 2000, 1e9][roll(3)]));
      if (roll(2)) {
        road[0] = Math.max(1, road.length - 1); // it could pass for N
      }
      const [bytes, mustRead] = write(road, roll);
      const result = read(bytes, false, 1 + roll(80));
      if (mustRead || typeof result !== "string") {
        assertEquals(result, [road]);
      }
    }));
});
