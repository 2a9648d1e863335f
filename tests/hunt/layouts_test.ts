// @ts-nocheck: tests carry no type annotations
// A slip in reading the input, with functions in place of programs.
import { assert, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths } from "../../lib/mod.ts";
import { reportOn, timeoutAfter } from "../support/fake_program.ts";
import { unwrapped } from "../support/hunt.ts";

const numbersIn = (text) => text.match(/\d+/g).map(Number);

/** It reads the number of cases, and waits for ever if a value is missing. */
function countFirst(_, seconds, input) {
  const [cases, ...values] = numbersIn(input);
  const answers = [];
  while (answers.length < cases) {
    const towns = values.shift();
    if (!(values.length >= towns && towns > 0)) return timeoutAfter(seconds);
    answers.push(minimumDeaths(values.splice(0, towns)));
  }
  return answers;
}

/** It reads the first value of each line, as Pascal's readln does. */
function valueALine(_, __, input) {
  const [, ...road] = input.trim().split("\n").map((line) => parseInt(line));
  return [minimumDeaths(road)];
}

describe("a program is told, with its score, that it expects", () => {
  const programs = {
    "the number of cases first": countFirst,
    "each value on a line of its own": valueALine,
  };
  for (const [layout, program] of Object.entries(programs)) {
    it(layout, async () => {
      const report = unwrapped(await reportOn(program));
      assertMatch(
        report,
        new RegExp(`expects ${layout}\\. .* right on 8 of 8`),
      );
      assertMatch(report, /^Score: 0 of 100/m);
      assert(!/Days|route,/.test(report), report);
    });
  }
});

describe("nothing is said of the layout to a program that", () => {
  it("reads any white space, and is only wrong", async () => {
    const report = await reportOn((_, __, input) => {
      const [towns, ...values] = numbersIn(input);
      return [minimumDeaths(values.slice(0, towns)) + 1n];
    });
    assert(!report.includes("expects"), report);
  });
});
