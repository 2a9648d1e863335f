// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { alongTheRoad, periodic, tilted, web } from "../../bench/hard_roads.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { toRoad } from "../../lib/solver/road.ts";
import { TUNING } from "../../lib/solver/state.ts";
import { sweep } from "../../lib/solver/sweep.ts";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { searchEveryRoute } from "../oracles/day_by_day.ts";
import { recurrence } from "../oracles/recurrence.ts";
import { knownAnswers } from "../support/known_answers.ts";
import { between, dice, everyRoad, forAll, roads } from "../support/roads.ts";
import { forcing, range } from "../support/scenes.ts";

/**
 * Compares the answer, and the choice at every town, on the route or not. Given
 * dice, it does so again with the paths for hard roads forced.
 */
function assertMatchesRecurrence(patients, roll) {
  const expected = recurrence(patients);
  const differs = (turn, town) => turn !== expected.turningTown[town];
  for (const tuning of roll ? [TUNING, forcing(roll)] : [TUNING]) {
    const { deaths, turningTown } = sweep(toRoad(patients), undefined, tuning);
    assertEquals(deaths, expected.deaths);
    assertEquals(turningTown.findIndex(differs), -1, "a turning town differs");
  }
  return expected.deaths;
}

describe("minimumDeaths, against the BigInt recurrence", () => {
  it("agrees on roads that are close calls for the inequality, or for a run", async () => {
    const closeCalls = [
      [21579, 999946098, 32366, 10790],
      [3, 64, 64, 26, 1],
      [6, 174, 16, 7, 2],
      [5, 150, 13, 3],
      [2, 3, 3, 2, 26, 1, 3],
      [1, 11, 1],
      [3, 1, 11],
    ];
    await forAll(20, dice, (roll) => {
      for (const road of closeCalls) assertMatchesRecurrence(road, roll);
    });
  });

  it("agrees after a quiet start, a spike and a slow decay", async () => {
    await forAll(600, dice, (roll) => {
      const quiet = 1 + roll(60);
      const top = 10 ** (3 + roll(4));
      const ratio = 1 - roll(100) / 2000;
      const decay = range(0, 30 + roll(120)).map((k) =>
        Math.ceil(top * ratio ** k)
      );
      const start = new Array(quiet).fill(1 + roll(top / 3));
      const spike = top * (1 + roll(1000));
      assertMatchesRecurrence([...start, spike, ...decay], roll);
    });
  });

  it("agrees on every road of up to 7 towns over values that tie", () => {
    for (let towns = 1; towns <= 7; towns++) {
      for (const road of everyRoad([1, 3, 4, 5], towns)) {
        assertMatchesRecurrence(road);
      }
    }
  });

  for (const [towns, runs] of [[80, 2000], [400, 400], [2000, 15]]) {
    it(`agrees on mixed shapes of up to ${towns} towns`, async () => {
      const check = (road, roll) => void assertMatchesRecurrence(road, roll);
      await forAll(runs, roads(towns), dice, check);
    });
  }

  it("agrees where lines run along the road, in any period and phase", async () => {
    await forAll(150, dice, (roll) => {
      const pattern = alongTheRoad(roll(9));
      const values = [...pattern.splice(roll(pattern.length)), ...pattern];
      const scale = 10 ** roll(8);
      const fade = roll(2) / 100;
      const noise = roll(2) / 1e4;
      const road = periodic({ values, scale, fade, noise }, 50 + roll(400));
      assertMatchesRecurrence(road, roll);
    });
  });

  it("agrees where those lines cross", () =>
    forAll(10, dice, (roll) => {
      assertMatchesRecurrence(tilted(200 + roll(600)), roll);
    }));

  it("agrees on webs, whose candidates shield their neighbours", () =>
    forAll(10, dice, (roll) => {
      const recipe = {
        third: 1000 * 10 ** roll(5),
        thinness: 1 + roll(60),
        lean: roll(30) / 10,
        crowd: roll(10) / 100,
      };
      assertMatchesRecurrence(web(recipe, 200 + roll(600)), roll);
    }));

  // A high, slowly falling road with a few dips: see the oracle for why.
  for (const [bits, towns, runs] of [[53n, 6000, 20], [64n, 250_000, 3]]) {
    it(`agrees where sums pass 2^${bits}`, async () => {
      await forAll(runs, dice, (roll) => {
        const fall = roll(5e8 / towns);
        const road = Array.from({ length: towns }, (_, k) => 1e9 - fall * k);
        for (let dips = 0; dips < 12; dips++) {
          road[roll(towns / 8) + (dips % 2) * roll(towns * 7 / 8)] = 1 +
            roll(3e8);
        }
        road.fill(1 + roll(9), towns - 1 - roll(5));
        assert(assertMatchesRecurrence(road, roll) > 2n ** bits);
      });
    });
  }
});

describe("minimumDeaths, against a search of every route", () => {
  function assertMatchesSearch(road) {
    const expected = searchEveryRoute(road);
    assertEquals(minimumDeaths(road), expected, `${road}`);
    assertEquals(recurrence(road).deaths, expected, `the oracle, on ${road}`);
  }

  it("agrees on every road of up to 5 towns over four values", () => {
    for (let towns = 1; towns <= 5; towns++) {
      for (const road of everyRoad([1, 3, 5, 40], towns)) {
        assertMatchesSearch(road);
      }
    }
  });

  it("agrees on random roads of 6 to 9 towns", async () => {
    const count = between(0, 9).chain((digits) => between(1, 10 ** digits));
    const road = fc.array(count, { minLength: 6, maxLength: 9, size: "max" });
    await forAll(150, road, assertMatchesSearch);
  });
});

describe("minimumDeaths, against known answers", () => {
  for (const towns of [3000, 100_000]) {
    it(`solves the twelve shapes at ${towns} towns`, () => {
      const answers = Object.entries(SHAPES).map((
        [name, shape],
      ) => [name, minimumDeaths(generate(shape, towns))]);
      assertEquals(Object.fromEntries(answers), knownAnswers(towns));
    });
  }
});

describe("minimumDeaths, on its argument", () => {
  it("takes any array-like, and leaves it unchanged", () => {
    const example = [40, 200, 1, 300, 2, 10];
    const forms = [
      [...example],
      Int32Array.from(example),
      Float64Array.from(example),
      { ...example, length: 6 },
    ];
    for (const form of forms) {
      assertEquals(minimumDeaths(form), 1950n);
      assertEquals(Array.from(form), example);
    }
  });

  it("names the town of a bad count", () => {
    for (const bad of [0, -1, 1.5, 1e9 + 1, 2 ** 32 + 1, NaN, Infinity]) {
      assertThrows(() => minimumDeaths([1, bad]), RangeError, "town 2");
    }
    for (const bad of ["1", 1n, null, undefined, [1]]) {
      assertThrows(() => minimumDeaths([1, 1, bad]), TypeError, "town 3");
    }
  });

  it("refuses what is not a road", () => {
    assertThrows(() => minimumDeaths([]), RangeError, "0 towns");
    const tooLong = { length: 1_000_001 };
    assertThrows(() => minimumDeaths(tooLong), RangeError, "1000001 towns");
    for (const bad of [undefined, null, 5, {}, new Set([1]), "12"]) {
      assertThrows(() => minimumDeaths(bad), TypeError);
    }
  });
});
