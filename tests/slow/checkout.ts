// @ts-nocheck: tests carry no type annotations
// Deno's own commands, typed with no flags in a clone of the last commit. The
// clone is made as Git on Windows would make it.
import { assertEquals, assertMatch } from "@std/assert";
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

  it("runs deno bench, whose summaries each compare two solvers on one road", async () => {
    const groups = Map.groupBy(
      JSON.parse(await typed("bench", "--json")).benches,
      (it) => it.group,
    );
    assertMatch(
      groups.get(null).map(({ name }) => name).join(),
      /^growth: .*read a million.*route of/,
    );
    groups.delete(null);
    assertEquals(groups.size, 13);
    for (const [group, rows] of groups) {
      assertEquals(rows.map(({ name }) => name), [
        `${group}: jebola`,
        `${group}: plain sweep`,
      ]);
    }
  });

  it("has samples that a judge would take", () =>
    inClone((cwd) =>
      succeeds(jebola(["validate", "samples/example.in"], "", { cwd }))
    ));
});
