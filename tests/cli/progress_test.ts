// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { withProgress } from "../../lib/cli/progress.ts";
import { solve } from "../../lib/mod.ts";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { knownAnswers } from "../support/known_answers.ts";

/** What a solve shows, on a clock that gains `tick` ms at each reading. */
function statuses(tick) {
  const road = generate(SHAPES.comb, 100_000);
  const shown = [];
  let time = 0;
  const show = (status) => shown.push(status);
  const { deaths } = withProgress(
    (options) => solve(road, options),
    show,
    () => time += tick,
  );
  assertEquals(deaths, knownAnswers(100_000).comb);
  return shown;
}

describe("progress", () => {
  it("is not shown for a quick solve", () => {
    assertEquals(statuses(0), []);
  });

  it("rises during a slow one, and is then wiped", () => {
    const shown = statuses(500);
    assertEquals(shown.pop(), "");
    assertMatch(shown[0], /^solving: \d+% of the towns$/);
    const percents = shown.map((status) => Number(/\d+/.exec(status)));
    assert(percents.length > 10);
    assertEquals(percents, [...new Set(percents)].sort((a, b) => a - b));
  });

  it("is redrawn only when the percentage changes", () => {
    const shown = [];
    let time = 0;
    withProgress(
      ({ onProgress }) => [0.5, 0.505, 0.51].forEach(onProgress),
      (status) => shown.push(status.match(/\d+%/)?.[0]),
      () => time += 1000,
    );
    assertEquals(shown, ["50%", "51%", undefined]);
  });
});
