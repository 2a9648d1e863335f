// @ts-nocheck: tests carry no type annotations
// Many random texts. One of a known meaning gets those roads or a refusal, and never others.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { latin1, utf8 } from "../support/bytes.ts";
import { makePaste } from "../support/pastes.ts";
import { read } from "../support/read.ts";
import { dice, forAll } from "../support/roads.ts";

const hasLoneNumberTitle = ({ label, numberTitle }) => label || numberTitle;

describe("a whole paste", () => {
  it("is read as meant, or refused, and one case is seldom refused", async () => {
    const singles = { all: 0, refused: 0 };
    await forAll(15_000, dice, (roll) => {
      const { text, multi, roads } = makePaste(roll);
      const result = read(text, multi);
      if (!result.error) assertEquals(result.roads, roads, text);
      if (multi) return;
      singles.all++;
      if (result.error) singles.refused++;
    });
    assert(singles.refused < singles.all / 30, JSON.stringify(singles));
  });
});

describe("a paste", () => {
  it("of lists is refused if a list lacks a value, or a long one its N", () =>
    forAll(4000, dice, (roll) => {
      const fault = roll(2) ? "N" : "a value";
      const { text, multi, roads, dresses } = makePaste(roll, fault);
      const arePlainLists = dresses.every((dress) =>
        dress.layout.includes("list") && !hasLoneNumberTitle(dress) &&
        dress.output !== "below" // an answer could stand in for N
      );
      if (!arePlainLists || roads.some((road) => road.length === 1)) return;
      assert(read(text, multi).error, text);
    }));
});

describe("a title", () => {
  // Each @ stands for a small number.
  const titles = [
    "Example @",
    "Sample Input #@",
    "## Case @:",
    "输入 #@",
    "Input @:",
    "virus@.in",
    "data/@/@.txt",
    "# seed=@",
    "# 2026-12-0@ 0@:15",
    '"2026-12-0@"',
    "V@",
    "n@",
    "a_@ ... a_N",
    "N <= @",
    '"V@","V@"',
    "col@;col@",
    "Sheet@",
    "v0.@.@",
    "Subtask @ (@0 points)",
    "# n=@ max=@",
    "N a",
    "---",
    "#####",
    '""',
    "-",
    "Copy",
    "```text",
  ];
  it("may hold any small number, above the judge's layout", () =>
    forAll(3000, dice, (roll) => {
      const pick = (list) => list[roll(list.length)];
      const road = Array.from({ length: 2 + roll(5) }, () => 1 + roll(8));
      const above = Array.from({ length: 1 + roll(3) }, () => pick(titles))
        .join("\n").replace(/@/g, () => roll(10));
      const text = `${above}\n${road.length}\n${road.join(" ")}\n`;
      assertEquals(read(text).roads, [road], text);
      assertEquals(read(`${text}0\n`, true).roads, [road], text);
    }));
});

describe("the reader, fuzzed", () => {
  const pieces = fc.constantFrom(
    ...[..."1234  \n\n\r\t,;.e-+0x\x1a\0\u00a0\u3000５\ufeff"].map(utf8),
    ...["\r\n", "100", "1000000000"].map(utf8),
    ...["\xa0", "\xff\xfe", "\xfe\xff", "\xe3\x80", "\xf4\x90"].map(latin1),
  );
  const texts = fc.array(pieces, { maxLength: 40, size: "max" })
    .map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));

  it("gives towns or an input error", () =>
    forAll(
      4000,
      fc.oneof(texts, texts, fc.uint8Array({ maxLength: 40 })),
      (bytes) => {
        const { error, roads } = read(bytes);
        if (error) assertMatch(error.message, /^line \P{C}+$/u);
        else assert(roads[0].every((count) => count >= 1 && count <= 1e9));
      },
    ));

  it("reads plain values, and keeps its place among them", async () => {
    const gap = fc.constantFrom(..."  \t\n\r", "  ", "\r\n", " \n");
    const cells = fc.array(fc.tuple(fc.integer({ min: 1, max: 1e9 }), gap), {
      minLength: 1,
      maxLength: 30,
    });
    await forAll(500, cells, (cells) => {
      const text = `${cells.length}\n${cells.flat().join("")}`;
      const values = cells.map(([value]) => value);
      assertEquals(read(text).roads, [values]);
      const lines = text.split(/\r\n?|\n/);
      const place = `line ${lines.length}, column ${lines.at(-1).length + 1}:`;
      assert(read(`${text}1x`).error.message.startsWith(place));
    });
  });
});
