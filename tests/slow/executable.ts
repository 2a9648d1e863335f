// @ts-nocheck: tests carry no type annotations
// The executable, built as a user builds it. These need micromamba and Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { existsSync } from "node:fs";
import { inputText } from "../../bench/inputs.ts";
import { assertWorks, task } from "../support/delivered.ts";
import { firstOnPath } from "../support/hunt.ts";
import { knownAnswers } from "../support/known_answers.ts";
import {
  assertRefused,
  deno,
  executable as script,
  inFolder,
  JEBOLA,
  jebola,
  run,
  succeeds,
  success,
} from "../support/process.ts";
import { EXAMPLE, readSamples, ROOT } from "../support/samples.ts";
import { offline } from "../support/server.ts";

const EXECUTABLE = `${ROOT}dist/jebola`;
const COMPILE = ["run", "-A", `${ROOT}scripts/compile.ts`];

const executable = (args, input) =>
  run(EXECUTABLE, args, { input, cwd: "/", clearEnv: true });

describe("deno task compile:conda", () => {
  it("builds an executable, and says that its runtime is old", async () => {
    const list = `${Deno.env.get("HOME")}/.conda/environments.txt`;
    const environments = async () => (await run("cat", [list])).stdout;
    const before = await environments();
    const report = await succeeds(task(["compile:conda"]));
    assertEquals(await environments(), before);
    assertMatch(report, /Wrote dist\/jebola\..* Deno 1\.41\.0, an old one/);
    assertEquals(Deno.statSync(EXECUTABLE).mode & 0o777, 0o755);
  });

  it("runs every command, with no environment", () => assertWorks(executable));

  it("judges a hunted program by its CPU time", async () => {
    // The work of the shell's child counts, and the shell's sleep does not.
    const script = `read n; read a; [ "$a" = "1 3" ] && sleep 1.2
      echo $n $a | "${EXECUTABLE}"`;
    const flags = ["--subtask", "1", "--seconds", "0"];
    const { stderr } = await executable(["hunt", ...flags, "sh", "-c", script]);
    assertMatch(stderr, /took 0\.(?!00)\d\d s of CPU time.*Score: 10 of/s);
  });

  it("refuses TypeScript if the deno on the PATH has no --preload", () => {
    const files = {
      "deno": script(
        '#!/bin/sh\necho "error: unexpected argument --preload" >&2; exit 1',
      ),
      "mine.ts": 'require("fs")',
    };
    return inFolder(files, async (cwd) => {
      const options = { cwd, env: firstOnPath(cwd) };
      const { code, stderr } = await run(
        EXECUTABLE,
        ["hunt", "mine.ts"],
        options,
      );
      assertEquals(code, 2);
      assertMatch(stderr, /--preload.*deno does not work here/s);
    });
  });

  it("loads no hunt or tolerant reader for a plain solve", () => {
    const read = (name) => Deno.readTextFileSync(`${ROOT}dist/chunks/${name}`);
    const importsOf = (name) =>
      [...read(name).matchAll(/(?:from|import)"\.\/([^"]+)"/g)].map(([, it]) =>
        it
      );
    const loaded = new Set(["main.js"]);
    for (const name of loaded) importsOf(name).forEach((it) => loaded.add(it));
    const code = [...loaded].map(read).join("");
    assert(loaded.size > 1 && !/sanitize|thousands separators/.test(code));
  });

  it("reads a paste, and names the cause of a refusal", async () => {
    for (const paste of ["Input\n2\n1, 3\nOutput\n6\n", "2\n1 2.5\n"]) {
      assertEquals(await executable([], paste), await jebola([], paste));
    }
  });

  it("solves every sample", async () => {
    for (const { path, output } of readSamples()) {
      assertEquals(await executable([path]), success(output));
    }
  });

  it("solves a million towns", async () => {
    assertEquals(
      await executable([], inputText("peak", 1e6)),
      success(`${knownAnswers(1e6).peak}\n`),
    );
  });

  it("plans in each format as the source does", async () => {
    for (const format of ["text", "blocks", "table", "json", "svg"]) {
      const args = ["plan", `${ROOT}samples/mixed.in`, "--format", format];
      assertEquals(await executable(args), await jebola(args));
    }
  });

  const mistakes = {
    "a 300-letter word": ["a".repeat(300), "name too long"],
    "a file used as a folder": [`'${EXAMPLE.path}/a.in'`, "no such file"],
    "an empty name": ["''", "no such file"],
    "a folder as standard input": ["< /", "is a folder"],
    "a full disk": [`'${EXAMPLE.path}' > /dev/full`, "cannot write"],
    "a binary input": ["< /bin/sh", "a binary file"],
  };
  for (const [name, [words, cause]] of Object.entries(mistakes)) {
    it(`refuses ${name} as the source does`, async () => {
      const typed = (...command) =>
        run("sh", ["-c", `"$@" ${words}`, "sh", ...command]);
      const result = await typed(EXECUTABLE);
      assertRefused(result, 1, cause);
      assertEquals(result, await typed(Deno.execPath(), ...JEBOLA));
    });
  }

  it("says what to install if it finds no package manager", () =>
    inFolder({}, async (cwd) => {
      const options = { cwd: ROOT, env: { PATH: cwd } };
      const { code, stderr } = await deno([...COMPILE, "--conda"], options);
      assertEquals(code, 1);
      assertMatch(stderr, /^Cannot .*micromamba, mamba or conda.*Install.*\n$/);
    }));

  it("tries whichever package manager is there", async () => {
    for (const name of ["mamba", "conda"]) {
      const failing = '#!/bin/sh\necho "$@"; exit 1';
      await inFolder({ [name]: failing }, async (cwd) => {
        Deno.chmodSync(`${cwd}/${name}`, 0o755);
        const options = { cwd: ROOT, env: { PATH: cwd } };
        const result = await deno([...COMPILE, "--conda"], options);
        assertEquals(result.code, 1);
        assertMatch(result.stdout, /^create .* -c conda-forge deno=1\.41\.0/);
        assert(result.stderr.includes(`: ${name} could not install`));
      });
    }
  });

  it("refuses to build for another system", async () => {
    const { code, stderr } = await deno([...COMPILE, "--conda", "--target=x"], {
      cwd: ROOT,
    });
    assertEquals(code, 1);
    assertMatch(stderr, /only for this system/);
  });
});

describe("deno task compile", () => {
  it("passes --target to the compiler", async () => {
    const { code, stderr } = await task(["compile", "--target", "abacus"]);
    assertEquals(code, 1);
    assertMatch(stderr, /abacus.*--target|target.*abacus/);
    assert(!stderr.includes("must download"));
  });

  it("says what to do when the runtime cannot be downloaded", () =>
    inFolder({ "main.js": "" }, async (cwd) => {
      const call = `import { compile } from "${new URL(
        "../../scripts/executable.ts",
        import.meta.url,
      )}";
        compile(Deno.execPath(), "main.js", "jebola", [])`;
      const { code, stderr } = await offline(
        `${cwd}/cache`,
        (env) => deno(["eval", "--no-config", call], { cwd, env }),
      );
      assertEquals(code, 1);
      assertMatch(
        stderr,
        /must download its runtime once.*\n- run deno task compile:conda.*DENORT_BIN.*bundle/s,
      );
      assert(!existsSync(`${cwd}/jebola`));
    }));
});
