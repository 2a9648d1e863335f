// @ts-nocheck: tests carry no type annotations
// Samples pasted with their outputs, under --multi.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { outcomeOf, reads, refuses } from "../support/forms.ts";

const TWO = [[1, 2, 5], [1, 3]];

describe("an output's title", () => {
  describe("may hold its answer", () => {
    reads(
      [
        "Sample\n3\n1 2 5\n**Output:** 23\nSample\n2\n1 3\n**Output:** 6\n",
        "Sample\n3\n[1, 2, 5]\nOutput 23\nSample\n2\n[1, 3]\nOutput 6\n0\n",
        "3\n1\n2\n5\nOutput - 23\n2\n1\n3\nOutput - 6\n0\n",
        "3 1 2 5\n【输出】23\n2 1 3\n【输出】6\n",
      ],
      TWO,
      true,
    );
    reads(
      [
        "3\n[1, 2, 5]\n**Output:** 23\n2\n[1, 3]\n**Output:** 6\n1\n[5]\n**Output:** 0\n",
      ],
      [...TWO, [5]],
      true,
    );
  });

  describe("may have no answer", () => {
    reads(
      [
        "样例一\n3\n1 2 5\n输出\n样例二\n2\n1 3\n输出\n",
        "样例一\n3\n1\n2\n5\n输出\n样例二\n2\n1\n3\n输出\n0\n",
        "3 1 2 5\nOutput\nCopy\n2 1 3\nOutput\nCopy\n",
      ],
      TWO,
      true,
    );
  });

  describe("may have its answer right above the next case", () => {
    reads(
      [
        "3\n1 2 5\nOutput\n23\n2\n1 3\nOutput\n6\n",
        "3 1 2 5\nOutput\n23\n2 1 3\nOutput\n6\n0\n",
        "3\n1 2 5\nOutput\n99\n2\n1 3\nOutput\n99\n", // wrong answers, but alike
      ],
      TWO,
      true,
    );
    reads(
      ["3\n1 2 5\nOutput\n23\n2\n1 3\nOutput\n1\n5\n"],
      [...TWO, [5]],
      true,
    );
  });

  describe("may have its title inside the input's fence", () => {
    const text = "```\n4\n206 155 48 174\nOutput\n```\n```\n1,516\n```\n";
    const road = [206, 155, 48, 174];
    reads([text, text.replace(/```\n$/, "")], [road]);
    reads([text + text], [road, road], true);
  });

  describe("may have its answer below an empty fence, if that cannot be N", () => {
    reads(["2\n1 3\nOutput\n```\n```\n6\n2\n4 5\n"], [[1, 3], [4, 5]], true);
  });

  describe("has no answer below its closed fence", () => {
    // 2 is the right answer to the first case, and 1 3 would be a case too.
    const outputs = ["## Output\n```output1\n```", "Output\n~~~\n~~~"];
    reads(
      outputs.map((it) => `2\n1\n1\n${it}\n2\n1\n3\n${it}\n0\n`),
      [[1, 1], [1, 3]],
      true,
    );
    reads(["2\n1\n1\n```output1\n2\n```\n1\n3\n0\n"], [[1, 1], [3]], true);
  });

  describe("may have an answer with separators", () => {
    const example = "Input\n6\n40 200 1 300 2 10\nOutput\n";
    reads(
      [`${example}1,950\n`, `${example}1 950\n0\n`],
      [[40, 200, 1, 300, 2, 10]],
      true,
    );
    reads(["2,1,3\nOutput\n1,950\n"], [[1, 3], [950]], true);
  });

  describe("hides no short case", () => {
    refuses(["样例一\n3\n1 2 5\n输出\n样例二\n3\n1 2\n输出\n"], "输出", true);
  });

  it("above a number that fits both ways gets a note", () => {
    const note = (first) =>
      outcomeOf(`2\n1\n${first}\nOutput\n2\n1\n5\nOutput\n0\n`, true).note;
    assertEquals(note(1), "took line 5 as an answer and not as N");
    assertEquals(note(9), "took N = 2 from line 5");
  });
});
