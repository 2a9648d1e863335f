// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { mixedInputs } from "../../lib/hunt/inputs.ts";
import { shrinkRoad } from "../../lib/hunt/shrink_road.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { WRONG_SOLUTIONS } from "../wrong/solutions.ts";

function shrunk(road, fails) {
  const inputs = shrinkRoad(road);
  let runs = 0;
  for (let input = inputs.next(); !input.done; runs++) {
    assert(input.value.length > 0 && input.value.every((count) => count >= 1));
    const stillFails = fails(input.value);
    if (stillFails) road = input.value;
    input = inputs.next(stillFails);
  }
  return { road, runs };
}

describe("shrinking a road", () => {
  it("is quick for each mistake of 20 towns, which `mixed` alone finds", () => {
    const wrongs = { ...WRONG_SOLUTIONS[1], ...WRONG_SOLUTIONS[2] };
    for (const [name, wrong] of Object.entries(wrongs)) {
      const fails = (road) => wrong(road) !== Number(minimumDeaths(road));
      const first = mixedInputs(false).take(1000)
        .map(({ roads }) => roads[0])
        .find((road) => road.length <= 20 && fails(road));
      assert(first, `no road exposes: ${name}`);
      const { road, runs } = shrunk(first, fails);
      assert(fails(road) && runs < 7000, `${name}: ${runs} runs`);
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
