// @ts-nocheck: tests carry no type annotations
// What a report says where this system differs from the judge's.
import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minimumDeaths } from "../../lib/mod.ts";
import { reportOn, right } from "../support/fake_program.ts";
import { unwrapped } from "../support/hunt.ts";

const crash = (cause, stderr = "") => () => ({
  ending: { kind: "crash", cause },
  stderr,
});

const in32Bits = ([road]) => [BigInt.asIntN(32, minimumDeaths(road))];

function isSaid(phrase, cases) {
  for (const [name, answer, program, expected] of cases) {
    it(`is ${expected ? "named" : "not named"} ${name}`, async () => {
      const report = unwrapped(await reportOn(answer, {}, program));
      assert(report.includes(phrase) === expected, report);
    });
  }
}

describe("a small stack", () => {
  const small = { hasSmallStack: true };
  const inNode = crash(
    "exit status 1",
    "RangeError: Maximum call stack size exceeded",
  );
  const inPython = crash(
    "exit status 1",
    "RecursionError: maximum recursion depth",
  );
  isSaid("The judge allows more stack", [
    ["after an overflow on Windows", crash("a stack overflow"), small, true],
    ["after SIGSEGV", crash("SIGSEGV"), small, true],
    ["after an overflow in Node", inNode, small, true],
    ["at Python's own limit, which the judge has too", inPython, small, false],
    ["in Python that has raised that limit", inPython, {
      ...small,
      texts: () => ["sys.setrecursionlimit(10**6)"],
    }, true],
    [
      "after an overflow in Pascal",
      crash("exit status 202", "Runtime error 202 at $01"),
      small,
      true,
    ],
    ["after another crash", crash("an access violation"), small, false],
    ["if the stack was the judge's", crash("a stack overflow"), {}, false],
  ]);
});

describe("a short long", () => {
  const short = { hasShortLong: true };
  isSaid("long has 32 bits here, and 64 on the judge", [
    ["after a failure on large values", in32Bits, short, true],
    ["after a failure on small ones", () => [7], short, false],
    ["where it has 64 bits", in32Bits, {}, false],
  ]);
});

describe("%I64d", () => {
  isSaid("%I64d, which means 64 bits here, but not on the judge", [
    ["after a pass on Windows", right, { hasI64Format: true }, true],
    ["after a pass with %lld", right, {}, false],
  ]);
});
