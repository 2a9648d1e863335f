// @ts-nocheck: tests carry no type annotations
// The hunt's pure steps, with functions in place of programs.
import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Budget, OutOfTime } from "../../lib/hunt/budgets.ts";
import { mixedInputs, sampleInputs, townsIn } from "../../lib/hunt/inputs.ts";
import { rerun } from "../../lib/hunt/rerun.ts";
import { search } from "../../lib/hunt/search.ts";
import { shrink } from "../../lib/hunt/shrink.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { Interrupted } from "../../lib/program/errors.ts";
import { mixed } from "../../lib/testdata/mixed.ts";
import { clockOf, reportOn, right, testerOf } from "../support/fake_program.ts";
import { WRONG_SOLUTIONS } from "../wrong/solutions.ts";

const TIMEOUT = { ending: { kind: "timeout", limit: 3 }, output: "" };

const searchFor = (seconds, tester) =>
  search(tester, {
    seconds,
    now: clockOf(1),
    onTooSlow() {},
    onSamplesPassed() {},
  });

const searchSamples = (tester) => searchFor(0, tester);

async function smallestCounterexample(tester) {
  const found = await searchSamples(tester);
  return (await shrink(tester, found, new Budget())).counterexample;
}

describe("the inputs", () => {
  it("start with every sample, from the shortest up", () => {
    const lengths = sampleInputs().map(townsIn);
    assertEquals([lengths[0], lengths.at(-1)], [1, 3000]);
    assertEquals(lengths, lengths.toSorted((a, b) => a - b));
  });

  it("then grow to the judge's size, never repeat, and name their command", () => {
    const inputs = mixedInputs(false).take(660).toArray();
    assertEquals([townsIn(inputs[0]), townsIn(inputs[329])], [5, 3000]);
    assertEquals(new Set(inputs.map(({ source }) => source)).size, 660);
    for (const { roads, source } of inputs) {
      assertEquals(roads, [[...mixed(...source.match(/\d+/g).map(Number))]]);
    }
  });

  it("put a long case before a short one with --multi", () => {
    for (const { roads } of mixedInputs(true).take(330)) {
      assert(roads[0].length > roads[1].length && roads[1].length > 0);
    }
  });
});

describe("a counterexample", () => {
  it("comes from a mixed road, if every sample passes", async () => {
    const samples = new Set(sampleInputs().map(({ roads }) => `${roads}`));
    const tester = testerOf((roads) =>
      samples.has(`${roads}`) ? right(roads) : [-1]
    );
    const { origin } = await searchFor(1000, tester);
    assertMatch(origin.source, /^jebola gen /);
  });

  it("of each mistake of 20 towns can lose no town and no patient", async () => {
    const wrongs = { ...WRONG_SOLUTIONS[1], ...WRONG_SOLUTIONS[2] };
    for (const [name, wrong] of Object.entries(wrongs)) {
      const tester = testerOf((roads) => roads.map((road) => wrong(road)));
      const { roads: [road] } = await smallestCounterexample(tester);
      const fails = (road) => wrong(road) !== Number(minimumDeaths(road));
      assert(fails(road), name);
      road.forEach((count, at) => {
        assert(road.length === 1 || !fails(road.toSpliced(at, 1)), name);
        assert(count === 1 || !fails(road.with(at, count - 1)), name);
      });
    }
  });

  it("that crashes is not shrunk to another kind of crash", async () => {
    const tester = testerOf(([road]) => {
      if (road.length < 3) return right([road]);
      const cause = road.some((count) => count > 1) ? "SIGSEGV" : "SIGFPE";
      return { ending: { kind: "crash", cause } };
    });
    const { fault, roads } = await smallestCounterexample(tester);
    assertEquals([fault.cause, roads[0].toSorted()], ["SIGSEGV", [1, 1, 2]]);
  });

  it("of a long sample gives way to a short road that fails alike", async () => {
    const fails = (road) => road.length === 3000 || road.length === 19;
    const tester = testerOf(([road]) => fails(road) ? [-1] : right([road]));
    assertEquals(townsIn(await smallestCounterexample(tester)), 19);
  });

  it("of state left between cases shrinks to two cases", async () => {
    const stale = (roads) =>
      roads.map((road, at) => {
        const leftOver = roads[at - 1]?.length > road.length ? 1n : 0n;
        return minimumDeaths(road) + leftOver;
      });
    const { roads } = await smallestCounterexample(
      testerOf(stale, { multi: true }),
    );
    assertEquals(roads, [[1, 1], [1]]);
  });

  it("is run again, and its failures are counted", async () => {
    let runs = 0;
    const tester = testerOf((roads) => runs++ % 3 === 0 ? [7] : right(roads));
    const counterexample = await rerun(tester, await searchSamples(tester));
    assertEquals([counterexample.failures, counterexample.runs], [
      Math.ceil(runs / 3),
      runs,
    ]);
    assert(runs > 1);
  });

  const failsFromThree = (roads) => townsIn({ roads }) < 3 ? right(roads) : [0];
  const long = {
    roads: [Array(32).fill(5)],
    fault: { kind: "wrong answer" },
    origin: { source: "a.in" },
  };

  it("is kept, as far as it was shrunk, if an interrupt cuts in", async () => {
    const tried = [];
    const tester = testerOf((roads) => {
      if (tried.push(roads) === 4) throw new Interrupted();
      return failsFromThree(roads);
    });
    const { counterexample, stoppedBy } = await shrink(
      tester,
      long,
      new Budget(),
    );
    assertEquals([stoppedBy, tried.length], ["interrupt", 4]);
    assertEquals(counterexample.roads, [Array(16).fill(1)]);
  });

  it("is kept if the budget is spent", async () => {
    const spent = new Budget({ seconds: 0 });
    assertEquals(await shrink(testerOf(failsFromThree), long, spent), {
      counterexample: long,
      stoppedBy: "budget",
    });
  });

  it("is said to be shrunk only if it has lost a town", async () => {
    const wrongFrom = (towns) => (roads) =>
      roads[0].length >= towns ? [-1] : right(roads);
    assertMatch(await reportOn(wrongFrom(1)), /^A wrong answer on 1 town\.\n/);
    assertMatch(
      await reportOn(wrongFrom(11)),
      /^A wrong answer on 11 towns, shrunk from /,
    );
  });

  it("hides no bug of ours", () => {
    const broken = testerOf(() => null.output);
    return assertRejects(() => shrink(broken, long, new Budget()), TypeError);
  });
});

describe("a timeout", () => {
  it("that never comes again is no counterexample, but is mentioned", async () => {
    let runs = 0;
    const report = await reportOn((roads) =>
      runs++ === 0 ? TIMEOUT : right(roads)
    );
    assertEquals(
      report.split("\n")[1],
      "1 timeout did not come again, and so did not count.",
    );
  });

  /** A program whose runs on the first road of two towns time out as listed. */
  const withTimeouts = (...timeouts) =>
    testerOf((roads) =>
      roads[0].length === 2 && timeouts.shift() ? TIMEOUT : right(roads)
    );

  it("that comes and goes is a failure", async () => {
    const { fault, failures, runs } = await searchSamples(
      withTimeouts(true, false, true),
    );
    assertEquals([fault.kind, failures, runs], ["timeout", 2, 3]);
  });

  it("counts if it comes again within three more runs, and no later", async () => {
    const third = await searchSamples(withTimeouts(true, false, false, true));
    assertEquals([third.failures, third.runs], [2, 4]);
    const tester = withTimeouts(true, false, false, false, true);
    assertEquals((await searchSamples(tester)).fault, undefined);
  });

  it("comes after 3 s on a short road, and 15 s on the longest", async () => {
    const limits = new Map();
    await searchSamples(testerOf((roads, seconds) => {
      limits.set(roads[0].length, seconds);
      return right(roads);
    }));
    assertEquals([limits.get(1), limits.get(3000)], [3, 15]);
  });

  it("is none if the budget cut the run short", async () => {
    const tester = testerOf(() => TIMEOUT, { timeout: 5 });
    const testWithin = (seconds) =>
      tester.test({ roads: [[1]] }, "", new Budget({ seconds }));
    await assertRejects(() => testWithin(1), OutOfTime);
    assertEquals((await testWithin(9)).fault.kind, "timeout");
  });
});
