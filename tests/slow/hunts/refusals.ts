// @ts-nocheck: tests carry no type annotations
// What cannot be hunted gets status 2, and one line that says why.
import { describe, it } from "@std/testing/bdd";
import { describeOnUnix } from "../../support/access.ts";
import { huntAmong } from "../../support/hunt.ts";
import { assertRefused, jebola } from "../../support/process.ts";

describe("a hunt is refused", () => {
  const files = { mine: "echo 0" };
  const mistakes = [
    [[], "needs a program"],
    [["--fast", "true"], 'unknown flag "--fast"'],
    [
      ["--format", "json", "true"],
      'unknown flag "--format" (see jebola hunt --help)',
    ],
    [["--seconds", "x", "true"], '--seconds is "x"'],
    [["--subtask", "5", "true"], '--subtask is "5"'],
    [["--timeout", "0", "true"], '--timeout is "0"'],
    [["--in", "../a.in", "true"], "expected a plain file name"],
    [["--in", "a", "--out", "a", "true"], "different names"],
    [["./lost"], 'cannot start "./lost": no such file'],
    [["lost.cpp"], 'cannot start "lost.cpp": no such file'],
    [["."], "it is a folder"],
    [["./"], "it is a folder"],
    [["mine"], "nor a source in C++ (.cpp), C (.c), Java"],
    [["./mine"], "it is not executable"],
    [["python3 mine.py"], "no quotes: jebola hunt python3 mine.py"],
  ];
  for (const [args, phrase] of mistakes) {
    it(`for ${JSON.stringify(args)}`, async () => {
      assertRefused(await huntAmong(files, args), 2, phrase);
    });
  }

  it("without a permission, which it names", async () => {
    const result = await jebola(["hunt", "true"]);
    assertRefused(result, 2, "give Deno --allow-write --allow-run\n");
  });
});

describeOnUnix("a file that sh would not run", () => {
  it("is said to need chmod", async () => {
    const result = await huntAmong({ solver: "#!/bin/sh\necho 0" }, ["solver"]);
    assertRefused(result, 2, "run chmod +x on it, and write ./solver");
  });
});
