// @ts-nocheck: tests carry no type annotations
// Whole hunts of small scripts. tests/slow/habits.ts has compiled programs.
import { describe, it } from "@std/testing/bdd";
import { describeOnUnix } from "../../support/access.ts";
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
import { IDLE, javaScript, node } from "../../support/node_program.ts";
import { executable, inFolder } from "../../support/process.ts";

const huntScript = (main, flags = []) =>
  huntAmong({ "mine.js": javaScript(main) }, [...flags, "mine.js"]);

describe("jebola hunt", () => {
  it("names and shrinks a timeout", async () => {
    const result = await huntAmong({}, ["--timeout", "0.2", ...node(IDLE)]);
    assertFails(result, ONE_TOWN, "A timeout on 1 town");
    assertLacks(result, "set-up", "jebola hunt");
  });

  it("names and shrinks a run with no output", async () => {
    const result = await huntAmong({}, node("0"));
    assertFails(result, ONE_TOWN, "No output on 1 town");
    assertLacks(result, "set-up", "jebola hunt");
  });

  it(
    "names a crash, and shrinks only while the fault stays the same",
    async () => {
      const main = `const [road] = roadsIn();
      if (road.length === 1 && road[0] > 4) process.exit(3);
      console.log(String)`;
      assertFails(await huntScript(main), "1\n5\n", "A crash (exit status 3)");
    },
  );

  it(
    "scores a partial solution, which passes the command that it is given",
    () => {
      const main = `const [road] = roadsIn();
        if (road.length > 10) process.exit(3);
        console.log(solve(road))`;
      return inFolder({ "mine.js": javaScript(main) }, async (cwd) => {
        const first = await hunt(["--seconds", "0.2", "mine.js"], { cwd });
        assertFails(
          first,
          `11\n${"1 ".repeat(10)}1\n`,
          "10 of 100 points. It passed subtask 1 (N <= 10)",
        );
        assertPasses(
          await pasted(commandsIn(first)[0], cwd),
          "holds for N <= 10",
        );
      });
    },
  );

  it("measures the days under --multi, --in and --out", async () => {
    const main = 'fs.writeFileSync("a.out", `${2 * roadsIn("a.in")[0][0]}`)';
    const flags = ["--multi", "--in", "a.in", "--out", "a.out"];
    const result = await huntScript(main, flags);
    assertFails(
      result,
      "1\n1\n0\n",
      "counts 2 days of deaths for town 1, not 0",
    );
  });

  it(
    "passes later words to the program, with a note on flags and programs",
    async () => {
      const files = {
        "a.js": "console.log(...process.argv.slice(2))",
        "b.bat": executable(""),
      };
      const args = [
        "a.js",
        "--multi",
        "b.bat",
        "--in",
        "$HOME",
        "--out=b",
        "*",
      ];
      const result = await huntAmong(files, args);
      assertFails(
        result,
        ONE_TOWN,
        "go to the program; for the hunt, put --multi and --in and --out before it",
        `    ${args.slice(1).join(" ")}\n`,
        "only the first program, a.js, was hunted",
      );
    },
  );
});

describeOnUnix("a file that sh would not run", () => {
  it("is said to be hidden by a command", async () => {
    const result = await huntAmong({ test: "echo 0" }, ["test"]);
    assertFails(result, ONE_TOWN, "write ./test\n");
  });
});
