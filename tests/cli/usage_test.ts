// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import manifest from "../../deno.json" with { type: "json" };
import { SHAPES } from "../../lib/testdata/shapes.ts";
import { itWithAccess } from "../support/access.ts";
import { assertRefused, jebola, success } from "../support/process.ts";

describe("usage", () => {
  itWithAccess("gives the package's version", async () => {
    const expected = success(`jebola ${manifest.version}\n`);
    assertEquals(await jebola(["--version"]), expected);
  });

  itWithAccess(
    "gives help, with examples, and each shape in gen's",
    async () => {
      const general = await jebola(["--help"]);
      assert(general.code === 0 && general.stdout.includes("Examples:"));
      const { stdout } = await jebola(["gen", "-h"]);
      for (const { stresses } of Object.values(SHAPES)) {
        assert(stdout.includes(stresses));
      }
    },
  );

  const mistakes = {
    "--fast": 'unknown flag "--fast"',
    "plna a.in": 'unknown command "plna"',
    "--format json": "solve does not take --format",
    "plan --format": "--format needs a value",
    "plan --format png": 'unknown format "png"',
    "plan a.in b.in": 'extra argument "b.in"',
    "check a.in": "needs an input and a route",
    "check - -": "only once",
    "gen --towns 5": "needs --shape and --towns",
    "gen --towns 5 --shape toString": "unknown shape",
    "gen --shape peak --towns 1000001": '--towns is "1000001"',
    "gen --shape peak --towns 5 --seed 0": '--seed is "0"',
    "gen --shape peak --towns 5 --max 0x10": '--max is "0x10"',
  };
  for (const [line, phrase] of Object.entries(mistakes)) {
    itWithAccess(`refuses jebola ${line}`, async () => {
      assertRefused(await jebola(line.split(" ")), 2, phrase);
    });
  }
});
