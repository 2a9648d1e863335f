// @ts-nocheck: tests carry no type annotations
// Odd names of files, and a scratch folder that cannot be used.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { describeOnLinux, describeOnUnix } from "../../support/access.ts";
import {
  assertFails,
  firstOnPath,
  HUNT,
  hunt,
  huntHarmlessly,
  ONE_TOWN,
  shell,
  TWO_TOWNS,
} from "../../support/hunt.ts";
import {
  assertRefused,
  executable,
  inFolder,
  run,
} from "../../support/process.ts";

describeOnUnix("--in and --out", () => {
  it("are never read as code", async () => {
    const name = "$(touch x) `touch y`; '\"*";
    const result = await huntHarmlessly({}, ["--in", name, "wc", "-c", name]);
    assertFails(result, ONE_TOWN, `4 ${name}`);
  });

  const script = executable("#!/bin/sh\necho ran | tee a.out\n");
  const scripts = {
    "with the name of its output": ["--out", "a.out", "./a.out"],
    "with the name of its input, in capitals": ["--in", "input", "./Input"],
    "in a folder with a backslash": ["--in", "i", "a\\b/p"],
  };
  for (const [name, args] of Object.entries(scripts)) {
    it(`find a script ${name}`, async () => {
      const result = await huntHarmlessly({ [args.at(-1)]: script }, args);
      assertFails(result, ONE_TOWN, "    ran\n");
    });
  }
});

describe("a temporary folder that does not exist", () => {
  it("is refused, with the variable that names it", async () => {
    const name = Deno.build.os === "windows" ? "TMP" : "TMPDIR";
    const env = { [name]: "/no/such/folder" };
    assertRefused(await hunt(["true"], { env }), 2, `set ${name} to`);
  });
});

describeOnLinux("a program that makes read-only folders", () => {
  /** Root may write anywhere, unless it gives up that right. */
  const asUser = () =>
    Deno.uid() === 0
      ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"]
      : ["env"];

  it(
    "gets its verdict, and nothing is left",
    () =>
      inFolder({}, async (cwd) => {
        const script =
          "mkdir -p a/b; touch a/b/c; chmod 0 a/b; chmod 555 a .; echo 7";
        const [program, ...flags] = asUser();
        const command = [
          Deno.execPath(),
          ...HUNT,
          "--in",
          "a.in",
          ...shell(script),
        ];
        const result = await run(program, [...flags, ...command], {
          cwd,
          env: { TMPDIR: cwd },
        });
        assertFails(result, ONE_TOWN, "A wrong answer");
        assertEquals([...Deno.readDirSync(cwd)], []);
      }),
  );
});

describeOnLinux("a source under /dev/shm", () => {
  it("is found, though Deno may not look there", async () => {
    const source = Deno.makeTempFileSync({ dir: "/dev/shm", suffix: ".js" });
    try {
      Deno.writeTextFileSync(source, "console.log(0)");
      assertFails(await hunt([source]), TWO_TOWNS, "printed 0");
    } finally {
      Deno.removeSync(source);
    }
  });
});

describeOnLinux("the machine's faults are named:", () => {
  it("a TMPDIR that cannot be written", async () => {
    const env = { TMPDIR: "/sys" };
    assertRefused(await hunt(["true"], { env }), 2, "set TMPDIR");
  });

  it(
    "a grep that cannot search",
    () =>
      inFolder({ grep: executable("#!/bin/sh\nexit 2") }, async (cwd) => {
        const env = firstOnPath(cwd);
        assertFails(
          await hunt(["true"], { env }),
          ONE_TOWN,
          "grep could not search",
        );
      }),
  );
});

describeOnLinux("the status line", () => {
  it("fits a terminal of 20 columns", async () => {
    const words = [Deno.execPath(), ...HUNT, "echo", "0"].map((it) =>
      `'${it}'`
    );
    const command = `stty cols 20; ${words.join(" ")}`;
    const { stdout } = await run("script", ["-qc", command, "/dev/null"]);
    const widths = stdout.split("\x1b[K").map((it) =>
      /\r(run .*)$/.exec(it)?.[1].length ?? 0
    );
    assertEquals(Math.max(...widths), 19);
  });
});
