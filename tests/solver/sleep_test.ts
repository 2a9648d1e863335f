// @ts-nocheck: tests carry no type annotations
// Each sleep rule on its own, and then all together, against BigInt.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { TUNING } from "../../lib/solver/candidates.ts";
import { markFrontRunners } from "../../lib/solver/front_runners.ts";
import { markByLeader } from "../../lib/solver/leader.ts";
import { putToSleep, wake } from "../../lib/solver/sleep.ts";
import { markByTilt } from "../../lib/solver/tilt.ts";
import { dice, forAll } from "../support/roads.ts";
import {
  candidatesOf,
  forcing,
  LARGE,
  least,
  range,
  runningCosts,
  scenes,
} from "../support/scenes.ts";

/** Each of these gives V and F, from what each candidate is about to pay. */
function beatsStraight(costs, { roll }) {
  const winner = roll(costs.length);
  const V = costs.map((c, at) =>
    at === winner ? LARGE - least(c) - 1n : 2n * LARGE
  );
  return [V, LARGE];
}

function overtakes(costs, { roll }) {
  const leader = roll(costs.length);
  const V = costs.map((_, at) => at === leader ? LARGE : 2n * LARGE);
  for (let rivals = 1 + roll(3); rivals > 0; rivals--) {
    const at = roll(costs.length);
    const lead = least(costs[at].map((c, t) => c - costs[leader][t]));
    if (at !== leader) V[at] = LARGE - lead - (at < leader ? 0n : 1n);
  }
  return [V, 3n * LARGE];
}

/** At one town they all tie, but for a bowl and some noise. That town has a winner. */
function closeRace(costs, { roll }) {
  const moment = roll(costs[0].length);
  const [centre, bowl, noise] = [
    roll(costs.length),
    2 ** roll(20) - 1,
    2 ** roll(roll(30)),
  ];
  const V = costs.map((c, at) =>
    LARGE - c[moment] + BigInt(bowl * (at - centre) ** 2 + roll(noise))
  );
  return [V, 3n * LARGE];
}

const marked = (mark) => (candidates, window, ends) => {
  mark(candidates, window, 0, ends.length);
  return ends.filter((i) => candidates.awake[i]);
};

function leftAwake(candidates, window, ends) {
  const asleep = putToSleep(candidates, window, 0, ends.length);
  const awake = candidates.list.slice(0, asleep);
  assertEquals(awake, awake.toSorted());
  wake(candidates, 0, asleep, ends.length);
  assertEquals([...candidates.list.subarray(0, ends.length)], ends);
  assert(!candidates.awake.includes(1));
  return awake;
}

/** Checks that each town's winner stays awake, and that the rule is not idle. */
async function assertSpares(runs, scenes, rule, values, counts = () => true) {
  let slept = 0;
  await forAll(runs, scenes, (scene) => {
    const { patients, window, ends } = scene;
    const costs = runningCosts(patients, window, ends);
    let [V, F] = values(costs, scene);
    const awake = rule(candidatesOf(scene, V, F), window, ends);
    for (const town of costs[0].keys()) {
      const now = V.map((value, at) => value + costs[at][town]);
      const at = now.indexOf(least(now));
      if (now[at] >= F) continue;
      F = now[at];
      if (!counts(patients, window.last - town)) continue;
      assert(awake.includes(ends[at]));
    }
    slept += ends.length - awake.length;
  });
  assert(slept > runs / 10, `only ${slept} slept`);
}

describe("the straight and leader rules", () => {
  const rule = marked(markByLeader);
  it("spare one that beats the straight route by a life", () =>
    assertSpares(3000, scenes(60, 8), rule, beatsStraight));
  it("spare one that only just overtakes another", () =>
    assertSpares(8000, scenes(40, 8), rule, overtakes));
});

/** A zone of candidates with R about straight, behind a spike and a see-saw. */
const seeSaws = dice.map((roll) => {
  const [towns, spike, mean] = [2 + roll(14), 1 + roll(6), 30 + roll(300)];
  const jitter = 1 + roll(roll(mean));
  const zone = range(0, 20 + roll(40)).map(() => mean + roll(jitter));
  const patients = [
    ...range(1, towns).map(() => 1 + roll(2.5 * mean)),
    ...range(1, spike).map(() => mean * (1 + roll(100))),
    ...zone,
  ];
  const ends = range(towns + spike, patients.length);
  return {
    patients,
    window: { first: 1, last: towns },
    ends,
    roll,
    tuning: forcing(roll),
  };
});

/** In a real sweep no V is below F, so no other town can have a winner. */
const isSkippable = (patients, k) =>
  3 * patients[k - 1] < Math.max(...patients.slice(k));

const RULES = {
  "the tilt rule": [marked(markByTilt), scenes(90, 40, 16)],
  "the front runners": [marked(markFrontRunners), scenes(90, 60, 8)],
  "putToSleep": [leftAwake, scenes(90, 60, 8)],
};
for (const [name, [rule, scenes]] of Object.entries(RULES)) {
  describe(name, () => {
    it("spares one that only just overtakes another", () =>
      assertSpares(1500, scenes, rule, overtakes, isSkippable));
    it("spares the winners in a zone that rocks", () =>
      assertSpares(3000, seeSaws, rule, closeRace, isSkippable));
    it("spares the winners of a close race", () =>
      assertSpares(2500, scenes, rule, closeRace, isSkippable));
  });
}

describe("sums that cancel beyond 2^53", () => {
  // 400 towns, a spike, and a level zone. The first town swept tilts the zone, and
  // the last tilts it back. Doubles then lose the one life that decides.
  const patients = new Uint32Array(600_001).fill(1e8).fill(1e9, 400, 200_000);
  patients[399] += 1000;
  patients[0] -= 1000;
  const window = { first: 1, last: 400 };

  function assertSparesTheWinner(mark, ends, V) {
    const now = runningCosts(patients, window, ends).map((c, at) =>
      V[at] + c.at(-1)
    );
    const tuning = { ...TUNING, effort: 1000 };
    const awake = marked(mark)(
      candidatesOf({ patients, ends, tuning }, V),
      window,
      ends,
    );
    assert(awake.includes(ends[now.indexOf(least(now))]));
  }

  it("do not mislead the tilt rule", () => {
    assertSparesTheWinner(markByTilt, [200_000, 400_000, 600_000], [
      0n,
      -1n,
      5n,
    ]);
  });

  it("do not mislead the front runners", () => {
    const ends = range(0, 500).map((at) => 200_000 + 800 * at);
    assertSparesTheWinner(
      markFrontRunners,
      ends,
      ends.map((_, at) => at === 480 ? -1n : 0n),
    );
  });
});
