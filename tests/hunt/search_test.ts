// @ts-nocheck: tests carry no type annotations
// The hunt's pure steps, with functions in place of programs.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Judge } from "../../lib/hunt/tester.ts";
import { explainPassed } from "../../lib/hunt/report/passed.ts";
import { rerun } from "../../lib/hunt/rerun.ts";
import { search } from "../../lib/hunt/search.ts";
import { preferShort, shrink } from "../../lib/hunt/shrink.ts";
import { mixedTrials, sampleTrials, townsIn } from "../../lib/hunt/inputs.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { now } from "../../lib/program/clock.ts";
import { mixed } from "../../lib/testdata/mixed.ts";
import { WRONG_SOLUTIONS } from "../wrong/solutions.ts";

const TIMEOUT = { ending: { kind: "timeout", limit: 3 }, output: "" };
const PATIENT = { onRun() {}, interrupt: new AbortController().signal };

/** `answer` gets the roads and the seconds allowed. It gives answers, or part of a run. */
function judgeOf(answer, rules = { multi: false }) {
  function runner(input, seconds) {
    const roads = input.split("\n").filter((_, at) => at % 2 === 1)
      .filter((line) => line !== "")
      .map((line) => line.split(" ").map(Number));
    const result = answer(roads, seconds);
    return Promise.resolve({
      ending: { kind: "success" },
      errors: "",
      seconds: 0,
      ...Array.isArray(result) ? { output: result.join("\n") } : result,
    });
  }
  return new Judge(runner, rules, PATIENT);
}

const right = (roads) => roads.map(minimumDeaths);

const searchSamples = (judge) => search(judge, 0, () => {});

async function smallestFind(judge) {
  const find = await preferShort(judge, await searchSamples(judge), Infinity);
  return shrink(judge, find, Infinity);
}

const reportOn = async (judge) =>
  explainPassed({ tally: await searchSamples(judge) });

describe("the trials", () => {
  it("start with every sample, from the shortest up", () => {
    const lengths = sampleTrials().map(townsIn);
    assertEquals([lengths[0], lengths.at(-1)], [1, 3000]);
    assertEquals(lengths, lengths.toSorted((a, b) => a - b));
  });

  it("then grow to the judge's size, never repeat, and name their command", () => {
    const trials = mixedTrials(false).take(660).toArray();
    assertEquals([townsIn(trials[0]), townsIn(trials[329])], [5, 3000]);
    assertEquals(new Set(trials.map(({ source }) => source)).size, 660);
    for (const { roads, source } of trials) {
      assertEquals(roads, [[...mixed(...source.match(/\d+/g).map(Number))]]);
    }
  });

  it("put a long case before a short one with --multi", () => {
    for (const { roads } of mixedTrials(true).take(330)) {
      assert(roads[0].length > roads[1].length && roads[1].length > 0);
    }
  });
});

describe("a find", () => {
  it("comes from a mixed road, if every sample passes", async () => {
    const samples = new Set(sampleTrials().map(({ roads }) => `${roads}`));
    const judge = judgeOf((roads) =>
      samples.has(`${roads}`) ? right(roads) : [-1]
    );
    const { origin } = await search(judge, 1000, () => {});
    assertMatch(origin.source, /^jebola gen /);
  });

  it("of each mistake of 20 towns can lose no town and no patient", async () => {
    const wrongs = { ...WRONG_SOLUTIONS[1], ...WRONG_SOLUTIONS[2] };
    for (const [name, wrong] of Object.entries(wrongs)) {
      const judge = judgeOf((roads) => roads.map((road) => wrong(road)));
      const { roads: [road] } = await smallestFind(judge);
      const fails = (road) => wrong(road) !== Number(minimumDeaths(road));
      assert(fails(road), name);
      road.forEach((count, at) => {
        assert(road.length === 1 || !fails(road.toSpliced(at, 1)), name);
        assert(count === 1 || !fails(road.with(at, count - 1)), name);
      });
    }
  });

  it("of a long sample gives way to a short road that fails alike", async () => {
    const fails = (road) => road.length === 3000 || road.length === 19;
    const judge = judgeOf(([road]) => fails(road) ? [-1] : right([road]));
    assertEquals(townsIn(await smallestFind(judge)), 19);
  });

  it("of state left between cases shrinks to two cases", async () => {
    const stale = (roads) =>
      roads.map((road, at) => {
        const leftOver = roads[at - 1]?.length > road.length ? 1n : 0n;
        return minimumDeaths(road) + leftOver;
      });
    const { roads } = await smallestFind(judgeOf(stale, { multi: true }));
    assertEquals(roads, [[1, 1], [1]]);
  });

  it("is run again, and its failures are counted", async () => {
    let runs = 0;
    const judge = judgeOf((roads) => runs++ % 3 === 0 ? [7] : right(roads));
    const find = await rerun(judge, await searchSamples(judge));
    assertEquals([find.failures, find.runs], [Math.ceil(runs / 3), runs]);
    assert(runs > 1);
  });

  it("is kept if an interrupt cuts the shrinking short", async () => {
    const wrong = judgeOf((roads) =>
      townsIn({ roads }) < 9 ? right(roads) : [0]
    );
    const find = await searchSamples(wrong);
    const watcher = { onRun() {}, interrupt: AbortSignal.abort() };
    const interrupted = new Judge(() => Promise.resolve(), {}, watcher);
    assertEquals(await shrink(interrupted, find, Infinity), find);
  });
});

describe("a timeout", () => {
  it("that never comes again is no find, but is mentioned", async () => {
    let runs = 0;
    const judge = judgeOf((roads) => runs++ === 0 ? TIMEOUT : right(roads));
    const report = await reportOn(judge);
    assertEquals(
      report[1],
      "1 timeout did not come again, and so did not count.",
    );
  });

  it("that comes and goes is a find", async () => {
    let runs = 0;
    const judge = judgeOf((roads) => runs++ % 2 ? right(roads) : TIMEOUT);
    const find = await searchSamples(judge);
    assertEquals([find.fault.kind, find.failures, find.runs], [
      "timeout",
      2,
      3,
    ]);
  });

  it("comes after 3 s on a short road, and 15 s on the longest", async () => {
    const limits = new Map();
    await searchSamples(judgeOf((roads, seconds) => {
      limits.set(roads[0].length, seconds);
      return right(roads);
    }));
    assertEquals([limits.get(1), limits.get(3000)], [3, 15]);
  });

  it("is none if the deadline cut the run short", async () => {
    const judge = judgeOf(() => TIMEOUT, { timeout: 5000 });
    assertEquals(await judge.attempt([[1]], "", now() + 1000), undefined);
    const late = await judge.attempt([[1]], "", now() + 9000);
    assertEquals(late.fault.kind, "timeout");
  });
});

describe("no find", () => {
  const costing = (cost) =>
    judgeOf(([road]) => ({ output: `${minimumDeaths(road)}`, ...cost(road) }));
  const longTake = (seconds) =>
    costing((road) => ({ seconds: road.length === 3000 ? seconds : 0.001 }));

  it("names the slowest run, and says that memory was not measured", async () => {
    assertEquals(await reportOn(longTake(1.5)), [
      "No mistake found in 45 samples. --seconds allows longer.",
      "The slowest run took 1.500 s, over the judge's 1 s, on samples/all-ones.in (3000 towns).",
      "Memory was not measured: that takes Linux, and a run of some milliseconds.",
    ]);
  });

  it("gives the peak of memory", async () => {
    const report = await reportOn(
      costing((road) => ({ megabytes: road.length / 10 })),
    );
    assertMatch(report.at(-1), /was 300 MB, within the judge's 512 MB/);
  });

  it("is headed too slow, if runs take over twice the limit", async () => {
    const report = (await reportOn(longTake(2.1))).join("\n");
    assertMatch(report, /^Too slow, though right on 45 samples.*--timeout 1/s);
    assert(!report.includes("No mistake found"));
  });

  it("says so once, at the second slow run", async () => {
    let slowRuns = 0;
    const heard = [];
    const judge = costing((road) =>
      road.length === 3000 && ++slowRuns && { seconds: 9 }
    );
    await search(judge, 0, () => heard.push(slowRuns));
    assertEquals(heard, [2]);
  });

  it("is not too slow for one slow run", async () => {
    let runs = 0;
    const report = await reportOn(
      costing(() => ({ seconds: runs++ === 0 ? 2.9 : 0 })),
    );
    assertMatch(report[0], /^No mistake found/);
  });
});
