// @ts-nocheck: tests carry no type annotations
// `deno task hunt` on real processes, which here are shell scripts.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { setTimeout as pause } from "node:timers/promises";
import { itWithAccess } from "../support/access.ts";
import { deno, finish, inFolder, run, start } from "../support/process.ts";
import { readSamples, ROOT } from "../support/samples.ts";

const TASK = ["task", "--quiet", "--config", `${ROOT}deno.json`, "hunt"];
const hunt = (args, cwd = ROOT) =>
  deno([...TASK, ...args], { cwd, env: { INIT_CWD: cwd } });
const shell = (script) => ["sh", "-c", script];

/** Whether a process with this command line is alive. */
const isRunning = async (line) =>
  (await run("pgrep", ["-fx", line])).code === 0;

if (Deno.build.os !== "windows") {
  describe("deno task hunt", () => {
    itWithAccess("prints a shrunk input alone, and explains it", async () => {
      const { code, stdout, stderr } = await hunt(
        shell("echo noise >&2; echo ' 0 '"),
      );
      assertEquals([code, stdout], [1, "2\n1 1\n"]);
      assertMatch(
        stderr,
        /^A wrong answer on 2 towns, shrunk from samples\/.*printed 0, below.*answer is 2\..*Fewest deaths +2\n$/s,
      );
    });

    const faults = {
      "A crash (exit status 1)": ["false"],
      "A crash (SIGSEGV)": shell("echo 0; kill -SEGV $$"),
      "A timeout": ["--timeout", "0.2", "sleep", "100"],
      "Endless output": ["yes"],
      "Output that is no number": ["echo", "0.0"],
    };
    for (const [fault, args] of Object.entries(faults)) {
      itWithAccess(`names and shrinks: ${fault}`, async () => {
        const { code, stdout, stderr } = await hunt(args);
        assertEquals([code, stdout], [1, "1\n1\n"]);
        assert(stderr.startsWith(fault), stderr);
      });
    }

    itWithAccess(
      "shrinks only while the program fails in the same way",
      async () => {
        const script =
          `read n; read a; [ $n = 1 ] && [ "$a" -gt 4 ] && exit 3; echo x`;
        assertEquals((await hunt(shell(script))).stdout, "1\n5\n");
      },
    );

    itWithAccess(
      "stops by itself if it finds nothing, and writes no file",
      () => {
        const answers = readSamples().map(({ input, output }) =>
          input.replace("\n", " ").trim() + ":" + output
        );
        const script =
          `awk -v road="$(xargs)" -F: '$1 == road { print $2; exit }' answers`;
        return inFolder({ answers: answers.join("") }, async (cwd) => {
          const { code, stdout, stderr } = await hunt([
            "--seconds",
            "0",
            ...shell(script),
          ], cwd);
          assertEquals([code, stdout], [0, ""], stderr);
          assertMatch(
            stderr,
            new RegExp(`^No mistake found in ${answers.length} samples`),
          );
          assertEquals([...Deno.readDirSync(cwd)].length, 1);
        });
      },
    );

    itWithAccess(
      "ends each input with a 0 for --multi, and passes other flags on",
      async () => {
        const echo = [
          ...shell(`echo "$@" $(tail -n 1)`),
          "sh",
          "--multi",
          "$HOME",
          "*",
        ];
        const { stdout, stderr } = await hunt(["--multi", ...echo]);
        assertEquals(stdout, "1\n1\n0\n");
        assert(stderr.includes('printed "--multi $HOME * 0"'), stderr);
      },
    );

    itWithAccess(
      "refuses bad usage, and a program that cannot start",
      async () => {
        for (
          const args of [[], ["--fast", "true"], ["--seconds", "x", "true"], [
            "./lost",
          ]]
        ) {
          const { code, stdout, stderr } = await hunt(args);
          assertEquals([code, stdout], [2, ""]);
          assertMatch(stderr, /^Cannot hunt: .*\n$/);
        }
      },
    );

    itWithAccess("leaves no child running, even after Ctrl-C", async () => {
      const sleep = `sleep 60.${Deno.pid}`;
      const stubborn = shell(`trap '' TERM INT; ${sleep} & ${sleep}`);
      await hunt(["--timeout", "0.2", ...stubborn]);
      assert(!await isRunning(sleep));

      const script = ["run", "-A", `${ROOT}scripts/hunt/main.ts`];
      const child = start(Deno.execPath(), [
        ...script,
        "--timeout",
        "50",
        ...stubborn,
      ], { stdin: "null" });
      for (let tries = 0; tries < 200 && !await isRunning(sleep); tries++) {
        await pause(50);
      }
      child.kill("SIGINT");
      assertEquals((await finish(child)).code, 130);
      assert(!await isRunning(sleep));
    });
  });
}
