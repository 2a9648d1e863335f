// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths, replay, solve } from "../../lib/mod.ts";
import { formatRoute } from "../../lib/route/notation.ts";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { priceBlocks } from "../oracles/blocks.ts";
import { judge } from "../oracles/day_by_day.ts";
import { forAll, roads } from "../support/roads.ts";
import { EXAMPLE } from "../support/samples.ts";

const plan = (patients) =>
  [...formatRoute(solve(patients).days)].join("").trim();

function assertOptimalRoute(patients, follow) {
  const { deaths, days } = solve(patients);
  const route = [...days];
  assertEquals(deaths, minimumDeaths(patients));
  assertEquals(follow(patients, route), {
    legal: true,
    deaths,
    days: route.length,
  });
}

describe("solve", () => {
  it("gives the statement's route for the example", () => {
    assertEquals(plan(EXAMPLE.patients), EXAMPLE.route);
  });

  it("gives a route that the day-by-day oracle accepts", async () => {
    await forAll(500, roads(30), (road) => assertOptimalRoute(road, judge));
  });

  it("gives a route that replays to the minimum", async () => {
    await forAll(200, roads(1000), (road) => assertOptimalRoute(road, replay));
    for (const shape of Object.values(SHAPES)) {
      assertOptimalRoute(generate(shape, 3000), replay);
    }
  });

  it("gives blocks that cost its deaths, priced from scratch", () =>
    forAll(300, roads(200), (road) => {
      const { deaths, blocks } = solve(road);
      assertEquals(priceBlocks(road, blocks), deaths);
      blocks.forEach(({ start, turn }, at) => {
        assert((blocks[at - 1]?.turn ?? 0) < start && start < turn);
      });
    }));

  it("does not skip when skipping only ties", () => {
    assertEquals(plan([1, 3]), "C(1); 1 -> 2; C(2)");
    assertEquals(plan([1, 4]), "1 -> 2; C(2); 2 -> 1; C(1)");
    assertEquals(
      plan([1, 3, 9]),
      "1 -> 2; C(2); 2 -> 3; C(3); 3 -> 2; 2 -> 1; C(1)",
    );
  });

  it("gives days that can be walked again, whatever becomes of the input", () => {
    const patients = [1, 100];
    const { days } = solve(patients);
    const first = [...days];
    patients.reverse();
    assert(!Array.isArray(days));
    assertEquals([...days], first);
  });
});
