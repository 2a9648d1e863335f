// @ts-nocheck: tests carry no type annotations
// What is said of a checked build, with functions in place of its builds.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { checkerOf } from "../../lib/program/checked.ts";
import { CannotRun, Interrupted } from "../../lib/program/errors.ts";
import {
  reportOn,
  right,
  runnerOf,
  timeoutAfter,
} from "../support/fake_program.ts";
import { unwrapped } from "../support/hunt.ts";

const plus = (extra) => (roads) => right(roads).map((it) => it + BigInt(extra));
const from = (towns, habit) => (roads, seconds) =>
  (roads[0].length >= towns ? habit : right)(roads, seconds);

const crash = (cause = "SIGSEGV") => ({ ending: { kind: "crash", cause } });
const stopsWith = (stop) => () => ({ ...crash("exit status 1"), stop });
const errorAt = (line) => ({
  message: "bad",
  place: line && { file: "a.c", line, code: "x;" },
});
const stopsAt = (line) => stopsWith({ kind: "error", error: errorAt(line) });
const overflowsStack = stopsWith({ kind: "exhausted", error: errorAt(7) });
const sanitizerCrash = stopsWith({ kind: "unexplained", cause: "SIGSEGV" });

/** A seeded coin, and another one for each seed. */
const coin = (seed) => () => (seed = seed * 48271 % 2147483647) >> 8 & 1;

async function reportWith(
  { judged = right, checked, unfilled, missing, ...program },
  flags = {},
) {
  const build = {
    command: checked,
    missing,
    stopOf: (run) => run.stop,
    buildUnfilled: unfilled && (() => Promise.resolve(unfilled)),
  };
  const checker = () => Promise.resolve(checkerOf(build, runnerOf));
  return unwrapped(await reportOn(judged, flags, { checker, ...program }));
}

const SHORT_ROADS = { subtask: 1 };

function assertNotUninitialised(report) {
  assert(!report.includes("uninitialised"), report);
}

function assertNotFinished(report, reason) {
  assert(report.includes(`The check was not finished: ${reason}`), report);
  assert(!/stops|uninitialised/.test(report), report);
}

describe("after a pass, the checked build", () => {
  it("leaves a right program with no note", async () => {
    assertMatch(
      await reportWith({ checked: right }),
      /^No mistake found.*found no error on the 46 samples\..*Score: 100/s,
    );
  });

  for (const towns of [3000, 1001, 20, 1]) {
    it(`gives an error with its line, on the shortest road: ${towns}`, async () => {
      const report = await reportWith({ checked: from(towns, stopsAt(7)) });
      assertMatch(
        report,
        new RegExp(
          `^No wrong answer.*\\(${towns} towns?\\), .* a.c:7: bad`,
          "s",
        ),
      );
    });
  }

  it("gives an error that has no line", async () => {
    assertMatch(
      await reportWith({ checked: stopsAt(undefined) }, SHORT_ROADS),
      /^No wrong answer.*stops, at a line that is not known: bad/s,
    );
  });

  it("does not count a sample that it has not finished", async () => {
    const report = await reportWith({
      checked: from(3000, (_, seconds) => timeoutAfter(seconds)),
    });
    assertNotFinished(report, "the checked build ran out of time");
    assertMatch(report, /no error on the 33 samples that it did finish/);
  });

  it("stops once its runs have taken 5 s", async () => {
    let runs = 0;
    const checked = (roads) =>
      ++runs && { output: `${right(roads)}`, seconds: 1 };
    const report = await reportWith({ checked }, SHORT_ROADS);
    assertNotFinished(report, "the checked build ran out of time");
    assertEquals(runs, 5);
  });

  it("names a check that it lacks, and why", async () => {
    const missing = { checks: ["overflows"], reason: "no library" };
    assertMatch(
      await reportWith({ checked: right, missing }, SHORT_ROADS),
      /cannot look for overflows: no library\./,
    );
  });

  it("says that an interrupt cut it short, and the score stands", async () => {
    const checked = () => {
      throw new Interrupted();
    };
    const report = await reportWith({ checked }, SHORT_ROADS);
    assertNotFinished(report, "it was cut short");
    assertMatch(report, /^Score: 10 of/m);
  });

  it("keeps an error if an interrupt comes as it looks for a shorter road", async () => {
    const checked = ([road]) => {
      if (road.length < 10) throw new Interrupted();
      return stopsAt(7)();
    };
    assertMatch(
      await reportWith({ checked }, SHORT_ROADS),
      /\(10 towns\), .* a.c:7/,
    );
  });

  it("is followed by the compiler's warnings", async () => {
    assertMatch(
      await reportWith({ checked: right, warnings: [errorAt(3)] }, SHORT_ROADS),
      /^No wrong answer.*no error on.*a warning at a.c:3: bad/s,
    );
  });
});

describe("every report states the check:", () => {
  const fails = () => {
    throw new CannotRun("no space");
  };
  const programs = { "a pass": right, "a failure": plus(1) };
  for (const [verdict, judged] of Object.entries(programs)) {
    it(`${verdict}, if there was no build`, async () => {
      const checker = () => {
        const making = Promise.try(fails);
        making.catch(() => {}); // the hunt need not await the first call
        return making;
      };
      const report = await reportWith({ judged, checker }, SHORT_ROADS);
      assertMatch(report, /There was no checked build: no space\./);
      assert(!report.includes("no error"), report);
    });

    it(`${verdict}, if the build cannot start`, async () => {
      assertNotFinished(
        await reportWith({ judged, checked: fails }, SHORT_ROADS),
        "no space",
      );
    });
  }

  it("a failure in which it finds no error", async () => {
    assertMatch(
      await reportWith({ judged: plus(1), checked: plus(1) }),
      /The checked build found no error on this input\..*Days, by/s,
    );
  });

  it("advice on set-up", async () => {
    const judged = ([road]) => right([road]);
    assertMatch(
      await reportWith({ judged, checked: judged }, { multi: true }),
      /There was no checked build: .*answered one/s,
    );
  });
});

describe("the program is not blamed for", () => {
  it("a sanitizer that crashes one time in four", async () => {
    for (let seed = 1; seed <= 10; seed++) {
      const toss = coin(seed);
      const flaky = (roads) =>
        toss() && toss() ? sanitizerCrash() : right(roads);
      const report = await reportWith(
        { checked: flaky, unfilled: flaky },
        SHORT_ROADS,
      );
      assertMatch(report, /^No mistake found/);
    }
  });

  it("a sanitizer that always crashes", async () => {
    const builds = { checked: sanitizerCrash, unfilled: right };
    assertNotFinished(
      await reportWith(builds, SHORT_ROADS),
      "the checked build crashed",
    );
  });

  it("a stack that only the checked build, or only this system, overflows", async () => {
    const reason = "the checked build ran out of stack";
    const checked = overflowsStack;
    assertNotFinished(await reportWith({ checked }, SHORT_ROADS), reason);
    const judged = () => crash();
    assertNotFinished(
      await reportWith({ judged, checked, hasSmallStack: true }),
      reason,
    );
    assertMatch(await reportWith({ judged, checked }), /stops at a.c:7/);
  });
});

describe("an uninitialised variable", () => {
  it("is named after a pass, with both answers", async () => {
    assertMatch(
      await reportWith({ checked: plus(9), unfilled: right }),
      /uninitialised variable.*one-town.in \(1 town\) it then prints 9, not 0\./,
    );
  });

  it("is named after a failure, in place of the table", async () => {
    const builds = { judged: plus(1), checked: plus(9), unfilled: plus(1) };
    const report = await reportWith(builds);
    assertMatch(report, /uninitialised variable.* prints 9, not 1\./);
    assert(!report.includes("Days"), report);
  });

  it("is named if its garbage varies from run to run", async () => {
    let runs = 0;
    const garbage = (roads) => plus(++runs)(roads);
    const builds = { judged: garbage, checked: plus(-1), unfilled: garbage };
    assertMatch(await reportWith(builds), /uninitialised variable.* prints -1/);
  });

  it("is named if the pattern crashes the program after its answer", async () => {
    const checked = (roads) => ({ ...crash(), output: `${right(roads)}` });
    assertMatch(
      await reportWith({ checked, unfilled: right }, SHORT_ROADS),
      /uninitialised variable.* ends in a crash/,
    );
  });

  it("is blamed for an error that only the pattern causes", async () => {
    assertMatch(
      await reportWith({ checked: stopsAt(7), unfilled: right }, SHORT_ROADS),
      /uninitialised variable.* stops at a.c:7/,
    );
  });

  it("is not blamed for an error that comes without the pattern", async () => {
    const builds = { checked: stopsAt(7), unfilled: stopsAt(8) };
    const report = await reportWith(builds, SHORT_ROADS);
    assertMatch(report, /stops at a.c:8/);
    assertNotUninitialised(report);
  });

  it("is not blamed if the builds differ without the pattern", async () => {
    const builds = { checked: plus(9), unfilled: plus(9) };
    assertNotFinished(
      await reportWith(builds, SHORT_ROADS),
      "the checked build gave another result",
    );
  });

  it("is not blamed if the checked build's answers vary", async () => {
    let runs = 0;
    const checked = (roads) => plus(++runs)(roads);
    assertNotUninitialised(
      await reportWith({ checked, unfilled: right }, SHORT_ROADS),
    );
  });

  it("is not blamed for a random number, even one of two", async () => {
    for (let seed = 1; seed <= 50; seed++) {
      const toss = coin(seed);
      const random = (roads) => plus(1 + toss())(roads);
      const builds = { judged: random, checked: random, unfilled: random };
      assertNotUninitialised(await reportWith(builds));
    }
  });

  it("is not blamed for the time", async () => {
    let runs = 0;
    const time = (roads) => plus(1 + (runs++ >> 5))(roads);
    const builds = { judged: time, checked: time, unfilled: time };
    assertNotUninitialised(await reportWith(builds));
  });
});
