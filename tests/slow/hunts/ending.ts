// @ts-nocheck: tests carry no type annotations
// However a hunt ends, it leaves no process and no file.
import { assert, assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { setTimeout as pause } from "node:timers/promises";
import { describeOnLinux } from "../../support/access.ts";
import {
  assertFails,
  assertSays,
  HUNT,
  isRunning,
  shell,
} from "../../support/hunt.ts";
import { finish, inFolder, start } from "../../support/process.ts";

let sleeps = 0;

/**
 * Hunts the script that `scriptFor` makes of a long sleep. With a signal, it sends
 * that once the sleep has started.
 */
function huntTidily(flags, scriptFor, { signal } = {}) {
  const sleep = `sleep 6${sleeps++}.${Deno.pid}`;
  return inFolder({}, async (cwd) => {
    const args = [...HUNT, ...flags, ...shell(scriptFor(sleep))];
    const options = { cwd, env: { TMPDIR: cwd }, stdin: "null" };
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

/** Presses Ctrl-C when a wrong program gets one town with this many patients. */
const interruptAt = (patients) =>
  huntTidily(
    ["--timeout", "50"],
    (sleep) => `read n; read a; [ "$a" = ${patients} ] && ${sleep}; echo 7`,
    { signal: "SIGINT" },
  );

describeOnLinux("a hunt leaves nothing", () => {
  const stubborn = (sleep) => `trap '' TERM INT; ${sleep} & ${sleep}`;
  const daemon = (sleep) => `setsid ${sleep} > /dev/null 2>&1 & echo 7`;

  it("of a program that starts a daemon", async () => {
    assertFails(await huntTidily([], daemon), "1\n1\n");
  });

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    it(`after ${signal}`, async () => {
      assertEquals(
        await huntTidily(["--timeout", "50"], stubborn, { signal }),
        { code: 130, stdout: "", stderr: "" },
      );
    });
  }

  it("and reports what has passed, after Ctrl-C while searching", async () => {
    const { code, stdout, stderr } = await huntTidily(
      ["--timeout", "50"],
      (sleep) => `read n; [ $n = 1 ] || ${sleep}; echo 0`,
      { signal: "SIGINT" },
    );
    assertEquals([code, stdout], [130, ""]);
    assertSays(
      { stderr },
      "The program was right on 1 sample.",
      "So far it has 0 points",
    );
  });

  it(
    "and keeps its counterexample, after Ctrl-C while measuring days",
    async () => {
      const result = await interruptAt(1000);
      assertFails(result, "1\n1\n", "A wrong answer");
    },
  );

  it(
    "and keeps its counterexample, after Ctrl-C while shrinking",
    async () => {
      const result = await interruptAt(1);
      assertEquals(result.code, 1);
      assert(result.stdout.startsWith("1\n"));
      assert(
        result.stderr.includes("cut short by an interrupt"),
        result.stderr,
      );
    },
  );
});
