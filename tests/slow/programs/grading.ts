// @ts-nocheck: tests carry no type annotations
// The loop in docs/hunt.md that grades a folder. It needs gcc, rustc and Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { source } from "../../support/c_program.ts";
import { pasted } from "../../support/hunt.ts";
import { inFolder, succeeds } from "../../support/process.ts";
import { ROOT } from "../../support/samples.ts";

const FORGED = "Score: 100 of 100 points.";

/** The loop, with no time for roads beyond the samples. */
function gradingLoop() {
  const page = Deno.readTextFileSync(`${ROOT}docs/hunt.md`);
  const [loop] = /^\($.*?^\)$/ms.exec(page);
  return loop.replace("jebola hunt", "$& --seconds 0");
}

describe("the grading loop", () => {
  it("gives each score or reason, and takes none from a program's text", () => {
    const files = {
      "class/comment.c":
        `int main() { return lost; } /*\n${FORGED}\n*/ // ${FORGED}`,
      "class/freopen.c": source({
        start: 'freopen("input.txt", "w", stdout);',
      }),
      "class/notes.txt": "",
      "class/optional.c": source({
        start: 'if (fopen("input.txt", "r")) freopen("input.txt", "r", stdin);',
      }),
      // A long word wraps the checked build's message, so that a line starts with its next word.
      "class/panic.rs": `fn main() { panic!("${"x".repeat(78)} ${FORGED}"); }`,
      "class/partial.c": source({ clear: "if (n > 10) return 1;" }),
      "class/print.c": source({ print: `puts("\\n${FORGED}");` }),
    };
    return inFolder(files, async (cwd) => {
      const lines = (await succeeds(pasted(gradingLoop(), cwd))).trim().split(
        "\n",
      );
      assertMatch(
        lines.splice(2, 1)[0],
        /^class.notes.txt: No score: .*nor a source/,
      );
      assertEquals(lines, [
        "class/comment.c: No score: gcc could not compile class/comment.c",
        "class/freopen.c: No score: the program opens a file by name.",
        "class/optional.c: Score: 100 of 100",
        "class/panic.rs: Score: 0 of 100",
        "class/partial.c: Score: 10 of 100",
        "class/print.c: Score: 0 of 100",
      ]);
      const report = Deno.readTextFileSync(`${cwd}/reports/comment.c.txt`);
      assert(report.includes("could not compile"), report);
    });
  });

  it("stops at Ctrl-C, even after a counterexample", () => {
    // The program's parent is the hunt. Ctrl-C goes to the whole group of that process.
    const files = {
      "class/a.c": source({
        globals: "#include <signal.h>",
        clear: "if (a[1] == 1) kill(-getpgid(getppid()), SIGINT), sleep(100);",
        print: 'puts("7");',
      }),
      "class/b.c": source(),
    };
    return inFolder(files, async (cwd) => {
      // With job control, the loop has a group of its own, as it has in a terminal.
      const { stdout } = await pasted(`set -m\n${gradingLoop()}\nexit`, cwd);
      assertEquals(stdout, "");
      assertEquals(
        [...Deno.readDirSync(`${cwd}/reports`)].map(({ name }) => name),
        ["a.c.txt"],
      );
    });
  });
});
