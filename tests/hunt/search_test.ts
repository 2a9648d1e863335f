// @ts-nocheck: tests carry no type annotations
// The hunt's pure steps, with functions in place of programs.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { rerun, setUpFault } from "../../lib/hunt/confirm.ts";
import { explainNoFind } from "../../lib/hunt/explain.ts";
import { Judge } from "../../lib/hunt/judge.ts";
import { search } from "../../lib/hunt/search.ts";
import { preferShort, shrink } from "../../lib/hunt/shrink.ts";
import { mixedTrials, sampleTrials, townsIn } from "../../lib/hunt/trials.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { mixed } from "../../lib/testdata/mixed.ts";
import { WRONG_SOLUTIONS } from "../wrong/solutions.ts";

const TIMEOUT = { ending: { kind: "timeout", limit: 3 }, output: "" };

/** `answer` gets the roads and the input. It gives answers, or part of a run. */
function judgeOf(answer, rules = { multi: false }) {
  function program(input) {
    const roads = input.split("\n").filter((_, at) => at % 2 === 1)
      .filter((line) => line !== "")
      .map((line) => line.split(" ").map(Number));
    const result = answer(roads, input);
    return Promise.resolve({
      ending: { kind: "success" },
      errors: "",
      seconds: 0,
      ...Array.isArray(result) ? { output: result.join("\n") } : result,
    });
  }
  return new Judge(program, rules, () => {});
}

const right = (roads) => roads.map(minimumDeaths);

async function smallestFind(judge) {
  const lead = await preferShort(judge, await search(judge, 0), Infinity);
  return shrink(judge, lead.find, Infinity);
}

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
    const find = await rerun(judge, (await search(judge, 0)).find);
    assertEquals([find.failures, find.runs], [Math.ceil(runs / 3), runs]);
    assert(runs > 1);
  });

  it("is kept if an interrupt cuts the shrinking short", async () => {
    const wrong = judgeOf((roads) =>
      townsIn({ roads }) < 9 ? right(roads) : [0]
    );
    const { find } = await search(wrong, 0);
    const interrupted = new Judge(() => Promise.resolve(), {}, () => {});
    assertEquals(await shrink(interrupted, find, Infinity), find);
  });
});

describe("a timeout", () => {
  it("that never comes again is no find, but is mentioned", async () => {
    let runs = 0;
    const judge = judgeOf((roads) => runs++ === 0 ? TIMEOUT : right(roads));
    const report = explainNoFind(await search(judge, 0), judge.strayTimeouts);
    assertEquals(
      report[1],
      "1 timeout did not come again, and so did not count.",
    );
  });

  it("that comes and goes is a find", async () => {
    let runs = 0;
    const judge = judgeOf((roads) => runs++ % 2 ? right(roads) : TIMEOUT);
    const { find } = await search(judge, 0);
    assertEquals([find.fault, find.failures, find.runs], ["A timeout", 2, 3]);
  });
});

describe("no find", () => {
  it("names the slowest run, against the judge's second", async () => {
    const judge = judgeOf(([road]) => ({
      output: `${minimumDeaths(road)}`,
      seconds: road.length === 3000 ? 8 : 0.001,
    }));
    assertEquals(explainNoFind(await search(judge, 0), 0), [
      "No mistake found in 45 samples. --seconds allows longer.",
      "The slowest run took 8.000 s, over the judge's 1 s, on samples/all-ones.in (3000 towns).",
      "Memory was not checked.",
    ]);
  });
});

describe("the set-up", () => {
  const programs = [
    ["prints nothing", "no answer", () => []],
    ["always hangs", "no answer", () => TIMEOUT],
    ["always prints 0, which is right for one town", "one answer", () => [0]],
    [
      "hangs unless a 0 ends the input",
      "wants a final 0",
      (roads, input) => input.endsWith("\n0\n") ? right(roads) : TIMEOUT,
    ],
    [
      "prints nothing for one town",
      undefined,
      (roads) => roads[0].length === 1 ? [] : right(roads),
    ],
    [
      "hangs on one town",
      undefined,
      (roads) => roads[0].length === 1 ? TIMEOUT : right(roads),
    ],
    ["is always one too high", undefined, (roads) => [right(roads)[0] + 1n]],
  ];
  for (const [habit, fault, answer] of programs) {
    it(`is ${fault ? "blamed" : "not blamed"} if a program ${habit}`, async () => {
      const judge = judgeOf(answer);
      await smallestFind(judge);
      assertEquals(await setUpFault(judge), fault);
    });
  }
});
