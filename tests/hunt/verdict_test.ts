// @ts-nocheck: tests carry no type annotations
// What an output is called, and what is said of it.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { explainFind } from "../../lib/hunt/explain.ts";
import { faultOf } from "../../lib/hunt/verdict.ts";
import { minimumDeaths } from "../../lib/mod.ts";
import { EXAMPLE } from "../support/samples.ts";

/** The report on a run, or nothing if the run is right. */
function report(roads, printed) {
  const run = { ending: { kind: "success" }, errors: "", ...printed };
  const fault = faultOf(run, roads.map(minimumDeaths));
  if (!fault) return undefined;
  const find = { roads, run, fault, failures: 2, runs: 2 };
  return explainFind({ find, origin: { roads, source: "a.in" } }, true, {})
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

describe("the report of a wrong answer", () => {
  const road = [1e9, 1e9, 1e9]; // 6 * 10^9
  const clues = (output) => report([road], { output }).split("\n")[1];

  it("gives the clues that hold, and no others", () => {
    assertEquals(clues("6000000001"), "The program printed 6000000001.");
    assertMatch(clues("5999999999"), /below the optimum[^.]*\.$/);
    assertMatch(clues("1705032704"), /wrapped to 32 bits/);
  });

  it("names the first case that is wrong", () => {
    assertMatch(
      report([[5], [1, 1], [1, 1]], { output: "0\n3\n4" }),
      /on 3 cases, of 1, 2 and 2 towns.*For case 2 the program printed 3\./s,
    );
  });
});

describe("the report of a crash", () => {
  it("shows both streams with no control codes, and no blocks", () => {
    const noise = Array.from({ length: 99 }, (_, at) => `line ${at}`);
    const text = report([[1, 3]], {
      ending: { kind: "crash", cause: "SIGABRT" },
      output: "\x1b[2Jhalf",
      errors: [...noise, "\x07the cause"].join("\n"),
    });
    assertMatch(text, /^A crash \(SIGABRT\).*\[2Jhalf.*more lines.*the cause/s);
    assert(!/[^\n -~]|Fewest deaths|line 50/.test(text), text);
  });
});
