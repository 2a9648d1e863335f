// @ts-nocheck: tests carry no type annotations
// What counts as a program's time, with real programs. These need g++ and Linux.
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  huntCpp,
  onceAt,
  SAMPLES_ONLY,
  source,
  workUntil,
} from "../../support/c_program.ts";
import {
  assertLacks,
  assertPasses,
  assertPassesWithNote,
  assertSays,
  BUSY_LOOP,
  HUNT,
  hunt,
} from "../../support/hunt.ts";
import { finish, inFolder, run, start } from "../../support/process.ts";
import { ROOT } from "../../support/samples.ts";

/** It is true on samples/all-ones.in alone. */
const ALL_ONES = "n == 3000 && a[1] + a[1500] + a[3000] == 3";

/** Hunts with a command, such as `taskset`, before Deno. */
const huntUnder = ([program, ...words], parts) =>
  inFolder({ "mine.cpp": source(parts) }, (cwd) => {
    const args = [...HUNT, ...SAMPLES_ONLY, "mine.cpp"];
    return run(program, [...words, Deno.execPath(), ...args], { cwd });
  });

describe("beside eight busy loops on its core", () => {
  /** The program joins them on its long roads. Each is in a session of its own, as the program is. */
  async function huntUnderLoad(parts, flags) {
    const [core] = /(?<=Cpus_allowed_list:\s*)\d+/.exec(
      Deno.readTextFileSync("/proc/self/status"),
    );
    const loop = ["taskset", "-c", core, "sh", "-c", BUSY_LOOP];
    const loops = Array.from({ length: 8 }, () => start("setsid", loop));
    const globals = `\n#include <sched.h>\n${parts.globals ?? ""}`;
    const join = `cpu_set_t cores; CPU_ZERO(&cores); CPU_SET(${core}, &cores);
      sched_setaffinity(0, sizeof cores, &cores);`;
    const clear = `if (${parts.on}) { ${join} ${workUntil(parts.seconds)} }`;
    try {
      return await huntCpp({ ...parts, globals, clear }, flags);
    } finally {
      for (const loop of loops) loop.kill("SIGKILL");
      await Promise.all(loops.map(finish));
    }
  }

  it("0.5 s of work gets 100 points, even with --timeout 1", async () => {
    const result = await huntUnderLoad({ on: ALL_ONES, seconds: 0.5 }, [
      "--timeout",
      "1",
    ]);
    assertPasses(result, "Score: 100", "no error on the 46 samples");
    assertMatch(result.stderr, /slowest run took 0\.[3-5]\d s of CPU time/);
  });

  it("the checked build finds an overrun that comes after 0.5 s of work", async () => {
    const result = await huntUnderLoad({
      on: "n == 3000 && a[1] == a[2] && a[2999] != a[1] && a[1] == a[1500]",
      seconds: 0.5,
      globals: "long long last[3000];",
      print: 'printf("%lld\\n", last[n] = deaths);',
    });
    assertPassesWithNote(result, "index 3000 out of bounds");
  });
});

describe("a right program that", () => {
  it("waits 2.1 s on two inputs is not too slow", async () => {
    const clear = `if (n == 20) ${onceAt("20", "usleep(2100000);")}
      if (n == 60) ${onceAt("60", "usleep(2100000);")}`;
    const result = await huntCpp({
      clear: `\n#ifndef __SANITIZE_ADDRESS__\n${clear}\n#endif\n`,
    });
    assertPasses(result, "Score: 100");
  });

  it("works for 1.2 s is told at once, and at the end, with status 0", async () => {
    const result = await huntCpp({
      clear: `if (${ALL_ONES}) ${workUntil(1.2)}`,
    });
    assertEquals([result.code, result.stdout], [0, ""]);
    assertMatch(
      result.stderr,
      /^Too slow: .*goes on.*\nToo slow, though right on 46/s,
    );
    assertSays(result, "That costs 50 points", "Score: 50 of");
    assertLacks(result, "No mistake found");
  });

  it("has a table of 72 MB on a stack of 64 MB is told that the judge allows more", async () => {
    const clear = `long long table[3002][3002];
      for (int k = 1; k <= n; k++) table[k][k] = a[k];
      beyond[n] = table[n][n] - a[n];`;
    const result = await huntUnder([
      "sh",
      "-c",
      'ulimit -s 65536; exec "$@"',
      "sh",
    ], { clear });
    assertSays(result, "The judge allows more stack");
    assertLacks(result, "stops at");
  });
});

describe("the editorials' two tables", () => {
  it("are checked on every sample", async () => {
    const args = [...SAMPLES_ONLY, `${ROOT}bench/two_tables.cpp`];
    assertPasses(await hunt(args), "no error on the 46 samples");
  });
});

describe("Ctrl-C during the checked build of a program that passed", () => {
  it("gives status 0, and says that the check was cut short", async () => {
    // The program's parent is the hunt.
    const start = `
      #ifdef __SANITIZE_ADDRESS__
        kill(getppid(), SIGINT);
        sleep(100);
      #endif`;
    const result = await huntCpp({ globals: "#include <signal.h>", start });
    assertPasses(result, "it was cut short by an interrupt", "Score: 100");
  });
});
