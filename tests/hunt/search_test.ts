// @ts-nocheck: tests carry no type annotations
// The hunt's pure parts, with functions in place of programs.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths } from "../../lib/mod.ts";
import { mixed } from "../../lib/testdata/mixed.ts";
import { judge } from "../../scripts/hunt/finds.ts";
import { mixedRoads, shortestFirst } from "../../scripts/hunt/roads.ts";
import { shrink } from "../../scripts/hunt/shrink.ts";
import { WRONG_SOLUTIONS } from "../wrong/solutions.ts";

function shrunk(road, fails) {
  const trials = shrink(road);
  let runs = 0;
  for (let trial = trials.next(); !trial.done; runs++) {
    assert(trial.value.length > 0 && trial.value.every((count) => count >= 1));
    if (fails(trial.value)) road = trial.value;
    trial = trials.next(road === trial.value);
  }
  return { road, runs };
}

describe("the roads", () => {
  it("are the samples from the shortest up", () => {
    const samples = [[[1, 1], "a"], [[9], "c"], [[5], "b"]]
      .map(([road, source]) => ({ road, source }));
    assertEquals(shortestFirst(samples).map(({ source }) => source), [
      "b",
      "c",
      "a",
    ]);
  });

  it("then grow to the judge's size, never repeat, and name their command", () => {
    const trials = mixedRoads().take(660).toArray();
    assertEquals([trials[0].road.length, trials[329].road.length], [5, 3000]);
    assertEquals(new Set(trials.map(({ source }) => source)).size, 660);
    for (const { road, source } of trials) {
      assertEquals(road, [...mixed(...source.match(/\d+/g).map(Number))]);
    }
  });
});

describe("shrinking", () => {
  it("takes each mistake of 20 towns to where no town or patient can go", () => {
    const wrongs = { ...WRONG_SOLUTIONS[1], ...WRONG_SOLUTIONS[2] };
    for (const [name, wrong] of Object.entries(wrongs)) {
      const fails = (road) => wrong(road) !== Number(minimumDeaths(road));
      const first = mixedRoads().take(1000)
        .find(({ road }) => road.length <= 20 && fails(road));
      assert(first, `no road exposes: ${name}`);
      const { road, runs } = shrunk(first.road, fails);
      assert(fails(road) && runs < 7000, `${name}: ${runs} runs`);
      road.forEach((count, at) => {
        assert(road.length === 1 || !fails(road.toSpliced(at, 1)), name);
        assert(count === 1 || !fails(road.with(at, count - 1)), name);
      });
    }
  });

  it("needs one run for a program that always fails", () => {
    assertEquals(shrunk([7, 8, 9], () => true), { road: [1], runs: 1 });
  });

  it("lowers values that hold each other up, without creeping", () => {
    const close = ([a, b]) => a > 6e8 && Math.abs(a - b) <= 2;
    const { road, runs } = shrunk([1e9, 1e9], close);
    assertEquals(road, [6e8 + 1, 6e8 - 1]);
    assert(runs < 500, `${runs} runs`);
  });
});

describe("a wrong answer", () => {
  const road = [1e9, 1e9, 1e9]; // 6 * 10^9
  const detail = (answer) => judge(road, { answer })?.detail;

  it("is told from the right one, and given its clues", () => {
    assertEquals(detail(6_000_000_000n), undefined);
    assertEquals(detail(6_000_000_001n), "printed 6000000001");
    assertMatch(detail(5_999_999_999n), /below the optimum[^.]*$/);
    assertMatch(detail(1_705_032_704n), /wrapped to 32 bits/);
    assertMatch(judge([1, 1e9, 1e9], { answer: 0n }).detail, /^(?!.*32 bits)/);
  });
});
