// @ts-nocheck: tests carry no type annotations
// What an output is called, and what is said of it.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { faultOf } from "../../lib/hunt/fault.ts";
import { explainFailed } from "../../lib/hunt/report/failed.ts";
import { Results } from "../../lib/hunt/results.ts";
import { likelyCauseOf } from "../../lib/hunt/wrong_number.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { COMMANDS, reportOn, runnerOf } from "../support/fake_program.ts";
import { assertWrapped } from "../support/hunt.ts";
import { EXAMPLE } from "../support/samples.ts";

/** A failure on one length of road, and two slow runs on another. */
function resultsWith(failedTowns, slowTowns) {
  const results = new Results();
  const inputOf = (towns) => ({ roads: [Array(towns).fill(1)] });
  const run = {
    ending: { kind: "success" },
    output: "0",
    seconds: 2,
    isByClock: true,
  };
  if (slowTowns) results.add({ input: inputOf(slowTowns), runs: [run, run] });
  results.add({ input: inputOf(failedTowns), runs: [], hasFailed: true });
  return results;
}

/** The report on a run, or nothing if the run is right. */
function report(
  roads,
  printed,
  warnings = [],
  more = { results: resultsWith(1) },
) {
  const run = { ending: { kind: "success" }, stderr: "", ...printed };
  const fault = faultOf(run, roads.map(minimumDeaths));
  if (!fault) return undefined;
  const origin = { roads, source: "a.in" };
  const counterexample = { roads, run, fault, failures: 2, runs: 2, origin };
  return explainFailed(
    { counterexample, warnings, ...more },
    { files: {} },
    COMMANDS,
  )
    .join("\n");
}

describe("an output", () => {
  const MILLION = [1e9, 500_000];
  const LARGE = [1e9, 617_283_945]; // 1234567890
  const RIGHT_VALUE = "The right value in a wrong form";
  const outputs = [
    [EXAMPLE.patients, " \r\n1950\t\r\n\n", undefined],
    [EXAMPLE.patients, "1951", "A wrong answer"],
    [EXAMPLE.patients, "-1950", "A wrong answer"],
    [EXAMPLE.patients, "1950.0", RIGHT_VALUE],
    [EXAMPLE.patients, "0000001950", RIGHT_VALUE],
    [EXAMPLE.patients, "+1950", RIGHT_VALUE],
    [EXAMPLE.patients, "1950\f", RIGHT_VALUE],
    [EXAMPLE.patients, "01951", "A wrong answer"],
    [[5], "0", undefined],
    [[5], "-0", RIGHT_VALUE],
    [[5], "00", RIGHT_VALUE],
    [EXAMPLE.patients, "1,950", RIGHT_VALUE],
    [EXAMPLE.patients, "1950n", RIGHT_VALUE],
    [EXAMPLE.patients, "Case #1: 1950", RIGHT_VALUE],
    [EXAMPLE.patients, "n=6\n1950", RIGHT_VALUE],
    [EXAMPLE.patients, "6\n1950", RIGHT_VALUE],
    [EXAMPLE.patients, "1950\ntook 3 ms", RIGHT_VALUE],
    [EXAMPLE.patients, "1950.5", "Output that is no number"],
    [EXAMPLE.patients, "n=1950\n7", "Output that is no number"],
    [EXAMPLE.patients, "nan", "Output that is no number"],
    [EXAMPLE.patients, "6\n7", "The wrong number of answers"],
    [EXAMPLE.patients, "\n", "No output"],
    [MILLION, "1e+06", RIGHT_VALUE],
    [LARGE, "1.23457e+09", "A rounded value in a wrong form"],
    [LARGE, "1e+09", "Output that is no number"],
  ];
  for (const [road, output, verdict] of outputs) {
    it(`of ${JSON.stringify(output)} is: ${verdict ?? "right"}`, () => {
      assertEquals(report([road], { output })?.split(" on ")[0], verdict);
    });
  }
});

describe("a thread that ran out of heap", () => {
  const threadEnding = { kind: "too much memory" };

  it("is the verdict on a run with no right answer", () => {
    assertMatch(
      report([[1, 3]], { output: "", threadEnding }),
      /^Too much memory/,
    );
  });

  it("does not spoil a right answer", () => {
    assertEquals(report([[1, 3]], { output: "6", threadEnding }), undefined);
  });
});

describe("the report of a wrong answer", () => {
  it("shows a short road, and its route day by day", () => {
    assertEquals(report([[1, 100]], { output: "7" }).split("\n"), [
      "A wrong answer on 2 towns, from a.in.",
      "The program printed 7, below the optimum: no legal route is that cheap.",
      "The right answer is 103.",
      "",
      "The patients of each town:",
      "    1 100",
      "The optimal route, day by day, where C(k) cures town k:",
      "    1 -> 2; C(2); 2 -> 1; C(1)",
      "The deaths on those days:",
      "    101 + 1 + 1 + 0 = 103",
      "",
      "Score: 0 of 100 points.",
    ]);
  });

  for (const towns of [16, 26, 3000]) {
    it(`gives the turns of ${towns} towns in a sentence`, () => {
      const road = [1, 1e9, ...Array(towns - 2).fill(1)];
      const text = report([road], { output: "7" });
      assertMatch(text, /turns back once, from town 2 to town 1\./);
      assert(!/->| \+ /.test(text), text);
    });
  }

  it("makes no guess and no table beside the checked build's error", async () => {
    const error = {
      message: "bad",
      place: { file: "a.c", line: 3, code: "x;" },
    };
    const checker = () =>
      Promise.resolve({
        checked: runnerOf(() => ({ stop: { kind: "error", error } })),
      });
    const explanations = [[1061109567, /an infinity/], [7, /Days, by/]];
    for (const [printed, explanation] of explanations) {
      assertMatch(await reportOn(() => [printed]), explanation);
      assertMatch(
        await reportOn(() => [printed], {}, { checker }),
        /is 0\.\n\n.*a\.c:3: bad\n {4}x;\n\nThe patients/,
      );
    }
  });

  it("names the first case that is wrong", () => {
    assertMatch(
      report([[5], [1, 1], [1, 1]], { output: "0\n3\n4" }),
      /on 3 cases, of 1, 2 and 2 towns.*For case 2 the program printed 3\./s,
    );
  });
});

describe("a wrong number", () => {
  const numbers = [
    [
      1061109567n,
      1061109568n,
      /infinity, as it is 0x3f3f3f3f\. It may be too small/,
    ],
    [10n ** 15n, 10n ** 15n + 2n, /infinity, as it is 1e15/],
    [2n ** 52n, 2n ** 52n + 9n, /infinity, as it is 2\^52/],
    [2n ** 63n - 1n, 2n, /infinity, as it is 2\^63 - 1/],
    [2n ** 31n - 1n, 2n ** 31n, /infinity, as it is 2\^31 - 1/],
    [140736716109000n, 0n, /^none$/], // an address on the stack, near 2^47
    [-(2n ** 61n), 0n, /^none$/, [1]],
    [0x3f3f3f3f3f3f3f3fn + 12n, 2n, /infinity.*never have been reached/],
    [1705032704n, 6_000_000_000n, /wrapped to 32 bits/],
    [-(2n ** 31n), 2n ** 31n, /wrapped to 32 bits/],
    [-2147483646n, 2n, /looks like an overflow/],
    [2n ** 64n - 5n, 2n, /looks like an overflow/],
    [2n ** 33n + 7n, 7n, /looks like an overflow/],
    [5n, 6n, /^none$/],
    [-3n, 6n, /^none$/],
    [1_000_000_002n, 1_000_000_001n, /^none$/],
    [1234567890n, 6n, /^none$/],
  ];
  for (const [printed, right, guess, road = [1e9, 1]] of numbers) {
    it(`of ${printed} for ${right} gets the guess ${guess}`, () => {
      assertMatch(likelyCauseOf(printed, right, road) ?? "none", guess);
    });
  }
});

describe("a report", () => {
  it("has every warning, and a limit on each other part", () => {
    const flood = `${"x".repeat(300)}\n`.repeat(50);
    const crash = {
      ending: { kind: "crash", cause: "SIGABRT" },
      output: flood,
      stderr: flood,
    };
    const diagnostic = {
      message: "why ".repeat(100),
      place: { file: "a.c", line: 3, code: "z".repeat(300) },
    };
    for (const towns of [1, 5, 12, 20, 60, 3000]) {
      const road = Array.from({ length: towns }, (_, at) => 1e9 - at);
      for (const run of [crash, { output: "1061109567" }]) {
        for (const diagnostics of [[], Array(9).fill(diagnostic)]) {
          const text = report([road], run, diagnostics, {
            results: resultsWith(3000, 60),
            check: { kind: "not made", reason: "why ".repeat(100) },
          });
          assertWrapped(text);
          assertEquals(
            text.split("has a warning").length - 1,
            diagnostics.length,
          );
          assert(text.split("\n").length < 65 + 7 * diagnostics.length, text);
        }
      }
    }
  });
});

describe("the report of a timeout", () => {
  it("shows the road, and no route", () => {
    const ending = { kind: "timeout", limit: 3 };
    const text = report([[1, 3]], { ending, output: "" });
    assertMatch(text, /town:\n {4}1 3\n\nScore/);
  });
});

describe("the report of a crash", () => {
  it("shows both streams with no control codes", () => {
    const noise = Array.from({ length: 99 }, (_, at) => `line ${at}`);
    const text = report([[1, 3]], {
      ending: { kind: "crash", cause: "SIGABRT" },
      output: "\x1b[2Jhalf",
      stderr: [...noise, "\x07the cause"].join("\n"),
    });
    assertMatch(text, /^A crash \(SIGABRT\).*\[2Jhalf.*more lines.*the cause/s);
    assert(!/[^\n -~]|line 50/.test(text), text);
  });
});
