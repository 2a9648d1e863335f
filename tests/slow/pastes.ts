// @ts-nocheck: tests carry no type annotations
// Many random texts. One of a known meaning gets those roads or a refusal, and never others.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { latin1, utf8 } from "../support/bytes.ts";
import { casesOf, outcomeOf, read } from "../support/forms.ts";
import { makePaste } from "../support/pastes.ts";
import { between, dice, forAll } from "../support/roads.ts";

const hasLoneNumberTitle = ({ label, numberTitle }) => label || numberTitle;
const hasOutput = ({ output }) => output !== "none";

/** Whether a number in it could be taken for N: a title's, or an answer. */
function invitesDoubt({ dresses }) {
  return dresses.some(hasLoneNumberTitle) ||
    dresses.length > 1 && dresses.some(hasOutput);
}

describe("a paste", () => {
  it("is read as meant, or refused, or in real doubt has a note", async () => {
    const counts = { meant: 0, refused: 0, noted: 0 };
    await forAll(15_000, dice, (roll) => {
      const paste = makePaste(roll);
      const outcome = outcomeOf(paste.text, paste.multi);
      if (JSON.stringify(casesOf(outcome)) === JSON.stringify(paste.roads)) {
        counts.meant++;
      } else if (outcome.refusal) {
        const isPlain = paste.isAlike &&
          !paste.dresses.some(hasLoneNumberTitle);
        assert(!isPlain, paste.text + outcome.refusal.message);
        counts.refused++;
      } else {
        assert(invitesDoubt(paste), paste.text);
        assertMatch(outcome.note ?? "", /took .*line \d/, paste.text);
        counts.noted++;
      }
    });
    assert(counts.refused < counts.meant / 10, JSON.stringify(counts));
    assert(counts.noted < counts.meant / 200, JSON.stringify(counts));
  });

  it("of lists is refused if a list lacks a value, or a long one its N", () =>
    forAll(8000, dice, (roll) => {
      const fault = roll(2) ? "N" : "a value";
      const { text, multi, roads, dresses } = makePaste(roll, fault);
      const arePlainLists = dresses.every((dress) =>
        dress.layout.includes("list") && !hasLoneNumberTitle(dress) &&
        dress.output !== "below" // an answer could stand in for N
      );
      if (!arePlainLists || roads.some((road) => road.length === 1)) return;
      assertEquals(typeof read(text, multi), "string", text);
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
      assertEquals(read(text), [road], text);
      assertEquals(read(`${text}0\n`, true), [road], text);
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

  it("gives towns or an input error, however the bytes are cut", async () => {
    const bytes = fc.oneof(texts, texts, fc.uint8Array({ maxLength: 40 }));
    await forAll(8000, bytes, between(1, 7), (bytes, size) => {
      const whole = read(bytes);
      assertEquals(read(bytes, false, size), whole);
      if (typeof whole === "string") assertMatch(whole, /^line \P{C}+$/u);
      else assert(whole[0].every((count) => count >= 1 && count <= 1e9));
    });
  });

  it("reads plain values, and keeps its place among them", async () => {
    const gap = fc.constantFrom(..."  \t\n\r", "  ", "\r\n", " \n");
    const cells = fc.array(fc.tuple(fc.integer({ min: 1, max: 1e9 }), gap), {
      minLength: 1,
      maxLength: 30,
    });
    await forAll(1500, cells, between(1, 60), (cells, size) => {
      const text = `${cells.length}\n${cells.flat().join("")}`;
      const values = cells.map(([value]) => value);
      assertEquals(read(utf8(text), false, size), [values]);
      const lines = text.split(/\r\n?|\n/);
      const place = `line ${lines.length}, column ${lines.at(-1).length + 1}:`;
      assert(read(utf8(`${text}x1`), false, size).startsWith(place));
    });
  });
});
