// @ts-nocheck: tests carry no type annotations
// The front runners where they are nearest to rounding, against BigInt.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fit } from "../../lib/solver/cell.ts";
import { Forecast } from "../../lib/solver/forecast.ts";
import { runCrowds } from "../../lib/solver/front_runners.ts";
import { placesOf } from "../../lib/solver/hull.ts";
import { dice, forAll } from "../support/roads.ts";
import {
  LARGE,
  least,
  range,
  runningCosts,
  staged,
} from "../support/scenes.ts";

describe("the hull", () => {
  it("tells a point one life below a chord from one on it, at every size", () =>
    forAll(3000, dice, (roll) => {
      const points = [0, 1 + roll(2 ** roll(roll(20)))];
      points.push(points[1] + 1 + roll(2 ** roll(roll(20))));
      const slope = BigInt(roll(2 ** 30)) ** 3n >> BigInt(20 + roll(50));
      const depth = BigInt(roll(3) - 1);
      const toBigInt = (i) =>
        LARGE - slope * BigInt(i) - (i === points[1] ? depth : 0n);
      const heights = {
        toBigInt,
        difference: (a, b) => Number(toBigInt(a) - toBigInt(b)),
      };
      const [, place] = placesOf(points, heights, heights);
      assertEquals(place === "on the hull", depth > 0n);
    }));
});

/** A million towns near the limit, of which the window's are skipped or cured by all. */
function longestScene(ends) {
  const window = { first: 1, last: 120_000 };
  const patients = new Uint32Array(1_000_000).map((_, at) => {
    const noise = at * 48271 % 99_991;
    if (at >= window.last) return 1e9 - noise;
    return at % 7 === 3 ? 333_330_000 : 2e8 - noise;
  });
  return {
    patients,
    window,
    ends,
    costs: runningCosts(patients, window, ends),
  };
}

/** Values that tie at one moment, but for one candidate, which is ahead by `lead`. */
const tyingAt = (costs, moment, leader, lead) =>
  costs.map((c, at) => LARGE - c[moment] - (at === leader ? lead : 0n));

describe("at the largest values and lengths", () => {
  it("a forecast sees a tie, and a lead of one life", () => {
    const scene = longestScene([500_001, 733_333, 999_999]);
    const { window, ends, costs } = scene;
    for (const moment of [77_777, 119_999]) {
      for (const lead of [-1n, 0n, 1n]) {
        const [state, list] = staged(scene, tyingAt(costs, moment, 2, lead));
        const cell = fit(state.road, list.towns, 0, list.length);
        const forecast = new Forecast(state, window, cell);
        for (const other of ends.slice(0, 2)) {
          assertEquals(
            forecast.difference(moment, other, ends[2]),
            Number(lead),
          );
          const exact = (i) => forecast.toBigInt(moment, i);
          assertEquals(exact(other) - exact(ends[2]), lead);
        }
      }
    }
  });

  it("the front runners give F and the winner at every town", () => {
    const scene = longestScene(range(0, 4).map((at) => 990_001 + 2011 * at));
    const { window, ends, costs } = scene;
    for (const [moment, leader, lead] of [[100_000, 0, 0n], [119_998, 2, 1n]]) {
      const V = tyingAt(costs, moment, leader, lead);
      let F = 2n * LARGE;
      const [state, list] = staged(scene, V, F);
      runCrowds(state, window, list, 1);
      assertEquals(list.length, 0);
      for (const moment of costs[0].keys()) {
        const now = V.map((value, at) => value + costs[at][moment]);
        const lowest = least(now);
        const winner = lowest < F ? ends[now.indexOf(lowest)] : 0;
        F = least([F, lowest]);
        const j = window.last - moment;
        const slot = state.road.skippableBeyond[j - 1];
        assert(
          state.turningTown[j] === winner && state.best.toBigInt(slot) === F,
          `town ${j}`,
        );
        assert(
          Math.abs(state.best.low[slot]) < 2 ** 26,
          "a low part has grown",
        );
      }
    }
  });
});
