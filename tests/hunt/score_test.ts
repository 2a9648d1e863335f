// @ts-nocheck: tests carry no type annotations
// The points that a report gives, with functions in place of programs.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths } from "../../lib/mod.ts";
import { samples } from "../../lib/testdata/samples.ts";
import { pointsIn, pointsOf, reportOn } from "../support/fake_program.ts";
import { unwrapped } from "../support/hunt.ts";
import { solution } from "../wrong/contestant.ts";

const TIMEOUT = { ending: { kind: "timeout", limit: 3 }, seconds: 3 };
const CRASH = { ending: { kind: "crash", cause: "SIGSEGV" }, seconds: 0.9 };

/** A program that is right, with whatever `habit` adds to a run. */
const rightExcept = (habit) => (roads) => ({
  output: roads.map(minimumDeaths).join("\n"),
  ...habit(roads[0], roads),
});
const upTo = (towns, beyond) =>
  rightExcept((road) => road.length > towns && beyond);

describe("the score of a program", () => {
  const scores = [
    [1, /^Score: 0 of 100 points\.$/m],
    [10, /10 of 100 points\. It passed subtask 1 \(N <= 10\).*--subtask 1$/],
    [19, /10 of 100 points/],
    [20, /30 of 100 .* subtasks 1 and 2 \(N <= 20\).*--subtask 2$/],
    [300, /50 of 100 .* subtasks 1 to 3 \(N <= 60\).*--subtask 3$/],
    [3000, /^Score: 100 of 100 points\.$/m],
  ];
  for (const [towns, score] of scores) {
    it(`that is right up to ${towns} towns`, async () => {
      assertMatch(unwrapped(await reportOn(upTo(towns, TIMEOUT))), score);
    });
  }

  it("counts a failure of another kind that shrinking met", async () => {
    const report = await reportOn(rightExcept((road) => {
      if (road.length > 20) return CRASH;
      return road.length > 10 && road.every((count) => count === 1) &&
        { output: "7" };
    }));
    assertMatch(report, /^A crash .* 21 towns.*Score: 10 of/s);
  });

  it("that turns only before a town of half the size is 0", async () => {
    const turns = solution({
      allows: (_, i, { a, n }) => i === n || a[i] >= 2 * a[i + 1],
    });
    const program = ([road]) => [Math.min(1e12, turns(road))];
    assertEquals(await pointsOf(program), 0);
    assertEquals(await pointsOf(program, { subtask: 1 }), 0);
  });

  it("is left out beside advice on set-up", async () => {
    const report = await reportOn(
      ([road]) => [minimumDeaths(road)],
      { multi: true },
    );
    assertMatch(report, /the program answered one/);
    assert(!report.includes("points"), report);
  });
});

describe("a run over the judge's second", () => {
  /** A program that fails past 20 towns, and whose runs on one sample go as listed. */
  function withRuns(...runs) {
    const slow = `${samples()["largest-20"]}`;
    return rightExcept((road) => {
      if (road.length > 20) return CRASH;
      return `${road}` === slow && runs.shift();
    });
  }
  const SLOW = { seconds: 1.7 };

  it("loses its subtask if it is slow again, and the report says why", async () => {
    assertMatch(
      unwrapped(await reportOn(withRuns(SLOW, SLOW))),
      /10 of 100 points\. It lost subtask 2 on time: two runs on 20 towns/,
    );
  });

  it("is forgiven if it is then in time", async () => {
    assertEquals(await pointsOf(withRuns(SLOW)), 30);
    assertEquals(await pointsOf(withRuns(TIMEOUT)), 30);
  });

  it("may be a timeout that does not come again", async () => {
    assertEquals(await pointsOf(withRuns(TIMEOUT, SLOW)), 10);
    assertEquals(await pointsOf(withRuns(SLOW, TIMEOUT)), 10);
  });

  it("costs points in a pass too, and is repeated only once", async () => {
    let slowRuns = 0;
    const report = await reportOn(
      rightExcept((road) => road.length > 60 && ++slowRuns && { seconds: 1.2 }),
    );
    assertMatch(report, /^Too slow, though right.*Score: 50 of/s);
    const long = Object.values(samples()).filter((it) => it.length > 60);
    assertEquals(slowRuns, long.length + 1);
  });

  it("leaves the score to the final report, in a program that is too slow", async () => {
    let notice;
    const seconds = ({ length }) => length > 20 ? 2.5 : length > 10 ? 1.5 : 0;
    const report = await reportOn(
      rightExcept((road) => ({ seconds: seconds(road) })),
      {},
      { onTooSlow: (text) => notice = text },
    );
    assertMatch(report, /^Too slow, though right/);
    assertEquals(pointsIn(notice + report), 10);
  });
});

describe("under --multi", () => {
  const multi = { multi: true };

  it("a subtask needs joined cases of its size", async () => {
    for (const [towns, points] of [[10, 0], [20, 10], [60, 30], [3000, 50]]) {
      const program = rightExcept((road, roads) => {
        const isStale = roads.length > 1 && road.length === towns;
        return (isStale || road.length > towns) && CRASH;
      });
      assertEquals(await pointsOf(program, multi), points);
    }
  });

  it("a program that stops after nine cases gets no more with --subtask 4", async () => {
    const program = (roads) => roads.slice(0, 9).map(minimumDeaths);
    assertEquals(await pointsOf(program, multi), 0);
    assertEquals(await pointsOf(program, { ...multi, subtask: 4 }), 0);
  });

  it("each case gets the judge's second", async () => {
    const program = rightExcept((_, roads) => ({
      seconds: 0.9 * roads.length,
    }));
    assertEquals(await pointsOf(program, multi), 100);
  });
});

describe("--subtask", () => {
  for (const multi of [false, true]) {
    it(`tries roads of up to its N, and no longer one, with multi ${multi}`, async () => {
      let longest = 0;
      const report = await reportOn((roads) => {
        longest = Math.max(longest, ...roads.map(({ length }) => length));
        return roads.map(minimumDeaths);
      }, { multi, subtask: 2, seconds: 4 });
      assertEquals(longest, 20);
      assertMatch(report, /^No mistake found.*\nOnly subtask 2 .* N <= 20\./s);
      assertMatch(unwrapped(report), /30 of 100 .* longer roads may earn more/);
    });
  }
});

describe("Luogu and Hydro are said to reject", () => {
  const reportFor = (format, flags) =>
    reportOn((roads) => ({ output: format(roads.map(minimumDeaths)) }), flags);
  const formats = {
    "spaces before an answer": [([answer]) => `${answer}`.padStart(8)],
    "an empty first line": [([answer]) => `\n${answer}\n`],
    "answers on one line": [(answers) => answers.join(" "), { multi: true }],
  };
  for (const [name, args] of Object.entries(formats)) {
    it(name, async () => {
      const report = unwrapped(await reportFor(...args));
      assertMatch(report, /^No wrong answer.*Luogu and Hydro reject it/s);
    });
  }

  it("no white space after an answer", async () => {
    const format = (answers) => `${answers.join(" \r\n")}\t\r\n\r\n`;
    assert(!(await reportFor(format, { multi: true })).includes("Luogu"));
  });

  it("the output of a program that fails later, but has points", async () => {
    const report = await reportOn(([road]) =>
      road.length > 10 ? CRASH : { output: ` ${minimumDeaths(road)}` }
    );
    assertMatch(unwrapped(report), /printed " 0"\..*Luogu.*Score: 10 of/s);
  });
});
