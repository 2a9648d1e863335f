// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { describe, it } from "@std/testing/bdd";
import manifest from "../../deno.json" with { type: "json" };
import { parse } from "../../lib/cli/arguments.ts";
import { SHAPES } from "../../lib/testdata/shapes.ts";
import { itWithAccess } from "../support/access.ts";
import {
  assertRefused,
  inFolder,
  jebola,
  succeeds,
  success,
} from "../support/process.ts";
import { forAll } from "../support/roads.ts";

const TAKES_FILES = {
  flags: { multi: {}, seed: { value: "S" } },
  operands: { maxFiles: 9 },
};

describe("usage", () => {
  itWithAccess("gives the package's version", async () => {
    const expected = success(`jebola ${manifest.version}\n`);
    assertEquals(await jebola(["--version"]), expected);
  });

  itWithAccess("gives help, with examples and gen's shapes", async () => {
    const general = await jebola(["--help"]);
    assert(general.code === 0 && general.stdout.includes("Examples:"));
    const { stdout } = await jebola(["gen", "-h"]);
    for (const { stresses } of Object.values(SHAPES)) {
      assert(stdout.includes(stresses));
    }
  });

  itWithAccess("gives each command's own help, within 80 columns", async () => {
    assertEquals(await jebola(["help"]), await jebola(["--help"]));
    for (const name of ["plan", "check", "validate", "gen", "hunt"]) {
      const help = await succeeds(jebola(["help", name]));
      assert(
        help.startsWith(`Usage: jebola ${name} `) && !/.{81}/.test(help),
        help,
      );
    }
  });

  itWithAccess(
    "takes a command's name for a file only as a path",
    () =>
      inFolder({ help: "2 1 100", hunt: "1 7" }, async (cwd) => {
        assertEquals(await jebola(["./help"], "", { cwd }), success("103\n"));
        assertRefused(
          await jebola(["hunt"], "", { cwd }),
          2,
          "needs a program",
        );
      }),
  );

  it("leaves the word after a switch alone", () => {
    assertEquals(
      parse(["--multi", "true", "007", "--", "--multi"], TAKES_FILES),
      { operands: ["true", "007", "--multi"], flags: { multi: "" } },
    );
  });

  it("leaves a program's arguments alone", () => {
    const argv = ["cargo", "--multi", "007", "--", "--seed"];
    for (const start of [["--seed", "1"], ["--seed=1", "--"]]) {
      assertEquals(
        parse([...start, ...argv], { ...TAKES_FILES, operands: "a program" }),
        { operands: argv, flags: { seed: "1" } },
      );
    }
  });

  it("parses any arguments, or finds a usage error", () => {
    const marks = ["--", "-", "-", "_", "=", "."];
    const names = ["h", "V", "no-", "multi", "seed"];
    const traps = ["true", "1", "__proto__", "constructor"];
    const piece = fc.constantFrom(...marks, ...names, ...traps);
    const word = fc.array(piece, { maxLength: 4 }).map((it) => it.join(""));
    return forAll(5000, fc.array(word, { maxLength: 4 }), (args) => {
      try {
        assert(
          parse(args, TAKES_FILES).operands.every((file) =>
            args.includes(file)
          ),
        );
      } catch (error) {
        assertEquals(error.status, 2, error.message);
      }
    });
  });

  itWithAccess("shows how to give numbers that it took as files", async () => {
    const result = await jebola(["3", "1", "2", "5"]);
    assertRefused(result, 1, "taken as files", "echo 3 1 2 5 | jebola\n");
    await inFolder({ 3: "1 7", 4: "1 7" }, async (cwd) => {
      const result = await jebola(["3", "4"], "", { cwd });
      assertEquals(result, success("3: 0\n4: 0\n"));
    });
  });

  const mistakes = {
    "plan 2 1 5": "echo 2 1 5 | jebola plan",
    "bench": "run deno bench",
    "plan --multi": 'unknown flag "--multi" (see jebola plan --help)',
    "gen --towns 3 --seed -1": '"-1" is negative',
    "--_": 'unknown flag "--_"',
    "--_=x": 'unknown flag "--_=x"',
    "-_": 'unknown flag "-_"',
    "help plna": 'unknown command "plna"',
    "--fast": 'unknown flag "--fast"',
    "plna a.in": 'unknown command "plna"',
    "--format json": 'unknown flag "--format" (see jebola --help)',
    "plan --format": "--format needs a value",
    "plan --format png": 'unknown format "png"',
    "plan a.in b.in": 'extra argument "b.in"',
    "check a.in": "needs an input and a route",
    "check - -": "only once",
    "gen --shape peak": "needs --towns",
    "gen --towns 5 --shape toString": "unknown shape",
    "gen --shape peak --towns 1000001": '--towns is "1000001"',
    "gen --towns 5 --seed 2147483648": '--seed is "2147483648"',
    "gen --towns 5 --max 1.5": '--max is "1.5"',
    "gen --towns 1.000": '--towns is "1.000"',
    "validate --subtask 5": '--subtask is "5"',
    "gen --shape peak --towns 5 --max 0x10": '--max is "0x10"',
  };
  for (const [line, phrase] of Object.entries(mistakes)) {
    itWithAccess(`refuses jebola ${line}`, async () => {
      assertRefused(await jebola(line.split(" ")), 2, phrase);
    });
  }
});
