// @ts-nocheck: tests carry no type annotations
// However a hunt ends, it leaves no process and no file.
import { assert, assertEquals } from "@std/assert";
import { setTimeout as pause } from "node:timers/promises";
import { describeOnLinux, itWithAccess } from "../support/access.ts";
import { assertFails, HUNT, isRunning, shell } from "../support/hunt.ts";
import { finish, inFolder, start } from "../support/process.ts";

let sleeps = 0;

/**
 * Hunts the script that `scriptFor` makes of a long sleep. With a signal, it sends
 * that once the sleep has started.
 */
function huntTidily(flags, scriptFor, { signal, env } = {}) {
  const sleep = `sleep 6${sleeps++}.${Deno.pid}`;
  return inFolder({}, async (cwd) => {
    const args = [...HUNT, ...flags, ...shell(scriptFor(sleep))];
    const options = { cwd, env: { ...env, TMPDIR: cwd }, stdin: "null" };
    const child = start(Deno.execPath(), args, options);
    if (signal) {
      for (let tries = 0; tries < 400 && !isRunning(sleep); tries++) {
        await pause(50);
      }
      child.kill(signal);
    }
    const result = await finish(child);
    assert(!isRunning(sleep), "a child is left");
    assertEquals([...Deno.readDirSync(cwd)], []);
    return result;
  });
}

/** Only there are processes found that have left their group. */

describeOnLinux("a hunt leaves nothing", () => {
  const stubborn = (sleep) => `trap '' TERM INT; ${sleep} & ${sleep}`;
  const programs = {
    "ignores SIGTERM": stubborn,
    "hangs under timeout": (sleep) => `timeout 30 ${sleep}; true`,
    "starts a daemon": (sleep) => `setsid ${sleep} > /dev/null 2>&1 & echo 7`,
    "hides a child from all but its group": (sleep) =>
      `env -i ${sleep} > /dev/null 2>&1 & echo 7`,
    "leaves a child on its output": (sleep) => `${sleep} & echo 7`,
  };
  for (const [habit, scriptFor] of Object.entries(programs)) {
    itWithAccess(`of a program that ${habit}`, async () => {
      assertFails(await huntTidily(["--timeout", "0.3"], scriptFor), "1\n1\n");
    });
  }

  itWithAccess("where grep has no -z", () =>
    inFolder({}, async (bin) => {
      const PATH = Deno.env.get("PATH");
      const grep = `#!/bin/sh
        case "$1" in -*z*) exit 2; esac; PATH='${PATH}' exec grep "$@"`;
      Deno.writeTextFileSync(`${bin}/grep`, grep, { mode: 0o755 });
      const env = { PATH: `${bin}:${PATH}` };
      const daemon = programs["starts a daemon"];
      assertFails(await huntTidily([], daemon, { env }), "1\n1\n");
    }));

  itWithAccess("and asks with SIGTERM first", async () => {
    const polite = (sleep) =>
      `trap 'echo asked >&2; exit' TERM; ${sleep} & wait`;
    const result = await huntTidily(["--timeout", "0.5"], polite);
    assertFails(result, "1\n1\n", "A timeout", "    asked\n");
  });

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    itWithAccess(`after ${signal}`, async () => {
      assertEquals(
        await huntTidily(["--timeout", "50"], stubborn, { signal }),
        { code: 130, stdout: "", stderr: "" },
      );
    });
  }

  itWithAccess("and keeps its find, after Ctrl-C while shrinking", async () => {
    const hangsOnOne = (sleep) =>
      `read n; read a; [ "$a" = 1 ] && ${sleep}; echo 7`;
    const result = await huntTidily(["--timeout", "50"], hangsOnOne, {
      signal: "SIGINT",
    });
    assertEquals(result.code, 1);
    assert(result.stdout.startsWith("1\n"));
    assert(result.stderr.includes("Shrinking was cut short"), result.stderr);
  });
});
