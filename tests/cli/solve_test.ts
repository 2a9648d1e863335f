// @ts-nocheck: tests carry no type annotations
import { assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { itWithAccess } from "../support/access.ts";
import { utf16 } from "../support/bytes.ts";
import {
  assertRefused,
  deno,
  inFolder,
  jebola,
  success,
} from "../support/process.ts";
import { EXAMPLE, ROOT } from "../support/samples.ts";

describe("jebola", () => {
  itWithAccess("reads standard input, with no permission", async () => {
    const command = ["run", "--quiet", `${ROOT}main.ts`];
    const options = { input: EXAMPLE.input };
    assertEquals(await deno(command, options), success("1950\n"));
    assertRefused(await deno([...command, EXAMPLE.path]), 1, "--allow-read");
  });

  itWithAccess("advises no flag of Deno's when it is an executable", () => {
    const build =
      `Object.defineProperty(Deno, "build", { value: { ...Deno.build, standalone: true } });`;
    return inFolder({ "build.js": build }, async (cwd) => {
      const flags = ["--quiet", "--preload", "./build.js"];
      const command = ["run", ...flags, `${ROOT}main.ts`, EXAMPLE.path];
      const result = await deno(command, { cwd });
      assertRefused(result, 1, "built without the permission");
    });
  });

  itWithAccess("reads a file or -, with or without solve", async () => {
    for (const args of [[EXAMPLE.path], ["solve", EXAMPLE.path]]) {
      assertEquals(await jebola(args), success("1950\n"));
    }
    for (const path of ["-", "/dev/stdin"]) {
      assertEquals(await jebola([path], EXAMPLE.input), success("1950\n"));
    }
  });

  itWithAccess("notes a title on standard error", async () => {
    const input = utf16(`\ufeffInput 1\r\n${EXAMPLE.input}`, "le");
    assertEquals(await jebola([], input), {
      ...success("1950\n"),
      stderr: "jebola: standard input: note: skipped a title at line 1, " +
        '"Input 1"; took N = 6 from line 2\n',
    });
  });

  itWithAccess("labels several files, and goes on after a bad one", () => {
    const files = { "007": "1 7", "bad.in": "2\n1 x", "b.in": "2 1 1" };
    return inFolder(files, async (cwd) => {
      const args = ["--multi", ...Object.keys(files)];
      for (const words of [args, args.slice(1)]) {
        const { code, stdout, stderr } = await jebola(words, "", { cwd });
        assertEquals([code, stdout], [1, "007: 0\nb.in: 2\n"]);
        assertMatch(
          stderr,
          /^jebola: bad.in: line 2, column 3: found "x".*\n$/,
        );
      }
    });
  });

  itWithAccess(
    "says in plain words why a file cannot be read",
    () =>
      inFolder({ "huge.in": "1 7" }, async (cwd) => {
        Deno.truncateSync(`${cwd}/huge.in`, 129 * 2 ** 20);
        const causes = {
          "lost.in": "lost.in: no such file",
          ".": ".: is a folder",
          "huge.in": "more than 128 MiB",
          ...Deno.build.os === "linux" && { "/dev/fd/3": "use < FILE" },
        };
        for (const [path, cause] of Object.entries(causes)) {
          assertRefused(await jebola([path], "", { cwd }), 1, cause);
        }
      }),
  );
});

describe("jebola --multi", () => {
  itWithAccess("solves each case afresh", async () => {
    const input = `${EXAMPLE.input}3\n1 2 5\n${EXAMPLE.input}0\n`;
    assertEquals(await jebola(["--multi"], input), success("1950\n23\n1950\n"));
    assertRefused(await jebola([], input), 1, "line 3", "--multi");
  });

  itWithAccess("prints nothing if a later case is bad", async () => {
    assertRefused(await jebola(["--multi"], "1\n7\n2\n1\n"), 1, "line 4");
  });
});
