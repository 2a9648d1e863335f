// @ts-nocheck: tests carry no type annotations
// Whether a program has started, and the environment that it starts in.
import { assert, assertEquals, assertRejects } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { CannotRun } from "../../lib/program/errors.ts";
import { describeOnUnix, itWithAccess } from "../support/access.ts";
import { shell } from "../support/hunt.ts";
import { node } from "../support/node_program.ts";
import { inFolder } from "../support/process.ts";
import {
  INPUT,
  runOnce,
  runOnceWith,
  runSource,
  withProgram,
  withSource,
} from "../support/program.ts";

describe("a program that cannot be loaded", () => {
  const sources = {
    "mine.js": "console.log(1",
    "mine.ts": 'require("fs"); console.log(1',
    "twice.ts": "let a; let a;",
    "rewritten.ts": 'import fs = require("fs"); console.log(1',
  };
  for (const [name, text] of Object.entries(sources)) {
    itWithAccess(`is named: ${name}`, async () => {
      const { message } = await assertRejects(
        () => runSource(name, text),
        CannotRun,
      );
      assert(
        message.endsWith(`/${name}`) && !message.includes("jebola-"),
        message,
      );
    });
  }
});

describe("a program has crashed, and not failed to start,", () => {
  const READ = 'require("fs").readFileSync(0, "utf8")';
  const failures = [
    ["a.js", 'console.error("error: bad input"); process.exit(1)'],
    ["b.ts", 'console.error("error: bad input"); process.exit(1)'],
    ["c.ts", 'setTimeout(() => BigInt("x"))'],
  ];
  for (const [name, text] of failures) {
    itWithAccess(`if its own code fails: ${name}`, async () => {
      assertEquals((await runSource(name, text)).ending.kind, "crash");
    });
  }

  itWithAccess(
    "if it misses a module after one good run",
    () =>
      withSource("a.js", `if (${READ}) require("./lost")`, async (program) => {
        const runner = program.runner({});
        assertEquals((await runner("", 60)).ending.kind, "success");
        assertEquals((await runner(INPUT, 60)).ending.kind, "crash");
      }),
  );
});

describeOnUnix("a shell script has crashed, and not failed to start,", () => {
  itWithAccess(
    "if it cannot execute a command after one good run",
    () =>
      withProgram(
        shell("if read n; then env no-such-command; fi"),
        async (program) => {
          const runner = program.runner({});
          await runner("", 60);
          assertEquals(
            (await runner(INPUT, 60)).ending.cause,
            "exit status 127",
          );
        },
      ),
  );
});

describe("TypeScript that was written for Node runs with", () => {
  const PRINT = 'console.log(fs.readFileSync(0, "utf8").trim())';
  const sources = {
    "require.main":
      `const fs = require("fs"); if (require.main === module) ${PRINT}`,
    "a space after require": `const fs = require ("fs"); ${PRINT}`,
    "import = require, beside an import": `import fs = require("fs");
      import { EOL } from "os";
      if (EOL && __dirname) ${PRINT}`,
  };
  for (const [habit, text] of Object.entries(sources)) {
    itWithAccess(habit, async () => {
      const { output, stderr } = await runSource("mine.ts", text);
      assertEquals(output, INPUT, stderr);
    });
  }
});

describe("a script runs as it was at the start, after it is", () => {
  const changes = {
    saved: (path) => Deno.writeTextFileSync(path, "console.log(2)"),
    renamed: (path) => Deno.renameSync(path, `${path}.old`),
  };
  for (const [change, make] of Object.entries(changes)) {
    itWithAccess(change, () => {
      return inFolder(
        { "a.js": "console.log(1)" },
        (cwd) =>
          withProgram([`${cwd}/a.js`], async (program) => {
            make(`${cwd}/a.js`);
            assertEquals((await program.runner({})(INPUT, 60)).output, "1\n");
          }),
      );
    });
  }
});

describe("the variable ONLINE_JUDGE", () => {
  const echo = node('console.log(process.env.ONLINE_JUDGE ?? "unset")');

  itWithAccess("is set as on Luogu", async () => {
    assertEquals((await runOnce(echo)).output, "luogu\n");
  });

  itWithAccess("is left unset with a named file", async () => {
    assertEquals(
      (await runOnce(echo, { files: { input: "a.in" } })).output,
      "unset\n",
    );
  });

  itWithAccess("keeps a value of the user's", async () => {
    const { output } = await runOnceWith({ ONLINE_JUDGE: "mine" }, echo);
    assertEquals(output, "mine\n");
  });
});

describe("a command that fills its heap", () => {
  const FULL =
    'console.error("JavaScript heap out of memory"); process.exit(1)';

  itWithAccess(
    "is run again with limits, added to the user's settings",
    async () => {
      const limited = "--no-warnings --max-old-space-size=512";
      const code = `if (process.env.NODE_OPTIONS !== "${limited}") { ${FULL} }
      console.log(0)`;
      const env = { NODE_OPTIONS: "--no-warnings" };
      assertEquals((await runOnceWith(env, node(code))).output, "0\n");
    },
  );

  itWithAccess(
    "stays too much memory if the limits keep it from starting",
    async () => {
      const code = `if (process.env.GOMEMLIMIT) require("./lost"); ${FULL}`;
      assertEquals((await runOnce(node(code))).ending.kind, "too much memory");
    },
  );
});
