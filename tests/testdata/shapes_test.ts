// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths } from "../../lib/mod.ts";
import { mixed } from "../../lib/testdata/mixed.ts";
import { MAX_SEED, randomIntegers } from "../../lib/testdata/random.ts";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { between, forAll } from "../support/roads.ts";
import { range } from "../support/scenes.ts";
import { WRONG_SOLUTIONS } from "../wrong/solutions.ts";

describe("the shapes", () => {
  it("keep to their maximum, and vary just where marked random", () => {
    for (const shape of Object.values(SHAPES)) {
      const road = generate(shape, 200, randomIntegers(1), 50);
      assertEquals(road.filter((count) => count < 1 || count > 50).length, 0);
      const compare = shape.random ? assertNotEquals : assertEquals;
      compare(generate(shape, 200, randomIntegers(2), 50), road);
    }
  });
});

describe("uniform fills each tenth of its range alike,", () => {
  const uniform = (towns, seed) =>
    generate(SHAPES.uniform, towns, randomIntegers(seed));
  function assertEven(values) {
    const tenths = Array(10).fill(0);
    for (const value of values) tenths[Math.floor((value - 1) / 1e8)]++;
    assert(tenths.every((count) => Math.abs(count - 1000) < 100), `${tenths}`);
  }

  it("along one road", () => assertEven(uniform(10_000, 1)));

  it("in town 1 of small seeds", () =>
    assertEven(range(0, 9999).map((seed) => uniform(1, seed)[0])));
});

describe("mixed", () => {
  it("fills every town, within its maximum", () => {
    const limits = [between(1, 200), between(0, MAX_SEED), between(0, 9)];
    return forAll(2000, ...limits, (towns, seed, digits) => {
      const road = mixed(towns, seed, 10 ** digits);
      assertEquals(road.length, towns);
      assert(road.every((count) => count >= 1 && count <= 10 ** digits));
    });
  });

  it("exposes, in 150 roads of 20 towns, each mistake that fails there", () => {
    const roads = range(1, 150).map((seed) => [...mixed(20, seed, 10 ** 9)]);
    const answers = roads.map((road) => Number(minimumDeaths(road)));
    const passes = (wrong) =>
      roads.every((road, at) => wrong(road) === answers[at]);
    const unexposed = Object
      .entries({ ...WRONG_SOLUTIONS[1], ...WRONG_SOLUTIONS[2] })
      .filter(([, wrong]) => passes(wrong));
    assertEquals(unexposed.map(([name]) => name), []);
  });
});
