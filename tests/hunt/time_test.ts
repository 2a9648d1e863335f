// @ts-nocheck: tests carry no type annotations
// What a report says of time, and how long a hunt keeps its user waiting. No test takes real time.
import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths } from "../../lib/mod.ts";
import { Interrupted } from "../../lib/program/errors.ts";
import { clockOf, reportOn, timeoutAfter } from "../support/fake_program.ts";
import { unwrapped } from "../support/hunt.ts";

/** A right program, with what `cost` adds to its run on a road. */
const costing = (cost) => (roads, seconds) => ({
  output: `${minimumDeaths(roads[0])}`,
  ...cost(roads[0], seconds),
});

const onLongRoads = (cost) => costing((road) => road.length === 3000 && cost);

describe("a pass", () => {
  it("names the slowest run, and says that memory was not measured", async () => {
    const report = await reportOn(onLongRoads({ seconds: 0.9 }));
    assertEquals(report.split("\n"), [
      "No mistake found in 46 samples. --seconds allows longer.",
      "The slowest run took 0.90 s of CPU time, within the judge's 1 s, on",
      "samples/all-ones.in (3000 towns).",
      "Memory was not measured: that takes Linux, and a run of some milliseconds.",
      "",
      "Score: 100 of 100 points.",
    ]);
  });

  it("gives the peak of memory", async () => {
    const report = await reportOn(
      costing((road) => ({ megabytes: road.length / 10 })),
    );
    assertMatch(report, /was 300 MB, within the judge's 512 MB/);
  });

  it("is not too slow for one slow run on each of two inputs", async () => {
    const times = [2.9, 0, 2.9];
    const report = await reportOn(
      costing(() => ({ seconds: times.shift() ?? 0 })),
    );
    assertMatch(
      unwrapped(report),
      /^No mistake found.*took 2\.90 s .* over .* Run again, it took 0\.00 s.*Score: 100/s,
    );
  });

  it("does not count waiting against the judge's second", async () => {
    const report = await reportOn(
      onLongRoads({ seconds: 0.1, ownSeconds: 2.1 }),
    );
    assertMatch(report, /^No mistake found.*Score: 100/s);
  });

  it("tries mixed roads for --seconds, by the clock that it is given", async () => {
    const report = await reportOn(costing(() => {}), { seconds: 10 }, {
      now: clockOf(0.5),
    });
    assertMatch(report, /46 samples and 19 mixed roads/);
  });
});

describe("a program that is too slow", () => {
  it("is headed so, and loses points", async () => {
    const report = unwrapped(await reportOn(onLongRoads({ seconds: 1.5 })));
    assertMatch(report, /^Too slow, though right on 46 samples.*--timeout 1/s);
    assertMatch(
      report,
      /took 1\.50 s of CPU time, over .* again, it took 1\.50 s/,
    );
    assertMatch(report, /Score: 50 of 100 points\. It lost subtask 4 on time/);
    assert(!/No mistake found|clock/.test(report), report);
  });

  it("is told once, at the second slow run, with the points at stake", async () => {
    let slowRuns = 0;
    const heard = [];
    const program = costing((road) =>
      road.length > 20 && ++slowRuns && { seconds: 2 }
    );
    await reportOn(program, {}, {
      onTooSlow: (notice) => heard.push([slowRuns, notice]),
    });
    assertEquals(heard.map(([runs]) => runs), [2]);
    assertMatch(unwrapped(heard[0][1]), /^Too slow: .* That costs 70 points\./);
  });
});

describe("where time is by the clock, a report says so", () => {
  const BY_CLOCK = /Time is by the clock here, and a judge counts CPU time/;
  const reportBy = async (cost) =>
    unwrapped(
      await reportOn(costing((road, seconds) => ({
        isByClock: true,
        ...road.length > 20 && cost(seconds),
      }))),
    );

  it("if it takes points for slow runs", async () => {
    assertMatch(await reportBy(() => ({ seconds: 1.5 })), BY_CLOCK);
  });

  it("if it takes points for a timeout", async () => {
    assertMatch(await reportBy(timeoutAfter), BY_CLOCK);
  });

  it("only beside the slowest run, if it takes none", async () => {
    const report = await reportBy(() => ({ seconds: 0.5 }));
    assertMatch(report, /took 0\.50 s by the clock/);
    assert(!BY_CLOCK.test(report), report);
  });
});

describe("an interrupt during the search", () => {
  const interruptedAt = (isNow, cost = () => {}) =>
    costing((road) => {
      if (isNow(road)) throw new Interrupted();
      return cost(road);
    });

  it("gives what has been passed, and no final score", async () => {
    const report = unwrapped(
      await reportOn(interruptedAt((road) => road.length > 20)),
    );
    assertMatch(
      report,
      /^The hunt was interrupted\. The program was right on \d+ samples/,
    );
    assertMatch(
      report,
      /So far it has 30 points\. It passed subtasks 1 and 2 /,
    );
    assert(!report.includes("Score:"), report);
  });

  it("says what was lost on time", async () => {
    let longRuns = 0;
    const program = interruptedAt(
      (road) => road.length === 3000 && ++longRuns === 3,
      (road) => road.length === 3000 && { seconds: 4 },
    );
    assertMatch(
      unwrapped(await reportOn(program)),
      /So far it has 50 points\. It lost subtask 4 on time/,
    );
  });

  it("gives no report if nothing has been passed", () =>
    assertRejects(() => reportOn(interruptedAt(() => true)), Interrupted));
});

describe("a program that is over a limit on one town", () => {
  async function runsOf(run, texts = []) {
    const runs = [];
    const report = await reportOn(
      (_, seconds) => runs[runs.push(run(seconds)) - 1],
      {},
      { texts: () => texts },
    );
    const seconds = runs.reduce((sum, { seconds }) => sum + seconds, 0);
    return { report, count: runs.length, seconds };
  }

  it("runs for under 9 s if it loops for ever", async () => {
    const { report, seconds } = await runsOf(timeoutAfter);
    assertMatch(report, /^A timeout on 1 town.*each town:\n {4}1\n/s);
    assert(seconds < 9, `${seconds} s`);
  });

  it("runs for under 12 s, however many names of files it has", async () => {
    const names = Array.from({ length: 30 }, (_, at) => `${at}.in`);
    const { seconds } = await runsOf(timeoutAfter, names);
    assert(seconds < 12, `${seconds} s`);
  });

  it("runs six times if it takes too much memory", async () => {
    const { report, count } = await runsOf(() => ({
      ending: { kind: "too much memory" },
    }));
    assertMatch(report, /^Too much memory on 1 town/);
    assertEquals(count, 6);
  });
});

describe("shrinking", () => {
  it("ends after 25 s of the program's own time, whatever the clock says", async () => {
    const program = costing((road) =>
      road.length > 10 && road.some((count) => count > 9) &&
      { output: "7", seconds: 2.9 }
    );
    const report = (tick) => reportOn(program, {}, { now: clockOf(tick) });
    assertMatch(await report(0), /Shrinking was cut short/);
    assertEquals(await report(1000), await report(0));
  });
});
