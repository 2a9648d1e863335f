// Each shortcut on its own, against BigInt. The proofs hold whatever the values
// V are, so the tests choose them: beyond 2^64, and on the very edge of mattering.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { generate, SHAPES } from "../../lib/input/shapes.ts";
import { BEST, emptyCandidates } from "../../lib/solver/candidates.ts";
import { catchUp } from "../../lib/solver/catch_up.ts";
import { dropAboveChords } from "../../lib/solver/chord.ts";
import { phases } from "../../lib/solver/phases.ts";
import { toRoad } from "../../lib/solver/road.ts";
import { putToSleep, wake } from "../../lib/solver/sleep.ts";
import { terms } from "../oracles/recurrence.ts";
import { between, dice, forAll, roads } from "../support/roads.ts";

const LARGE = 2n ** 70n + 12345n;

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const least = (values) => values.reduce((a, b) => b < a ? b : a);

/** Candidates in the towns `ends`, with the given V_i and F. */
function candidatesOf(patients, ends, values, best = 0n) {
  const candidates = emptyCandidates(toRoad(patients));
  candidates.list.set(ends);
  const entries = [[BEST, best], ...ends.map((i, at) => [i, values[at]])];
  for (const [slot, value] of entries) {
    const low = value % 2n ** 26n;
    candidates.values.add(slot, Number(low), Number(value - low));
  }
  return candidates;
}

/** A road, a window on it, and some candidates beyond the window. */
function scenes(maxTowns, maxEnds) {
  return fc.tuple(roads(maxTowns, 4), dice).map(([patients, roll]) => {
    const last = 1 + roll(patients.length - 2);
    const window = { first: 1 + roll(last), last };
    const near = last + 1 + roll(roll(patients.length - last - 1));
    const stride = 1 + roll(3);
    const ends = range(near, patients.length)
      .filter((i) => i === near || roll(stride) === 0)
      .slice(0, 2 + roll(maxEnds));
    // Put some of the window's towns on the edge of being worth skipping.
    for (let k = last; k >= window.first; k -= 1 + roll(roll(8))) {
      const ahead = patients.slice(k, ends[roll(ends.length)]);
      const mean = ahead.reduce((sum, count) => sum + count) / ahead.length;
      patients[k - 1] = Math.max(1, Math.round(mean / 3));
    }
    return { patients, window, ends, roll };
  });
}

/** For each candidate, what it has been charged after each town of the window. */
function runningCosts(patients, { first, last }, ends) {
  const { c } = terms(patients);
  return ends.map((i) => {
    let sum = 0n;
    return range(first, last).reverse().map((k) => sum += c(k, i));
  });
}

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
  function assertCatchesUp({ patients, window, ends }) {
    const candidates = candidatesOf(patients, ends, ends.map(() => 0n));
    catchUp(candidates, window, 0, ends.length);
    const sums = runningCosts(patients, window, ends).map((c) => c.at(-1));
    assertEquals(ends.map((i) => candidates.values.toBigInt(i)), sums);
    return sums;
  }

  it("charges what the towns cost one by one", async () => {
    await forAll(1000, scenes(150, 80), (scene) => void assertCatchesUp(scene));
  });

  it("is exact beyond 2^64", () => {
    const sums = assertCatchesUp({
      patients: generate(SHAPES.uniform, 1_000_000),
      window: { first: 1, last: 100_000 },
      ends: range(1, 13).map((n) => 100_000 + 3 ** n % 900_000)
        .sort((a, b) => a - b),
    });
    assert(sums.some((sum) => sum > 2n ** 64n));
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
      const candidates = candidatesOf(patients, ends, values);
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
    const ends = [1, 2, 3];
    const candidates = candidatesOf([1, 1, 5], ends, values);
    assertEquals(dropAboveChords(candidates, 0, 3), 3);
  });
});

describe("putToSleep", () => {
  function assertWinnersStayAwake({ patients, window, ends }, costs, V, F) {
    const candidates = candidatesOf(patients, ends, V, F);
    const asleep = putToSleep(candidates, window, 0, ends.length);
    const awake = candidates.list.slice(0, asleep);
    for (const town of costs[0].keys()) {
      const now = V.map((value, at) => value + costs[at][town]);
      if (least(now) >= F) continue;
      F = least(now);
      assert(awake.includes(ends[now.indexOf(F)]));
    }
    wake(candidates, 0, asleep, ends.length);
    assertEquals([...candidates.list.subarray(0, ends.length)], ends);
    return ends.length - asleep;
  }

  it("spares a candidate that beats the straight route by one life", async () => {
    let slept = 0;
    await forAll(3000, scenes(60, 8), (scene) => {
      const costs = runningCosts(scene.patients, scene.window, scene.ends);
      const winner = scene.roll(costs.length);
      const V = costs.map((c, at) =>
        at === winner ? LARGE - least(c) - 1n : 2n * LARGE
      );
      slept += assertWinnersStayAwake(scene, costs, V, LARGE);
    });
    assert(slept > 500, `only ${slept} slept`);
  });

  it("spares a candidate that only just overtakes another", async () => {
    let slept = 0;
    await forAll(8000, scenes(40, 8), between(1, 3), (scene, rivals) => {
      const costs = runningCosts(scene.patients, scene.window, scene.ends);
      const leader = scene.roll(costs.length);
      const V = costs.map((_, at) => at === leader ? LARGE : 2n * LARGE);
      while (rivals-- > 0) {
        const at = scene.roll(costs.length);
        const lead = least(costs[at].map((c, t) => c - costs[leader][t]));
        if (at !== leader) V[at] = LARGE - lead - (at < leader ? 0n : 1n);
      }
      slept += assertWinnersStayAwake(scene, costs, V, 3n * LARGE);
    });
    assert(slept > 500, `only ${slept} slept`);
  });
});
