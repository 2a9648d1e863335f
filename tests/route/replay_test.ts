// @ts-nocheck: tests carry no type annotations
import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { replay, solve } from "../../lib/mod.ts";
import { formatRoute } from "../../lib/route/notation.ts";
import { parseRoute } from "../../lib/route/parse.ts";
import { judge } from "../oracles/day_by_day.ts";
import { dice, forAll, roads } from "../support/roads.ts";

const replayText = (patients, text) => replay(patients, parseRoute(text));

/** Compares the verdict of `check`'s steps with the oracle's, and names it. */
function compareVerdicts(patients, days) {
  const text = [...formatRoute(days)].join("");
  const { reason, ...verdict } = replayText(patients, text);
  assertEquals(verdict, judge(patients, days), text);
  if (reason) assertMatch(reason, new RegExp(`town ${verdict.town}\\b`));
  return verdict.rule ?? "legal";
}

/** The days of a list of steps: 1 and -1 move, and 0 cures. */
function walk(steps) {
  let town = 1;
  return steps.map((step) => {
    if (step === 0) return { action: "cure", town };
    town += step;
    return { action: "move", from: town - step, to: town };
  });
}

describe("replay", () => {
  it("gives the oracle's verdict on mutated routes", async () => {
    const seen = new Set();
    await forAll(4000, roads(12), dice, (patients, roll) => {
      const steps = [...solve(patients).days]
        .map(({ from, to }) => to - from || 0);
      const edits = [[], [0], [1], [-1], [1, -1], [-1, 1], [1, 0, -1]];
      steps.splice(roll(steps.length), roll(2), ...edits[roll(edits.length)]);
      const days = walk(steps);
      const town = () => roll(patients.length + 2);
      if (roll(4) === 0) {
        days[roll(days.length)] = roll(2)
          ? { action: "cure", town: town() }
          : { action: "move", from: town(), to: town() };
      }
      if (days.every(({ to, from }) => !(to < 0 || from < 0))) {
        seen.add(compareVerdicts(patients, days));
      }
    });
    assertEquals([...seen].sort(), [
      "cure-elsewhere",
      "cure-twice",
      "jump",
      "legal",
      "off-road",
      "turn-away",
      "unfinished",
    ]);
  });

  it("gives the oracle's verdict on every walk of up to 12 days", () => {
    const queue = [[]];
    for (const steps of queue) {
      const name = compareVerdicts([3, 1, 4, 15], walk(steps));
      if (steps.length < 12 && ["legal", "unfinished"].includes(name)) {
        queue.push(...[-1, 0, 1].map((step) => [...steps, step]));
      }
    }
  });

  it("refuses what is not a day", () => {
    const cure = { action: "cure", town: 1 };
    for (const day of [null, {}, { ...cure, town: "1" }, { action: "move" }]) {
      assertThrows(() => replay([1], [cure, day]), TypeError, "day 2");
    }
  });
});
