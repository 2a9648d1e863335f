// @ts-nocheck: tests carry no type annotations
// The folder in which a program runs, and its named files.
import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { describeOnUnix, itWithAccess } from "../support/access.ts";
import { shell } from "../support/hunt.ts";
import { IDLE, node } from "../support/node_program.ts";
import { executable, inFolderUnharmed, linkTo } from "../support/process.ts";
import { INPUT, runOnce, withProgram } from "../support/program.ts";

const FILES = { input: "v.in", output: "v.out" };

/** Runs a program twice, since its folder is reset before each run. Returns the second. */
const runTwice = (argv, files = FILES) =>
  withProgram(argv, async (program) => {
    const runner = program.runner(files);
    await runner(INPUT, 60);
    return runner(INPUT, 60);
  });

describe("an output file", () => {
  itWithAccess("never holds an earlier run's answer", async () => {
    const code =
      `if (fs.readFileSync(0).length) fs.writeFileSync("v.out", "0")`;
    await withProgram(node(code), async (program) => {
      const runner = program.runner(FILES);
      assertEquals((await runner(INPUT, 60)).output, "0");
      assertEquals((await runner("", 60)).output, "");
    });
  });

  itWithAccess("stops the program when it grows past 1 MiB", async () => {
    const code = `fs.writeFileSync("v.out", Buffer.alloc(2e6)); ${IDLE}`;
    const { ending } = await runOnce(node(code), { files: FILES });
    assertEquals(ending.kind, "endless output");
  });
});

/** It lists its own folder, and then overwrites, adds and removes what it can. */
const VANDAL = `const fs = require("fs");
  process.chdir(__dirname);
  const helper = fs.existsSync("helper.js") && fs.readFileSync("helper.js", "utf8");
  console.log(JSON.stringify([fs.readdirSync("."), fs.readdirSync(".."), helper]));
  fs.mkdirSync("logs", { recursive: true });
  for (const path of ["helper.js", "v.out", "logs/a.txt", "../v.out"]) {
    fs.writeFileSync(path, "lost");
  }
  fs.rmSync(__filename);`;

const AROUND_IT = {
  "v.out": "mine",
  "src/a.js": VANDAL,
  "src/helper.js": "code",
  "src/v.out": "mine",
  "src/logs/a.txt": "mine",
};

describe("each run starts afresh, and changes no file of the user's:", () => {
  const seenBy = (before) =>
    inFolderUnharmed(AROUND_IT, async (cwd) => {
      const { output, stderr } = await runTwice(
        [...before, `${cwd}/src/a.js`],
        {},
      );
      assertEquals(stderr, "");
      return JSON.parse(output);
    });

  itWithAccess("a source is alone", async () => {
    assertEquals(await seenBy([]), [["a.js"], ["work"], false]);
  });

  itWithAccess("a command has the scripts beside its own", async () => {
    assertEquals(await seenBy(["node"]), [
      ["a.js", "helper.js"],
      ["src"],
      "code",
    ]);
  });
});

describe("an interpreter that is named by its path", () => {
  itWithAccess("runs where it is", async () => {
    const code = 'Deno.writeTextFileSync("v.out", Deno.execPath())';
    const { output } = await runTwice([Deno.execPath(), "eval", code]);
    assertEquals(output, Deno.execPath());
  });
});

describeOnUnix("a command's folder", () => {
  itWithAccess(
    "has copies in place of links, and no data that is executable",
    () => {
      const files = {
        "a.sh": 'cd "${0%/*}"; ls -F',
        "link": linkTo("bin/mine"),
        "bin/mine": executable("#!/bin/sh"),
        "input.txt": executable("2\n1 1\n"),
      };
      return inFolderUnharmed(files, async (cwd) => {
        assertEquals(
          (await runOnce(["sh", `${cwd}/a.sh`])).output,
          "a.sh\nlink*\n",
        );
      });
    },
  );
});

describeOnUnix("the hunt writes through no link", () => {
  const links = {
    "hard, as the answer": (own) => `ln ${own} v.out`,
    "symbolic, as the answer": (own) => `ln -s ${own} v.out`,
    "hard, as the input": (own) => `ln -f ${own} v.in`,
    "symbolic, as the input": (own) => `ln -sf ${own} v.in`,
    "in place of the current folder": (own) =>
      `here=$PWD; cd /; mv "$here" "$here.old"; ln -s $(dirname ${own}) "$here"`,
  };
  for (const [kind, scriptFor] of Object.entries(links)) {
    itWithAccess(
      kind,
      () =>
        inFolderUnharmed({ "v.in": "mine", "v.out": "mine" }, async (cwd) => {
          const run = await runTwice(shell(scriptFor(`${cwd}/v.in`)));
          assertEquals(run.ending.kind, "success", run.stderr);
        }),
    );
  }
});
