// @ts-nocheck: tests carry no type annotations
// The table of days in a report, checked against the program that it describes.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { compare } from "../../lib/hunt/days/compare.ts";
import { countDays } from "../../lib/hunt/days/count.ts";
import { measureDays } from "../../lib/hunt/days/measure.ts";
import { explainFailed } from "../../lib/hunt/report/failed.ts";
import { asCounterexample } from "../../lib/hunt/tester.ts";
import { recurrence } from "../oracles/recurrence.ts";
import { COMMANDS, reportOn, testerOf } from "../support/fake_program.ts";
import { assertWrapped, unwrapped } from "../support/hunt.ts";
import { WRONG_SOLUTIONS } from "../wrong/solutions.ts";

const right = (road) => Number(recurrence(road).deaths);
const dot = (road, days) =>
  road.reduce((sum, count, at) => sum + count * days[at], 0);

/** A program that is right, unless these days give fewer deaths on a road of their length. */
const alsoTrying = (days) => (road) =>
  road.length === days.length
    ? Math.min(right(road), dot(road, days))
    : right(road);

const reportOf = (program) =>
  reportOn((roads) => roads.map((road) => program(road)));

/** The rows of a report's table, and the waits of the route that is printed above it. */
function tableIn(report) {
  const row = (label) =>
    [...report.matchAll(new RegExp(`^ {4}${label} +(.*)`, "gm"))]
      .flatMap(([, cells]) => cells.split(/ +/).map(Number));
  if (row("Town").length === 0) return undefined;
  const route = /((?:^ {4}(?:C\(|\d+ ->).*\n)+)\n {4}Town/m.exec(report)[1];
  const days = route.split(";").map((day) => day.trim());
  const [, verb, amount = 0] =
    /(adds|subtracts) a constant (\d+)/.exec(report) ?? [];
  return {
    road: row("Patients"),
    byProgram: row("Days, by your program"),
    byRoute: row("Days, by (?:this|the optimal) route"),
    waits: row("Town").map((town) => days.indexOf(`C(${town})`)),
    constant: verb === "subtracts" ? -amount : Number(amount),
  };
}

function assertTrueOf(program, report) {
  const { road, byProgram, byRoute, waits, constant } = tableIn(report);
  assertEquals(dot(road, byProgram) + constant, program(road), report);
  assertEquals(byRoute, waits, report);
  if (report.includes("Days, by the optimal route")) {
    assertEquals(dot(road, byRoute), right(road), report);
  }
  assertWrapped(report);
}

describe("the table for each plausible wrong solution", () => {
  it("gives back its answer, and nine in ten have a table or a kind", async () => {
    const programs = Object.values(WRONG_SOLUTIONS[1]);
    let explained = 0;
    for (const program of programs) {
      const report = await reportOf(program);
      if (tableIn(report)) assertTrueOf(program, report);
      if (tableIn(report) || report.includes("looks like")) explained++;
    }
    assert(
      explained >= 0.9 * programs.length,
      `${explained} of ${programs.length}`,
    );
  });
});

describe("the report tells of a program that", () => {
  const { "no turn back": noTurn, "a skip test that divides": divides } =
    WRONG_SOLUTIONS[1];
  const overcharges = (road) =>
    road.length === 2 ? Math.min(2 * road[1], dot(road, [4, 1])) : right(road);

  const programs = [
    [
      "miscounts a route",
      alsoTrying([2, 1]),
      /counts 2 days of deaths for town 1, not 3/,
    ],
    [
      "miscounts two towns",
      (road) => right(road) + (road.length === 2 ? road[0] + road[1] : 0),
      /counts 1 day of deaths for town 1, not 0, and miscounts 1 other town:/,
    ],
    [
      "breaks the turning rule",
      alsoTrying([11, 4, 2, 7]),
      /breaks the turning rule\. On day 6 .* from town 1,.*The optimal route:/s,
    ],
    [
      "adds a constant",
      (road) => right(road) + 5,
      /this route, but it adds a constant 5:/,
    ],
    ["subtracts one", (road) => right(road) - 1, /subtracts a constant 1:/],
    [
      "does both",
      (road) => right(road) + road[0] + 5,
      /counts 1 day.*It also adds a constant 5\./s,
    ],
    ["always prints 0", () => 0, /which no legal route has/],
    [
      "overcharges the better route",
      overcharges,
      /worse route.*\n\nThe rest is about another road.*printed 34.*counts 4 days of deaths for town 1/s,
    ],
    [
      "never turns back",
      noTurn,
      /^(?!.*another road).*misses or overcharges the optimal route/s,
    ],
    [
      "errs only on a close call",
      divides,
      /misses or overcharges.*\n\nOn another road, 1 30, .* is right\./s,
    ],
  ];
  for (const [habit, program, expected] of programs) {
    it(habit, async () => {
      const report = await reportOf(program);
      assertMatch(unwrapped(report), expected);
      assertTrueOf(program, report);
    });
  }

  it("keeps a sum from one case to the next", async () => {
    const report = await reportOn((roads) => {
      let sum = 0;
      return roads.map((road) => sum += right(road));
    }, { multi: true });
    assertMatch(
      report,
      /in case 1:\n {4}1 1\n.*For case 2 .* adds a constant 2:/s,
    );
  });
});

describe("the days", () => {
  async function countOn(road, answer) {
    const tester = testerOf(([road]) => answer(road));
    const input = { roads: [road], source: "a.in" };
    const counterexample = asCounterexample(await tester.test(input), input);
    return {
      counterexample,
      dayCount: await countDays(tester, counterexample),
      results: tester.results,
      warnings: [],
    };
  }

  const reportFrom = (failed) =>
    explainFailed(failed, { files: {} }, COMMANDS).join("\n");

  it("of a program that is tied between two routes are those of one", async () => {
    const tied = ([a, b]) => [Math.min(a + 2 * b, 4 * a + b)];
    const { dayCount } = await countOn([1, 3], tied);
    assert(["1,2", "4,1"].includes(`${dayCount.own.days}`));
  });

  it("fit 80 columns for eight towns with large values", async () => {
    const program = (road) => right(road) + road[7];
    const road = [1e6, 9e8, 9e8, 9e8, 9e8, 9e8, 9e8, 9e8];
    const report = reportFrom(await countOn(road, (it) => [program(it)]));
    assertTrueOf(program, report);
    assertEquals(tableIn(report).road, road);
  });

  it("come from the road itself if larger values crash the program", async () => {
    const crash = { ending: { kind: "crash", cause: "SIGSEGV" } };
    const small = (road) =>
      Math.max(...road) > 100 ? crash : [alsoTrying([2, 1])(road)];
    assertEquals((await countOn([1, 30], small)).dayCount.own.days, [2, 1]);
    // Here one more patient changes its route, so nothing true can be measured.
    assertEquals((await countOn([1, 3], small)).dayCount, undefined);
  });

  it("are not measured past their budget, and the report says so", async () => {
    const program = (road) => [alsoTrying([2, 1])(road)];
    assertMatch(reportFrom(await countOn([1, 3], program)), /Days, by/);
    const slow = (road) => ({ output: `${program(road)}`, seconds: 2 });
    const report = reportFrom(await countOn([1, 3], slow));
    assertMatch(report, /ran out of time to measure the days/);
    assertEquals(tableIn(report), undefined);
  });

  it("come with one line in place of a long route", async () => {
    const road = [1, 1000, ...Array(15).fill(1)];
    const failed = await countOn(road, (it) => [right(it) + 5]);
    assertMatch(
      reportFrom(failed),
      /:\n {4}It turns back once, .*\n\n {4}Town/,
    );
  });

  it("are not given for an answer that overflows", async () => {
    const road = Array(3).fill(9e8);
    const { counterexample, dayCount } = await countOn(
      road,
      (it) => [right(it) | 0],
    );
    assertEquals(counterexample.fault.kind, "wrong answer");
    assertEquals(dayCount, undefined);
  });

  it("must predict the answer on one more road", async () => {
    // It is linear while one town changes, but not when both do.
    const answerTo = (bump) => ([a, b]) =>
      Promise.resolve(BigInt(2 * a + b + (a % 1000 && b % 1000 ? bump : 0)));
    assertEquals((await measureDays(answerTo(0), [1, 3], 5n)).days, [2, 1]);
    assertEquals(await measureDays(answerTo(9), [1, 3], 5n), undefined);
  });

  it("are tried on another road only if the optimal route is the same there", async () => {
    const neverTurns = (road) => dot(road, road.map((_, at) => 2 * at));
    // It is right on the other road, so that road is kept if it is tried.
    const program = (
      road,
    ) => [road[0] === 1 && road.at(-1) > 9 ? right(road) : neverTurns(road)];
    const otherRoadFor = async (road) =>
      (await countOn(road, program)).dayCount.other?.road;
    assertEquals(await otherRoadFor([1, 4]), [1, 30]);
    // The values of twenty towns can only double, which does not pay for a turn.
    assertEquals(await otherRoadFor([1, 900, ...Array(18).fill(1)]), undefined);
  });
});

describe("days that no route has exactly", () => {
  const kindOf = (days) =>
    compare({ road: days.map(() => 1), days, printed: 0n, constant: 0n });

  it("are no miscount if their order of cures is illegal", () => {
    assertEquals(kindOf([11, 4, 2, 7]).kind, "breaks the rule");
    assertEquals(kindOf([12, 4, 2, 7]).kind, "no route");
  });

  it("are no miscount if they are far above the route's length", () => {
    assertEquals(kindOf([5, 1]).kind, "miscounts");
    assertEquals(kindOf([12, 1]).kind, "no route");
  });

  it("may tie two towns that the route cures on its way back", () => {
    const { kind, route } = kindOf([4, 4, 2]);
    const cures = route.flatMap(({ town }) => town ?? []);
    assertEquals([kind, cures], ["miscounts", [3, 2, 1]]);
  });
});

describe("no table is shown for a program that", () => {
  let seed = 1;
  const coin = () => (seed = seed * 48271 % 2147483647) % 2;
  const programs = {
    "adds a square": (road) => right(road) + road[0] ** 2,
    "adds a product": (road) => right(road) + (road[0] * road[1] || 0),
    "adds a parity": (road) => right(road) + road.at(-1) % 2,
  };
  for (const [habit, program] of Object.entries(programs)) {
    it(
      habit,
      async () => assertEquals(tableIn(await reportOf(program)), undefined),
    );
  }

  it("answers at random, though always wrongly", async () => {
    for (let hunts = 0; hunts < 100; hunts++) {
      const report = await reportOf((road) => right(road) + 1 + coin());
      assertEquals(tableIn(report), undefined, report);
    }
  });
});
