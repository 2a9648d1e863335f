// @ts-nocheck: tests carry no type annotations
// A run's limits of time, memory and stack.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { withContext } from "../../lib/program/context.ts";
import {
  JUDGED_MEMORY,
  MemoryMonitor,
} from "../../lib/program/process/memory.ts";
import { runProcess } from "../../lib/program/process/run_process.ts";
import { TimeMonitor } from "../../lib/program/process/time.ts";
import {
  describeOnLinux,
  describeOnUnix,
  itWithAccess,
} from "../support/access.ts";
import { BUSY_LOOP, shell } from "../support/hunt.ts";
import { IDLE, node } from "../support/node_program.ts";
import { run, succeeds } from "../support/process.ts";
import { runOnce } from "../support/program.ts";

describe("readings a second apart, of a program that", () => {
  const runnable = (cpuSeconds) => ({ cpuSeconds, isRunnable: true });
  const asleep = (cpuSeconds) => ({ cpuSeconds, isRunnable: false });

  const programs = [
    [
      "gets a tenth of a core",
      [[runnable(0)], [runnable(0.1)], [runnable(0.2)]],
      0.2,
      0,
    ],
    ["gets no core", [[runnable(0)], [runnable(0)], [runnable(0)]], 0, 0],
    ["sleeps", [[asleep(0)], [asleep(0)], [asleep(0)]], 0, 2],
    ["works between two sleeps", [[asleep(0)], [asleep(0.25)]], 0.25, 0.75],
    [
      "waits for a child",
      [[asleep(1), runnable(0)], [asleep(1), runnable(1)]],
      2,
      0,
    ],
    ["has just ended", [[runnable(0.5)], []], 0.5, 0],
  ];
  for (const [habit, readings, cpu, waited] of programs) {
    it(`${habit}, give ${cpu} s of work and ${waited} s of waiting`, () => {
      const monitor = new TimeMonitor();
      readings.forEach((processes, time) => monitor.add(processes, time));
      assertEquals([monitor.cpuSeconds, monitor.waitedSeconds], [cpu, waited]);
    });
  }
});

describe("memory", () => {
  const processes = [
    [{ megabytes: 512 }, false, false],
    [{ megabytes: 513 }, true, false],
    [{ megabytes: 700, name: "java" }, false, false],
    [{ megabytes: 900 }, true, true],
  ];
  for (const [process, isOverLimit, mustBeKilled] of processes) {
    it(`of ${JSON.stringify(process)} is over the limit: ${isOverLimit}`, () => {
      const monitor = new MemoryMonitor(
        JUDGED_MEMORY,
        (name) => name === "java" ? 1.5 : 1,
      );
      monitor.add([process]);
      assertEquals([monitor.isOverLimit, monitor.mustBeKilled], [
        isOverLimit,
        mustBeKilled,
      ]);
    });
  }
});

describeOnLinux("a real run", () => {
  itWithAccess(
    "that sleeps is stopped at its limit, with little CPU time",
    async () => {
      const { ending, seconds, isByClock } = await runOnce(["sleep", "100"], {
        seconds: 0.3,
      });
      assertEquals([ending.kind, isByClock], ["timeout", false]);
      assert(seconds < 0.1, `${seconds} s`);
    },
  );

  const loops = {
    "a child": shell(`(${BUSY_LOOP}); true`),
    "a thread": node(
      'new worker_threads.Worker("while (process.uptime() < 100);", { eval: true })',
    ),
  };
  for (const [place, argv] of Object.entries(loops)) {
    itWithAccess(`has the CPU time of ${place}`, async () => {
      const { ending, seconds } = await runOnce(argv, { seconds: 0.2 });
      assertEquals(ending.kind, "timeout");
      assert(seconds > 0.1, `${seconds} s`);
    });
  }

  itWithAccess("that passes its limit on memory is stopped", () => {
    const { signal: interrupt } = new AbortController();
    return withContext({ interrupt }, async (context) => {
      const memoryLimit = { megabytes: 5, killMegabytes: 10 };
      const options = { argv: node(IDLE), seconds: 5, memoryLimit };
      const { ending } = await runProcess(options, context);
      assertEquals(ending.kind, "too much memory");
    });
  });
});

describeOnUnix("the stack of a run", () => {
  itWithAccess("is the judge's, or as much as the system allows", async () => {
    const hardLimit = Number(await succeeds(run("sh", ["-c", "ulimit -H -s"])));
    const { output } = await runOnce(shell("ulimit -S -s"));
    assertEquals(Number(output), Math.min(512 * 1024, hardLimit || Infinity));
  });
});
