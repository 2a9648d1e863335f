// @ts-nocheck: tests carry no type annotations
// The command `jebola hunt`. tests/slow/hunts has more whole hunts.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { otherPrograms } from "../../lib/cli/hunt_options.ts";
import { itWithAccess } from "../support/access.ts";
import {
  assertFails,
  hunt,
  ONE_TOWN,
  shell,
  TWO_TOWNS,
} from "../support/hunt.ts";
import { assertRefused, deno, inFolder } from "../support/process.ts";
import { ROOT } from "../support/samples.ts";

describe("jebola hunt", () => {
  itWithAccess("prints a shrunk input alone, and explains it", async () => {
    // Node.js would take most of this test's time to start.
    const program = Deno.build.os === "windows"
      ? ["cmd", "/d", "/c", "echo 1 1>&2 & echo  0 "]
      : shell("echo 1 >&2; echo ' 0 '");
    const result = await hunt(program);
    assertFails(result, TWO_TOWNS);
    assertMatch(
      result.stderr,
      /^A wrong answer on 2 towns\.\n.*printed 0, below.*answer is 2\..*\n {4}C\(1\); 1 -> 2; C\(2\)\n.*Patients +1 +1\n/s,
    );
  });

  itWithAccess(
    "takes a file of data for no other program",
    () =>
      inFolder({ "a.js": "", "data.txt": "" }, (cwd) => {
        assertEquals(otherPrograms([`${cwd}/a.js`, `${cwd}/data.txt`]), []);
      }),
  );

  itWithAccess(
    "runs as a task, in the folder where it is typed",
    () =>
      inFolder({ "mine": "" }, async (cwd) => {
        const task = [
          "task",
          "--quiet",
          "--config",
          `${ROOT}deno.json`,
          "hunt",
        ];
        const options = { cwd, env: { INIT_CWD: cwd } };
        const result = await deno([...task, "mine"], options);
        assertRefused(result, 2, '"mine": it is not executable');
        assertRefused(await deno(task, options), 2, "needs a program");
      }),
  );
});

describe("any other command", () => {
  itWithAccess("gives up every permission but reading", () => {
    const probe = `onunload = () => console.error(
      ["read", "write", "run", "net", "env", "sys", "ffi"].filter((name) =>
        Deno.permissions.querySync({ name }).state === "granted").join())`;
    return inFolder({ "probe.js": probe }, async (cwd) => {
      const start = ["run", "-A", "--preload", "./probe.js", `${ROOT}main.ts`];
      for (const args of [[], ["plan"], ["validate"], ["help", "hunt"]]) {
        const input = ONE_TOWN;
        const { code, stderr } = await deno([...start, ...args], {
          cwd,
          input,
        });
        assert(code === 0 && stderr === "read\n", stderr);
      }
    });
  });
});
