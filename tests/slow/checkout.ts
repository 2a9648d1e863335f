// @ts-nocheck: tests carry no type annotations
// Deno's own commands, typed with no flags in a clone of the last commit. The
// clone is made as Git on Windows would make it.
import { assert, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { deno, inClone, jebola, succeeds } from "../support/process.ts";

const typed = (...args) =>
  inClone((cwd) => succeeds(deno(args, { cwd, env: { NO_COLOR: "1" } })));

describe("a fresh clone", () => {
  it("passes deno fmt --check", () => typed("fmt", "--check"));

  it("passes deno check", () => typed("check"));

  it("passes deno test, which reports what it ignores", async () => {
    assertMatch(
      await typed("test"),
      /^ok \| [1-9]\d* passed.* 0 failed.* ignored/m,
    );
  });

  it("runs deno bench in one screen, with the judge's size first", async () => {
    const report = await typed("bench");
    const table = report.slice(report.search(/^\|/m));
    assertMatch(table, /^(\|.*\n){2}\s*group .*\n\| 3000 towns: jebola/);
    assert(
      report.includes("jebola reading text: 4.0e+01") &&
        report.split("\n").length < 50,
    );
  });

  it("has samples that a judge would take", () =>
    inClone((cwd) =>
      succeeds(jebola(["validate", "samples/example.in"], "", { cwd }))
    ));
});
