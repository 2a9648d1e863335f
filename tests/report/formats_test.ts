// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { solve } from "../../lib/mod.ts";
import { formatBlocks } from "../../lib/report/blocks.ts";
import { formatJson } from "../../lib/report/json.ts";
import { formatSvg } from "../../lib/report/svg.ts";
import { formatTable } from "../../lib/report/table.ts";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { priceBlocks } from "../oracles/blocks.ts";
import { itWithAccess } from "../support/access.ts";
import { forAll, roads } from "../support/roads.ts";
import { EXAMPLE, ROOT } from "../support/samples.ts";

function report(format, counts) {
  const patients = Uint32Array.from(counts);
  return [...format(patients, solve(patients))].join("");
}

describe("the table", () => {
  it("has a row a day, then a summary", () => {
    assertEquals(report(formatTable, [1, 100]).split("\n"), [
      "Day  Action  Deaths  Total",
      "  1  1 -> 2     101    101",
      "  2  C(2)         1    102",
      "  3  2 -> 1       1    103",
      "  4  C(1)         0    103",
      "",
      "Days:         4",
      "Turns back:   1",
      "Deaths:       103",
      "Lives saved:  97, against curing every town on arrival",
      "",
    ]);
  });

  it("counts the example's two turns, and runs up to its answer", () => {
    assertMatch(
      report(formatTable, EXAMPLE.patients),
      /\n 18 {2}C\(5\) +0 +1950\n\nDays: +18\nTurns back: +2\n/,
    );
  });
});

describe("the blocks", () => {
  it("lead from curing on arrival to the example's answer", () => {
    assertEquals(report(formatBlocks, EXAMPLE.patients).split("\n"), [
      "Deaths if he cures every town on arrival  2320",
      "  Towns   Turns at  Skips          Lives saved",
      "  1 to 4         4      2                  366",
      "  5 to 6         6      1                    4",
      "Fewest deaths                             1950",
      "",
    ]);
  });

  it("say so if there are none", () => {
    assertMatch(
      report(formatBlocks, [1, 3]),
      /^Deaths .* 6\nNo turn back saves a life.\nFewest deaths +6\n$/,
    );
  });

  it("each save what the oracle says, in 80 columns", () =>
    forAll(300, roads(40), (road) => {
      const lines = report(formatBlocks, road).trimEnd().split("\n");
      const figures = lines.map((line) => line.match(/\d+/g)?.map(BigInt));
      const onArrival = priceBlocks(road, []);
      assertEquals(figures[0], [onArrival]);
      const rows = figures.slice(2, -1);
      for (const [start, end, turn, , saved] of rows) {
        const block = { start: Number(start), turn: Number(turn) };
        assertEquals(end, turn);
        assertEquals(saved, onArrival - priceBlocks(road, [block]));
      }
      const left = rows.reduce((deaths, row) => deaths - row[4], onArrival);
      assertEquals(figures.at(-1), [left]);
      assert(lines.every((line) => line.length <= 80));
    }));
});

describe("the JSON", () => {
  it("gives the example's deaths, days, cure days and blocks", () => {
    assertEquals(
      report(formatJson, EXAMPLE.patients),
      '{"deaths":"1950","days":18,"cureDays":[10,2,7,5,18,16],' +
        '"blocks":[{"start":1,"turn":4},{"start":5,"turn":6}]}\n',
    );
  });

  it("has cure days that add up to its deaths, beyond 2^53", () => {
    const patients = generate(SHAPES.uniform, 10_000);
    const { deaths, cureDays } = JSON.parse(report(formatJson, patients));
    const sum = cureDays.reduce(
      (sum, day, index) => sum + BigInt((day - 1) * patients[index]),
      0n,
    );
    assert(sum > 2n ** 53n);
    assertEquals(deaths, `${sum}`);
  });
});

describe("the picture", () => {
  itWithAccess("of the example is the one in the README", () => {
    const saved = Deno.readTextFileSync(`${ROOT}docs/example.svg`);
    assertEquals(report(formatSvg, EXAMPLE.patients), saved);
  });

  it("marks each cure and each skip, beside the legend's", () => {
    const svg = report(formatSvg, EXAMPLE.patients);
    const count = (mark) => svg.split(mark).length - 1;
    assertEquals(count('<circle class="cured"'), 3 + 1);
    assertEquals(count('<circle class="passed"'), 3 + 1);
    assertEquals(count('<path class="skipped"'), 3 + 1);
    assertEquals(count(">1,950 deaths</text>"), 1);
  });

  it("takes a log scale where a linear one would hide the bars", () => {
    const decay = report(formatSvg, generate(SHAPES["comb-decay"], 3000));
    const widths = [...decay.matchAll(/<rect class="cured".* width="(.*?)"/g)];
    assertEquals(widths.filter(([, width]) => width > 5).length, 62);
    assertMatch(decay, />10⁵<.*>Mean patients \(log scale\)</s);
    assert(!report(formatSvg, generate(SHAPES.peak, 3000)).includes("log"));
  });

  it("says what a mark stands for, and names blocks too short to see", () => {
    const level = new Array(2994).fill(1e9);
    const svg = report(formatSvg, [...level, ...EXAMPLE.patients]);
    assertMatch(
      svg,
      /stands for about 48 towns.*2 short turns back in towns 2,995 to 3,000/s,
    );
    assertMatch(svg, /370 fewer deaths than/);
  });

  it("stays on its page, and refers to nothing outside", () => {
    for (const shape of Object.values(SHAPES)) {
      for (const towns of [1, 2, 60, 3000]) {
        const svg = report(formatSvg, generate(shape, towns));
        assert(!/NaN|Infinity|undefined|href|url\(/.test(svg));
        for (const [, axis, value] of svg.matchAll(/ c?([xy])="(.*?)"/g)) {
          assert(value >= 0 && value <= (axis === "x" ? 900 : 540));
        }
        const numbers = svg.matchAll(/<text x="(.*?)".*?>([\d,]+)</g);
        for (const [, x, label] of numbers) {
          assert(Number(x) + 7.5 * label.length < 900, `${label} is cut off`);
        }
      }
    }
  });
});
