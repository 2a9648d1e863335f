// @ts-nocheck: tests carry no type annotations
// Inputs as people paste and save them: the road that was meant, or a refusal.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { InputError } from "../../lib/mod.ts";
import { TownsReader } from "../../lib/towns/reader.ts";
import { inChunks, latin1, utf16, utf8 } from "../support/bytes.ts";
import { dice, forAll } from "../support/roads.ts";

/** The cases, or the message of the input error. */
function outcome(form, multi = false, size = 1 << 16) {
  const reader = new TownsReader(
    inChunks(typeof form === "string" ? utf8(form) : form, size),
  );
  try {
    return [...multi ? reader.cases() : [reader.onlyCase()]].map((
      road,
    ) => [...road]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

const title = (form) =>
  JSON.stringify(typeof form === "string" ? form : `${form}`).slice(0, 70);

function reads(forms, cases, multi = false) {
  for (const form of forms) {
    it(`reads ${title(form)}`, () => {
      for (const size of [1, 1 << 16]) {
        assertEquals(outcome(form, multi, size), cases);
      }
    });
  }
}

function refuses(forms, cause, multi = false) {
  for (const form of forms) {
    it(`refuses ${title(form)}`, () => {
      const message = outcome(form, multi);
      const phrase = cause ?? form.split("\n")[0];
      assert(
        typeof message === "string" && message.includes(phrase),
        `${message}`,
      );
    });
  }
}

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

describe("a line that may be N", () => {
  const lines = [
    "N=2",
    "n: 2",
    "N 2",
    "Towns 2",
    "Input: 2",
    "**2**",
    "`2`",
    "(2)",
    "#2",
    "> 2",
    "'2",
    "<td>2</td>",
    "&nbsp;2",
    "N = 2.0",
    "城镇数 2",
    "②",
    "٢",
    "二",
    "###",
    '""',
  ];
  refuses(lines.map((line) => `${line}\n1\n5\n`));
  refuses(
    [
      "NaN",
      "#REF!",
      "#N/A",
      "#DIV/0!",
      "Err:502",
      "null",
      "<NA>",
      "N=None",
      "=COUNT(A2:A4)",
    ].flatMap((cell) => [`${cell}\n4\n9\n2\n`, `${cell}\n2\n9\n2\n`]),
  );
  refuses([
    "Input: 2\n4 5\n",
    "&nbsp;2\n4 5\n",
    "N=3\n2\n5 7",
    "N=2\nvalues\n1\n5",
    "Input: 3 2\n1 5",
  ]);
  refuses(["size 4\n1 5 1 7", "Input: 2 4 5\n1 7"], undefined, true);
  refuses(["N=5\n1\n5"], "2 values after N, expected 5");
  refuses(["\f2\n1\n5", "\u20282\n1\n5"], "may give N");
  reads([
    "N=2\n4 5",
    "n = 2\n[4, 5]",
    "N=2\n2\n4 5",
    "Valley 3\n2\n4 5",
    "#####\n2\n4 5",
    "#1\n2\n4\n5",
  ], [[4, 5]]);
  reads(
    [
      "Example 2",
      "Sample Input #2",
      "## Case 2:",
      "输入 #2",
      "样例输入2",
      "---",
    ].map((line) => `${line}\n1\n5\n`),
    [[5]],
  );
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
    "2\n[4, 5]\n",
    "2\n[\n  4,\n  5,\n]\n",
    "2 {4,5};",
    "2\n(4 5)",
    ...["le", "be"].flatMap((
      order,
    ) => [
      utf16("样例输入\n2\n4 5\n", order),
      utf16("【输入一】\r\n2\r\n4\u30005", order),
    ]),
  ], [[4, 5]]);
  reads(
    [
      "Input\n1\n7\nOutput\n0\nInput\n2\n4 5\nOutput\n10",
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
  refuses([
    "2\n4 5\nOutput the deaths\n10",
    "2\n4 5\nOutput\n10\nThanks",
    "[\n2,\n4,\n5\n]",
  ], "end of the input");
  refuses(["2\n[4, 5", "2\n[4, 5)", "2\n[4, 5, 6]"], '"]" after 2 values');
  refuses(["[2, 4, 5]"], "N missing");
  refuses([
    latin1("2\n4\xa1\xa15\n"),
    latin1("\xa3\xb2\n1\n5"),
    latin1("2\n4 5\n\xca\xe4\xb3\xf6\n10"),
    utf16([..."2\n4 5"].join("\0"), "le"),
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
    const count = doubtful
      ? pick(
        `N=${n}`,
        `Input: ${n}`,
        `**${n}**`,
        `&nbsp;${n}`,
        `towns ${n}`,
        "NaN",
        "#REF!",
        `1\n${n}`,
      )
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
      const result = outcome(bytes, false, 1 + roll(80));
      if (mustRead || typeof result !== "string") {
        assertEquals(result, [road]);
      }
    }));
});
