// @ts-nocheck: tests carry no type annotations
// Phases, catching up and the inequality, each on its own against BigInt.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { TUNING } from "../../lib/solver/state.ts";
import { catchUp } from "../../lib/solver/catch_up.ts";
import { mayWin, thin, thinByEnds } from "../../lib/solver/inequality.ts";
import { phases } from "../../lib/solver/phases.ts";
import { toRoad } from "../../lib/solver/road.ts";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";
import { terms } from "../oracles/recurrence.ts";
import { forAll, roads } from "../support/roads.ts";
import {
  LARGE,
  least,
  members,
  range,
  runningCosts,
  scenes,
  staged,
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
    const [state, list] = staged(scene, ends.map(() => 0n));
    catchUp(state, window, list);
    assertEquals(members(list), ends);
    const sums = runningCosts(patients, window, ends).map((c) => c.at(-1));
    assertEquals(ends.map((i) => state.values.toBigInt(i)), sums);
    return sums;
  }

  it("charges what the towns cost one by one", async () => {
    await forAll(1000, scenes(150, 80), (scene) => void assertCatchesUp(scene));
  });

  it("is exact where the open towns save over 2^53", () => {
    const patients = new Uint32Array(200_000).map((_, at) =>
      at <= 200 ? 2 + at : 1e9 - at % 977
    );
    const window = { first: 1, last: 200 };
    assertCatchesUp({ patients, window, ends: [201, 202, 199_998, 199_999] });
  });

  it("is exact beyond 2^64, by halving and by cutting", () => {
    const scene = {
      patients: generate(SHAPES.uniform, 1_000_000),
      window: { first: 1, last: 100_000 },
      ends: range(1, 13).map((n) => 100_000 + 3 ** n % 900_000)
        .sort((a, b) => a - b),
    };
    const cutting = {
      fewCandidates: 1,
      halvingAllowance: 0,
      random: () => 0.5,
    };
    for (const tuning of [TUNING, { ...TUNING, ...cutting }]) {
      const sums = assertCatchesUp({ ...scene, tuning });
      assert(sums.some((sum) => sum > 2n ** 64n));
    }
  });
});

describe("thinning keeps the nearest lowest candidate, for so many towns", () => {
  it("by neighbours", () =>
    assertKeepsLowest((state, towns, list) => thin(state, towns, list, list)));

  it("by the ends", () => assertKeepsLowest(thinByEnds));

  async function assertKeepsLowest(thinList) {
    let dropped = 0;
    await forAll(3000, scenes(60, 6), ({ patients, window, ends, roll }) => {
      // Values that tie at one town to come, give or take the spread.
      const costs = runningCosts(patients, window, ends);
      const moment = roll(costs[0].length);
      const spread = 2 ** roll(40);
      const values = costs.map((c) => LARGE - c[moment] + BigInt(roll(spread)));
      const [state, list] = staged({ patients, ends }, values);
      thinList(state, costs[0].length, list);
      dropped += ends.length - list.length;
      for (const town of costs[0].keys()) {
        const now = values.map((value, at) => value + costs[at][town]);
        assert(members(list).includes(ends[now.indexOf(least(now))]));
      }
    });
    assert(dropped > 300, `only ${dropped} dropped`);
  }
});

describe("mayWin", () => {
  /** Asks about the middle of three towns, given their R and V. */
  function ask(ends, R, V, towns, gaps = []) {
    const patients = new Uint32Array(ends[2]).fill(1);
    const [state] = staged({ patients, ends }, V);
    ends.forEach((i, at) => state.road.beyond[i] = R[at]);
    return mayWin(state, towns, ...ends, ...gaps);
  }

  it("sees a sag of R that doubles lose", () => {
    const R = [10000999990001, 5000999995000, 0];
    assert(ask([1, 5001, 10002], R, [0n, 0n, 0n], 1e4));
  });

  it("sees a sag of V that doubles lose", () => {
    assert(ask([1, 2, 3], [6, 5, 0], [0n, LARGE - 1n, 2n * LARGE], 1));
  });

  it("gives a tie with a farther winner to the middle, and no more", () => {
    assert(ask([1, 2, 3], [2, 1, 0], [1000n, 0n, 0n], 1, [1000, 0]));
    assert(!ask([1, 2, 3], [2, 1, 0], [1000n, 0n, 0n], 1, [1001, 0]));
  });

  it("gives a tie of all three to the nearest", () => {
    assert(!ask([1, 2, 3], [6, 5, 0], [7n, 7n, 7n], 1));
  });
});
