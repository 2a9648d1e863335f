// @ts-nocheck: tests carry no type annotations
// The hunt's advice is a command that works as pasted. tests/hunt/advice_test.ts has more programs.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  assertFails,
  assertLacks,
  assertPasses,
  commandsIn,
  hunt,
  huntAmong,
  ONE_TOWN,
  pasted,
} from "../../support/hunt.ts";
import { javaScript } from "../../support/node_program.ts";
import { inFolder } from "../../support/process.ts";

describe("advice", () => {
  it("leads to the real mistake, as it is pasted", () => {
    const main = `const answers = roadsIn("e.in").map(neverTurning);
      fs.writeFileSync("e.out", answers.join(" "))`;
    // The user's own input must not be taken for the hunt's, or changed by a trial.
    const files = { "it's mine.js": javaScript(main), "e.in": "2\n5 5\n" };
    return inFolder(files, async (cwd) => {
      const first = await hunt(["--seconds", "3", "it's mine.js"], { cwd });
      assertFails(
        first,
        ONE_TOWN,
        "jebola hunt --multi --in e.in --out e.out --seconds 3 ",
        "QOJ and Luogu use standard input and output",
      );
      const second = await pasted(commandsIn(first)[0], cwd);
      assertFails(second, "2\n1 4\n0\n", "A wrong answer");
      assertLacks(second, "jebola hunt");
      assertEquals(Deno.readTextFileSync(`${cwd}/e.in`), files["e.in"]);
    });
  });
});

describe("a program that passes", () => {
  it("is told if it also answers several cases", async () => {
    const main = "for (const road of roadsIn()) console.log(solve(road))";
    const args = ["--subtask", "1", "--seconds", "0", "mine.js"];
    const result = await huntAmong({ "mine.js": javaScript(main) }, args);
    assertPasses(result, "several cases were not");
    assertEquals(commandsIn(result), [`jebola hunt --multi ${args.join(" ")}`]);
  });
});
