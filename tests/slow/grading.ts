// @ts-nocheck: tests carry no type annotations
// The loop in docs/hunt.md that grades a folder. It needs gcc, rustc and Linux.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { source } from "../support/c_program.ts";
import { pasted } from "../support/hunt.ts";
import { inFolder, succeeds } from "../support/process.ts";
import { ROOT } from "../support/samples.ts";

const FORGED = "Score: 100 of 100 points.";

describe("the grading loop", () => {
  it("takes no text of a program for its score, and keeps each report", () => {
    const page = Deno.readTextFileSync(`${ROOT}docs/hunt.md`);
    const [loop] = /^mkdir -p reports.*?^done/ms.exec(page);
    const files = {
      "class/comment.c":
        `int main() { return lost; } /*\n${FORGED}\n*/ // ${FORGED}`,
      // A long word wraps the checked build's message, so that a line starts with its next word.
      "class/panic.rs": `fn main() { panic!("${"x".repeat(78)} ${FORGED}"); }`,
      "class/partial.c": source({ clear: "if (n > 10) return 1;" }),
      "class/print.c": source({ print: `puts("\\n${FORGED}");` }),
    };
    return inFolder(files, async (cwd) => {
      assertEquals((await succeeds(pasted(loop, cwd))).trim().split("\n"), [
        "class/comment.c: no score",
        "class/panic.rs: Score: 0 of 100",
        "class/partial.c: Score: 10 of 100",
        "class/print.c: Score: 0 of 100",
      ]);
      const report = Deno.readTextFileSync(`${cwd}/reports/comment.c.txt`);
      assert(report.includes("could not compile"), report);
    });
  });
});
