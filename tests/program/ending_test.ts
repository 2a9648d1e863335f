// @ts-nocheck: tests carry no type annotations
// How one run ends.
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { existsSync } from "node:fs";
import { withLanguageEnding } from "../../lib/program/ending.ts";
import { CannotRun, Interrupted } from "../../lib/program/errors.ts";
import { causeOf } from "../../lib/program/process/exit_status.ts";
import { launcher } from "../../lib/program/process/launcher.ts";
import { throwIfNotExecuted } from "../../lib/program/process/start_errors.ts";
import {
  describeOnLinux,
  describeOnUnix,
  itWithAccess,
} from "../support/access.ts";
import { isRunning, shell } from "../support/hunt.ts";
import { IDLE, node } from "../support/node_program.ts";
import { inFolder } from "../support/process.ts";
import { INPUT, runOnce, withProgram } from "../support/program.ts";

const crash = (cause) => ({ kind: "crash", cause });

/** The kinds of ending, for a run and for its thread. */
function kindsOf(ending, stderr, isOverMemoryLimit = false) {
  const run = withLanguageEnding({ ending, stderr, isOverMemoryLimit }, {
    argv: ["mine"],
  });
  return [run.ending.kind, run.threadEnding?.kind];
}

describe("a run", () => {
  const endings = [
    ["0", { kind: "success" }],
    ["console.log(0); process.exit(3)", crash("exit status 3")],
    [`console.log(Buffer.alloc(1e6).join()); ${IDLE}`, {
      kind: "endless output",
    }],
    [IDLE, { kind: "timeout", limit: 0.2 }, 0.2],
  ];
  for (const [code, ending, seconds] of endings) {
    itWithAccess(`of "${code}" ends in: ${ending.kind}`, async () => {
      assertEquals((await runOnce(node(code), { seconds })).ending, ending);
    });
  }

  itWithAccess("has a regular file as standard input", async () => {
    const code = `const { fstatSync, readFileSync } = require("fs");
      if (fstatSync(0).isFile()) process.stdout.write(readFileSync(0))`;
    assertEquals((await runOnce(node(code))).output, INPUT);
  });

  itWithAccess(
    "keeps the end of a long stderr, with no CR at a line's end",
    async () => {
      const code = 'process.stderr.write("x".repeat(3e6) + "the cause\\r\\n")';
      const { stderr } = await runOnce(node(code));
      assert(stderr.endsWith("the cause\n") && stderr.length < 2e6);
    },
  );

  itWithAccess("keeps a byte-order mark, as a judge would see it", async () => {
    const { output } = await runOnce(node('console.log("\\ufeff0")'));
    assertEquals(output, "\ufeff0\n");
  });

  itWithAccess("throws at an interrupt, and so does the next", () => {
    const controller = new AbortController();
    return withProgram(node(IDLE), async (program) => {
      const runner = program.runner({});
      const running = runner(INPUT, 100);
      controller.abort();
      await assertRejects(() => running, Interrupted);
      await assertRejects(() => runner(INPUT, 100), Interrupted);
    }, controller.signal);
  });
});

describeOnUnix("a run of a shell script", () => {
  itWithAccess("ends in a crash at a signal", async () => {
    const { ending } = await runOnce(shell("echo 0; kill -SEGV $$"));
    assertEquals(ending, crash("SIGSEGV"));
  });

  itWithAccess("includes output that a child writes late", async () => {
    assertEquals(
      (await runOnce(shell("(sleep 0.4; echo late) &"))).output,
      "late\n",
    );
  });

  itWithAccess("is stopped with SIGTERM first", async () => {
    const script = "trap 'echo asked >&2; exit' TERM; sleep 100 & wait";
    assertEquals(
      (await runOnce(shell(script), { seconds: 0.5 })).stderr,
      "asked\n",
    );
  });
});

describeOnLinux("a program that is stopped", () => {
  itWithAccess("gets one SIGTERM, by its group or else alone", async () => {
    const { kill } = Deno;
    const targets = [];
    Deno.kill = (id, signal) => {
      if (signal === "SIGTERM") targets.push(Math.sign(id));
      kill(id, signal);
    };
    try {
      const script = "sleep 100 & setsid sleep 100 & wait";
      await runOnce(shell(script), { seconds: 0.5 });
    } finally {
      Deno.kill = kill;
    }
    assertEquals(targets, [-1, 1]); // the group, and the process that left it
  });

  itWithAccess(
    "keeps what it printed while we were killing it",
    () =>
      inFolder({}, async (cwd) => {
        const { kill } = launcher;
        // As on Windows, nothing is read until this returns.
        launcher.kill = ({ pid }) => {
          Deno.kill(-pid, "SIGTERM");
          while (!existsSync(`${cwd}/printed`));
        };
        const script =
          `trap 'echo last >&2; : > ${cwd}/printed; exit' TERM; sleep 100 & wait`;
        const { stderr } = await runOnce(shell(script), { seconds: 0.2 })
          .finally(() => launcher.kill = kill);
        assertEquals(stderr, "last\n");
      }),
  );
});

describeOnLinux("no process is left of a program that", () => {
  const programs = {
    "ignores SIGTERM": (sleep) => `trap '' TERM INT; ${sleep} & ${sleep}`,
    "hangs under timeout": (sleep) => `timeout 30 ${sleep}; true`,
    "starts a daemon": (sleep) =>
      `setsid ${sleep} > /dev/null 2>&1 & sleep 0.1`,
    "hides a child from all but its group": (sleep) =>
      `env -i ${sleep} > /dev/null 2>&1 & sleep 0.1`,
    "leaves a child on its output": (sleep) => `${sleep} & echo 7`,
  };
  Object.entries(programs).forEach(([habit, scriptFor], at) => {
    itWithAccess(habit, async () => {
      const sleep = `sleep 7${at}.${Deno.pid}`;
      await runOnce(shell(scriptFor(sleep)), { seconds: 0.3 });
      assert(!isRunning(sleep));
    });
  });
});

describe("a run that fails past the memory limit", () => {
  const overflows = [
    ["SIGSEGV", ""],
    ["exit status 139", "Segmentation fault"],
    ["SIGABRT", "\nfatal runtime error: stack overflow, aborting"],
    ["exit status 2", "fatal error: stack overflow"],
    ["exit status 1", "RangeError: Maximum call stack size exceeded"],
  ];
  for (const [cause, stderr] of overflows) {
    it(`is a crash if its stack overflowed: ${cause}`, () => {
      assertEquals(kindsOf(crash(cause), stderr, true)[0], "crash");
    });
  }

  it("is otherwise too much memory", () => {
    assertEquals(kindsOf(crash("SIGABRT"), "", true)[0], "too much memory");
  });
});

describe("a full heap", () => {
  const message = "java.lang.OutOfMemoryError: Java heap space";
  const success = { kind: "success" };

  it("counts if it ended a thread", () => {
    assertEquals(
      kindsOf(success, `Exception in thread "a" ${message}`),
      ["success", "too much memory"],
    );
  });

  it("does not count if the program caught it", () => {
    assertEquals(kindsOf(success, message), ["success", undefined]);
  });
});

describe("on Windows, a program cannot start if it exits with", () => {
  const statuses = [
    [0xC0000135, "a DLL that it needs is not on the PATH"],
    [0xC0000139, "a wrong version of a DLL"],
    [0xC000007B, "a wrong version of a DLL"],
    [9009, "not installed"],
  ];
  for (const [code, cause] of statuses) {
    it(code.toString(16), () => {
      const stderr = "Python wurde nicht gefunden.";
      const ending = crash(causeOf({ code: code | 0 }));
      assertThrows(
        () => throwIfNotExecuted({ ending, stderr }, "mine"),
        CannotRun,
        cause,
      );
    });
  }
});
