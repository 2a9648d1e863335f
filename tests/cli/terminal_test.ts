// @ts-nocheck: tests carry no type annotations
// util-linux's `script` lends the command a real pseudo-terminal.
import { assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { setTimeout as pause } from "node:timers/promises";
import { itWithAccess } from "../support/access.ts";
import { utf8 } from "../support/bytes.ts";
import { finish, JEBOLA, start } from "../support/process.ts";

/** Pastes each text in turn, with no end of file. Returns the status and screen. */
async function paste(args, ...texts) {
  const words = [Deno.execPath(), ...JEBOLA, ...args].map((word) =>
    `'${word}'`
  );
  const child = start("script", ["-qec", words.join(" "), "/dev/null"], {
    signal: AbortSignal.timeout(30_000), // a command that waits for more must not hang the run
  });
  const keyboard = child.stdin.getWriter();
  const finished = finish(child);
  for (const [index, text] of texts.entries()) {
    if (index > 0) await pause(400);
    await keyboard.write(utf8(text));
  }
  const { code, stdout } = await finished;
  await keyboard.close().catch(() => {});
  return `${stdout}status ${code}`.replaceAll("\r", "");
}

if (Deno.build.os === "linux") {
  describe("a terminal", () => {
    itWithAccess(
      "is prompted, and answered without an end of file",
      async () => {
        assertMatch(
          await paste([], "Input\n", "3\n1 2\n", "5\n"),
          /type N, .*Ctrl-D.*: 1 value missing\n.*\b23\n.*a title.*\nstatus 0$/s,
        );
      },
    );

    itWithAccess("gets each answer of --multi once", async () => {
      const screen = await paste(
        ["--multi"],
        "3\n1 2 5\n",
        "2\n1 100\n",
        "0\n",
      );
      const results = screen.match(/^(23|103|status 0)$/gm);
      assertEquals(results, ["23", "103", "status 0"]);
    });

    itWithAccess("may end --multi with no 0", async () => {
      assertMatch(
        await paste(["--multi"], "3\n1 2 5\n", "\n", "\x04"),
        /\n23\n+status 0$/,
      );
    });

    itWithAccess("waits while a label's N is short of values", async () => {
      const screen = await paste([], "N=3\n", "1\n", "2\n", "5\n");
      assertMatch(screen, /\n23\nstatus 0$/);
      assertMatch(
        await paste([], "N=3\n1\n2\n", "\x04"),
        /2 values after N, expected 3.*\nstatus 1$/,
      );
    });

    itWithAccess("has a paste judged whole", async () => {
      assertMatch(
        await paste([], "1\n2\n1 5\n"),
        /number of cases.*\nstatus 1$/,
      );
    });

    itWithAccess("is read up to its longest line, and no further", async () => {
      const road = (n) => `${n}\n${new Array(n).fill(1e9).join(" ")}\n`;
      assertMatch(await paste([], road(372)), /\n138012000000000\nstatus 0$/);
      for (const args of [[], ["plan"], ["validate"]]) {
        const screen = await paste(args, road(373));
        assertMatch(screen, /terminal cut a line.*file.*pipe.*\nstatus 1$/);
      }
    });
  });
}
