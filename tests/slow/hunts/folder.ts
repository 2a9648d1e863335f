// @ts-nocheck: tests carry no type annotations
// A hunt among the user's files, on any system. tests/slow/programs/folder.ts has compiled programs.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { SMALL_SAMPLES } from "../../support/c_program.ts";
import {
  assertFails,
  assertLacks,
  assertPasses,
  assertSays,
  commandsIn,
  hunt,
  huntHarmlessly,
  ONE_TOWN,
  pasted,
  TWO_TOWNS,
} from "../../support/hunt.ts";
import { javaScript } from "../../support/node_program.ts";
import { assertRefused, inFolderUnharmed } from "../../support/process.ts";

const USERS_FILES = {
  "virus.in": "2\n5 5\n",
  "virus.out": "mine",
  "input.txt": "2\n5 5\n",
  "err.txt": "mine",
  "big.log": "x".repeat(2e6),
  "logs/a.txt": "mine",
};

const WRITE_LOGS =
  `for (const log of ["err.txt", "big.log", "logs/a.txt", "new.txt"]) {
  fs.writeFile(log, "lost", () => {});
}`;

for (const before of [[], ["node"]]) {
  describe(`${[...before, "mine.js"].join(" ")} leaves every byte of the user's, if it`, () => {
    const huntScript = (main, flags = []) =>
      huntHarmlessly(
        { ...USERS_FILES, "mine.js": javaScript(main) },
        [...SMALL_SAMPLES, ...flags, ...before, "mine.js"],
      );
    const ANSWER_TO_FILE =
      'fs.writeFileSync("virus.out", solve(roadsIn("virus.in")[0]));';

    it("opens its input and output, and is told so", async () => {
      assertFails(
        await huntScript(ANSWER_TO_FILE),
        ONE_TOWN,
        "\njebola hunt --in virus.in --out virus.out ",
        "\nNo score: the program opens a file by name.\n",
      );
    });

    it("keeps logs under --in and --out", async () => {
      const flags = ["--in", "virus.in", "--out", "virus.out"];
      assertPasses(await huntScript(ANSWER_TO_FILE + WRITE_LOGS, flags));
    });

    it("keeps logs, and reads input.txt only if there is one", async () => {
      const main = `const file = fs.existsSync("input.txt") ? "input.txt" : 0;
        console.log(solve(roadsIn(file)[0])); ${WRITE_LOGS}`;
      assertPasses(await huntScript(main));
    });
  });
}

describe("a command that prints 0 is hunted", () => {
  const files = {
    "work/data.txt": "0",
    "work/tables/deep/zero": "0",
    "print.js":
      'console.log(require("fs").readFileSync(process.argv[2] + (process.argv[3] ?? ""), "utf8"))',
  };
  const commands = {
    "with a file that it names": ["data.txt"],
    "with a folder that it names": ["tables", "/deep/zero"],
  };
  for (const [name, args] of Object.entries(commands)) {
    it(name, () =>
      inFolderUnharmed(files, async (cwd) => {
        const result = await hunt(["node", "../print.js", ...args], {
          cwd: `${cwd}/work`,
        });
        assertFails(result, TWO_TOWNS, "printed 0");
      }));
  }
});

describe("the command that is advised does run", () => {
  /** Each program prints 0, once it has found what it needs. */
  const adviceWorks = (files, args, check) =>
    inFolderUnharmed(files, async (cwd) => {
      const first = await hunt(args, { cwd });
      check(first);
      const second = await pasted(commandsIn(first)[0], cwd);
      assertFails(second, TWO_TOWNS, "printed 0");
      return second;
    });

  const ZERO = 'module.exports = "0"';
  const isRefusedWith = (...phrases) => (result) => {
    assertEquals(result.code, 2);
    assertSays(result, "could not start", ...phrases);
  };

  it("a script that needs a module beside it", () =>
    adviceWorks(
      { "src/mine.js": 'console.log(require("./zero"))', "src/zero.js": ZERO },
      ["src/mine.js"],
      isRefusedWith("only the one file", "\njebola hunt node src/mine.js\n"),
    ));

  it("a script that needs a module in a subfolder", () =>
    adviceWorks(
      { "mine.js": 'console.log(require("./lib/zero"))', "lib/zero.js": ZERO },
      ["mine.js"],
      isRefusedWith("only the one file", "can change your files"),
    ));

  it("a command that needs a file of data, and is told only once", async () => {
    const files = {
      "mine.js": 'console.log(require("fs").readFileSync("data/zero", "utf8"))',
      "data/zero": "0",
    };
    const second = await adviceWorks(
      files,
      ["node", "mine.js"],
      (first) => assertFails(first, ONE_TOWN, "It ran in a scratch folder"),
    );
    assertLacks(second, "scratch folder");
  });
});

describe("several sources", () => {
  it("are refused before one of them runs", async () => {
    const files = {
      "class/a.js": 'require("fs").writeFileSync(process.argv[2], "")',
      "class/b.js": "console.log(0)",
    };
    assertRefused(
      await huntHarmlessly(files, Object.keys(files)),
      2,
      "takes one source",
      "loop",
    );
  });
});
