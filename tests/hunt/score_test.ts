// @ts-nocheck: tests carry no type annotations
// The subtasks that a report credits, with functions in place of programs.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths } from "../../lib/mod.ts";
import { reportOn } from "../support/fake_program.ts";

const TIMEOUT = { ending: { kind: "timeout", limit: 3 } };
const CRASH = { ending: { kind: "crash", cause: "SIGSEGV" } };

/** A program that is right, with whatever `habit` adds to a run. */
const rightExcept = (habit) => ([road]) => ({
  output: `${minimumDeaths(road)}`,
  ...habit(road),
});
const upTo = (towns, beyond) =>
  rightExcept((road) => road.length > towns && beyond);

describe("a report credits", () => {
  const scores = [
    [
      10,
      /subtask 1 \(N <= 10\), worth 10 of 100 points.*\n.*\nhunt --subtask 1$/,
    ],
    [19, /subtask 1 \(N <= 10\)/],
    [20, /subtasks 1 and 2 \(N <= 20\), worth 30 of.*hunt --subtask 2$/s],
    [300, /subtasks 1 to 3 \(N <= 60\), worth 50 of.*hunt --subtask 3$/s],
  ];
  for (const [towns, score] of scores) {
    it(`a program that is right up to ${towns} towns`, async () => {
      assertMatch(await reportOn(upTo(towns, TIMEOUT)), score);
    });
  }

  it("nothing to one that fails within the first subtask", async () => {
    assert(!/subtask/.test(await reportOn(upTo(9, CRASH))));
  });

  it("nothing to one that is right throughout", async () => {
    assert(!/subtask/.test(await reportOn(upTo(3000))));
  });

  it("no subtask in which shrinking met a failure of another kind", async () => {
    const report = await reportOn(rightExcept((road) => {
      if (road.length > 20) return CRASH;
      return road.length > 10 && road.every((count) => count === 1) &&
        { output: "7" };
    }));
    assertMatch(report, /^A crash .* 21 towns.*passed subtask 1 /s);
  });

  it("as many inputs as were run, as soon as a program is too slow", async () => {
    let runs = 0;
    let notice;
    const program = rightExcept((road) =>
      road.length > 60 ? { seconds: 2.5 } : void runs++
    );
    await reportOn(program, {}, {
      onTooSlow: (text) => notice = text.replace(` ${runs} `, " RUNS "),
    });
    assertMatch(
      notice,
      /So far it has passed subtasks 1 to 3.*\non all RUNS inputs/,
    );
  });

  it("no subtask with runs over the judge's second, in a program that is too slow", async () => {
    const seconds = ({ length }) => length > 20 ? 2.5 : length > 10 ? 1.5 : 0;
    const report = await reportOn(
      rightExcept((road) => ({ seconds: seconds(road) })),
    );
    assertMatch(report, /^Too slow, though right.*It passed subtask 1 /s);
  });
});

describe("--subtask", () => {
  for (const multi of [false, true]) {
    it(`tries roads of up to its N, and no longer one, with multi ${multi}`, async () => {
      let longest = 0;
      const report = await reportOn((roads) => {
        longest = Math.max(longest, ...roads.map(({ length }) => length));
        return roads.map(minimumDeaths);
      }, { multi, subtask: 2, seconds: 0.1 });
      assertEquals(longest, 20);
      assertMatch(report, /^No mistake found.*\nOnly subtask 2 .* N <= 20\./);
    });
  }
});
