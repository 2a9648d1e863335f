// @ts-nocheck: tests carry no type annotations
// Each way in which the product reaches a user. These need npm and x86-64 Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  deno,
  inClone,
  inFolder,
  run,
  succeeds,
  success,
} from "../support/process.ts";
import { EXAMPLE, readSamples, ROOT } from "../support/samples.ts";
import { offline, withSourceUrl } from "../support/server.ts";

const task = (args, env) => deno(["task", ...args], { cwd: ROOT, env });

/** Tries standard input, a file, a flag and every command. */
async function assertWorks(jebola) {
  assertEquals(await jebola([], EXAMPLE.input), success("1950\n"));
  assertEquals(
    await jebola(["plan", "--format", "text", EXAMPLE.path]),
    success(`${EXAMPLE.route}\n`),
  );
  await succeeds(jebola(["check", EXAMPLE.path, "-"], EXAMPLE.route));
  const road = await succeeds(
    jebola(["gen", "--shape", "peak", "--towns", "9"]),
  );
  assertMatch(await succeeds(jebola(["validate"], road)), /^valid: N = 9 /);
  assertMatch(await succeeds(jebola(["--help"])), /Usage:/);
}

describe("deno task compile:smoke", () => {
  it("builds an executable that needs no environment", async () => {
    await succeeds(task(["compile:smoke"]));
    await inFolder({}, async (cwd) => {
      Deno.copyFileSync(`${ROOT}dist/smoke/jebola`, `${cwd}/jebola`);
      const jebola = (args, input) =>
        run(`${cwd}/jebola`, args, { input, cwd, clearEnv: true });
      await assertWorks(jebola);
      for (const { path, output } of readSamples()) {
        assertEquals(await jebola([path]), success(output));
      }
    });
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
    inFolder({}, async (cwd) => {
      await succeeds(task(["bundle"]));
      Deno.mkdirSync(`${cwd}/dist`);
      Deno.copyFileSync(`${ROOT}dist/jebola.js`, `${cwd}/dist/jebola.js`);
      const script = ["run", "-A", "--no-config", `${ROOT}scripts/compile.ts`];
      const { code, stderr } = await offline(
        `${cwd}/cache`,
        (env) => deno(script, { cwd, env }),
      );
      assertEquals(code, 1);
      assertMatch(
        stderr,
        /must download its runtime once.*DENORT_BIN.*bundle/s,
      );
      assertEquals(
        [...Deno.readDirSync(`${cwd}/dist`)].map(({ name }) => name),
        ["jebola.js"],
      );
    }));
});

describe("deno task bundle", () => {
  it("writes one file that runs with no package", async () => {
    await succeeds(task(["bundle"]));
    const bundle = Deno.readFileSync(`${ROOT}dist/jebola.js`);
    const command = ["run", "--no-npm", "--no-remote", "-R", "jebola.js"];
    await inFolder(
      { "jebola.js": bundle },
      (cwd) =>
        assertWorks((args, input) =>
          deno([...command, ...args], { input, cwd })
        ),
    );
  });
});

describe("the installed command", () => {
  const installed = (cwd, env) => (args, input) =>
    run(`${cwd}/bin/jebola`, args, { input, cwd, env });

  it("outlives the clone that it came from, offline", () =>
    inFolder({}, async (root) => {
      const env = { DENO_INSTALL_ROOT: root };
      await inClone((cwd) => succeeds(deno(["task", "install"], { cwd, env })));
      await offline(
        `${root}/cache`,
        (env) => assertWorks(installed(root, env)),
      );
    }));

  it("can come from a URL, and outlives its server", () =>
    inFolder({}, async (cwd) => {
      const install = "install --global --allow-read --name jebola".split(" ");
      const env = { DENO_INSTALL_ROOT: cwd };
      await withSourceUrl((url) =>
        succeeds(deno([...install, url], { cwd, env }))
      );
      await assertWorks(installed(cwd));
    }));
});

describe("deno pack", () => {
  const program = `
    import { minimumDeaths, readTowns, replay, solve } from "@jebola/jebola";
    const towns = readTowns("6\\n40 200 1 300 2 10\\n");
    const deaths: bigint = minimumDeaths(towns);
    const verdict = replay(towns, solve(towns).days);
    console.log(String(deaths), verdict.legal && String(verdict.deaths));
    [towns].map(minimumDeaths).concat([towns].map(solve)[0].deaths);
    // @ts-expect-error: the types are real ones
    () => minimumDeaths(6);`;

  it("gives a typed library for Node, and nothing else", () =>
    inFolder({ "package.json": "{}", "use.mts": program }, async (cwd) => {
      const tarball = `${cwd}/jebola.tgz`;
      const pack = ["pack", "--allow-dirty", "--output", tarball];
      await succeeds(deno(pack, { cwd: ROOT }));
      const paths = await succeeds(run("tar", ["tzf", tarball]));
      for (const path of paths.trim().split("\n")) {
        assertMatch(path, /^package\/(lib\/(?!cli)|README|package\.json)/);
      }
      const steps = [
        ["npm", "install", "--ignore-scripts", tarball, "typescript@5.9.3"],
        ["npx", "tsc", "--strict", "--module", "nodenext", "use.mts"],
      ];
      for (const [name, ...args] of steps) {
        await succeeds(run(name, args, { cwd }));
      }
      assertEquals(
        await run("node", ["use.mjs"], { cwd }),
        success("1950 1950\n"),
      );
      const manifest = `${cwd}/node_modules/@jebola/jebola/package.json`;
      const { dependencies = {} } = JSON.parse(Deno.readTextFileSync(manifest));
      assert(Object.keys(dependencies).length === 0);
    }));
});
