// Each way in which the product reaches a user. These need npm and x86-64 Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { deno, inFolder, run, success } from "../support/process.ts";
import { EXAMPLE, ROOT, SAMPLES } from "../support/samples.ts";

async function succeeds(running) {
  const { code, stdout, stderr } = await running;
  assertEquals(code, 0, stdout + stderr);
  return stdout;
}

const task = (args, env) => deno(["task", ...args], { cwd: ROOT, env });

/** Tries standard input, a file, a flag and a command that loads late. */
async function assertWorks(jebola) {
  assertEquals(await jebola([], EXAMPLE.input), success("1950\n"));
  assertEquals(
    await jebola(["plan", "--format", "text", EXAMPLE.path]),
    success(`${EXAMPLE.route}\n`),
  );
}

describe("deno task compile:smoke", () => {
  it("builds an executable that needs no environment", async () => {
    await succeeds(task(["compile:smoke"]));
    await inFolder({}, async (cwd) => {
      Deno.copyFileSync(`${ROOT}dist/smoke/jebola`, `${cwd}/jebola`);
      const jebola = (args, input) =>
        run(`${cwd}/jebola`, args, { input, cwd, clearEnv: true });
      await assertWorks(jebola);
      for (const { path, output } of SAMPLES) {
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
  });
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

describe("deno task install", () => {
  it("installs the command", () =>
    inFolder({}, async (cwd) => {
      await succeeds(task(["install"], { DENO_INSTALL_ROOT: cwd }));
      await assertWorks((args, input) =>
        run(`${cwd}/bin/jebola`, args, { input, cwd })
      );
    }));
});

describe("deno pack", () => {
  const program = `
    import { minimumDeaths, readTowns, replay, solve } from "@jebola/jebola";
    const towns = readTowns("6\\n40 200 1 300 2 10\\n");
    const deaths: bigint = minimumDeaths(towns);
    const verdict = replay(towns, solve(towns).days);
    console.log(String(deaths), verdict.legal && String(verdict.deaths));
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
