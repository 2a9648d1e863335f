// @ts-nocheck: tests carry no type annotations
// Phases, catching up and the chord rule, each on its own against BigInt.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { TUNING } from "../../lib/solver/candidates.ts";
import { catchUp } from "../../lib/solver/catch_up.ts";
import { dropAboveChords, roadSag } from "../../lib/solver/chord.ts";
import { phases } from "../../lib/solver/phases.ts";
import { toRoad } from "../../lib/solver/road.ts";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { terms } from "../oracles/recurrence.ts";
import { forAll, roads } from "../support/roads.ts";
import {
  candidatesOf,
  LARGE,
  least,
  range,
  runningCosts,
  scenes,
} from "../support/scenes.ts";

describe("phases", () => {
  it("hold every start of a block that pays, and never its end", async () => {
    await forAll(500, roads(60), (patients) => {
      const { c } = terms(patients);
      const found = phases(toRoad(patients));
      assert(found.length <= 32);
      for (const j of range(1, patients.length)) {
        const phase = found.find(({ first, last }) => first <= j && j <= last);
        for (const i of range(j + 1, patients.length)) {
          if (c(j, i) < 0n) assert(i > phase?.last, `block ${j}..${i}`);
        }
      }
    });
  });
});

describe("catchUp", () => {
  function assertCatchesUp(scene) {
    const { patients, window, ends } = scene;
    const candidates = candidatesOf(scene, ends.map(() => 0n));
    catchUp(candidates, window, 0, ends.length);
    assertEquals([...candidates.list.subarray(0, ends.length)], ends);
    const sums = runningCosts(patients, window, ends).map((c) => c.at(-1));
    assertEquals(ends.map((i) => candidates.values.toBigInt(i)), sums);
    return sums;
  }

  it("charges what the towns cost one by one", async () => {
    await forAll(1000, scenes(150, 80), (scene) => void assertCatchesUp(scene));
  });

  it("is exact beyond 2^64, by halving and by cutting", () => {
    const scene = {
      patients: generate(SHAPES.uniform, 1_000_000),
      window: { first: 1, last: 100_000 },
      ends: range(1, 13).map((n) => 100_000 + 3 ** n % 900_000)
        .sort((a, b) => a - b),
    };
    const cutting = {
      ...TUNING,
      fewCandidates: 1,
      patience: 0,
      random: () => 0.5,
    };
    for (const tuning of [TUNING, cutting]) {
      assert(
        assertCatchesUp({ ...scene, tuning }).some((sum) => sum > 2n ** 64n),
      );
    }
  });
});

describe("roadSag", () => {
  it("has the right sign where its products pass 2^53", () => {
    const beyond = new Float64Array(1e6);
    // 499,999 (R_p - R_i) = 500,000 (R_i - R_q) + 1, and both are near 2^67.
    beyond[500_000] = 499_999 * 9e8 - 1;
    beyond[0] = beyond[500_000] + 500_000 * 9e8 - 1;
    assertEquals(roadSag(beyond, 0, 500_000, 999_999), 1);
  });
});

describe("dropAboveChords", () => {
  it("keeps the nearest best candidate, for every town to come", async () => {
    let dropped = 0;
    await forAll(3000, scenes(60, 6), ({ patients, window, ends, roll }) => {
      // Values that tie at one town to come, give or take the spread.
      const costs = runningCosts(patients, window, ends);
      const moment = roll(costs[0].length);
      const spread = 2 ** roll(40);
      const values = costs.map((c) => LARGE - c[moment] + BigInt(roll(spread)));
      const candidates = candidatesOf({ patients, ends }, values);
      const end = dropAboveChords(candidates, 0, ends.length);
      const kept = candidates.list.subarray(0, end);
      dropped += ends.length - end;
      for (const town of costs[0].keys()) {
        const now = values.map((value, at) => value + costs[at][town]);
        assert(kept.includes(ends[now.indexOf(least(now))]));
      }
    });
    assert(dropped > 300, `only ${dropped} dropped`);
  });

  it("keeps a candidate that is under the chord by less than a rounding", () => {
    // R is above its chord, so V decides. In doubles the three look collinear.
    const values = [0n, LARGE - 1n, 2n * LARGE];
    const scene = { patients: [1, 1, 5], ends: [1, 2, 3] };
    const candidates = candidatesOf(scene, values);
    assertEquals(dropAboveChords(candidates, 0, 3), 3);
  });
});
