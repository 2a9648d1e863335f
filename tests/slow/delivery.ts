// @ts-nocheck: tests carry no type annotations
// Each way but the executable in which the product reaches a user. These need npm
// and x86-64 Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { utf16 } from "../support/bytes.ts";
import { assertWorks } from "../support/delivered.ts";
import { PERMISSIONS } from "../support/hunt.ts";
import {
  deno,
  inClone,
  inFolder,
  run,
  succeeds,
  success,
} from "../support/process.ts";
import { EXAMPLE, ROOT } from "../support/samples.ts";
import { offline, withServer, withSourceUrl } from "../support/server.ts";

/** What `deno task bundle` writes. It runs in a clone, since other tests write to dist/. */
const bundled = () =>
  inClone(async (cwd) => {
    await succeeds(deno(["task", "bundle"], { cwd }));
    return Deno.readFileSync(`${cwd}/dist/jebola.js`);
  });

describe("deno task bundle", () => {
  it("writes one file that runs with no package", async () => {
    const bundle = await bundled();
    // Such an import would slow every start.
    assert(!/from"node:/.test(new TextDecoder().decode(bundle)));
    const command = [
      "run",
      "--no-npm",
      "--no-remote",
      ...PERMISSIONS,
      "jebola.js",
    ];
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
      const install = [
        "install",
        "--global",
        ...PERMISSIONS,
        "--name",
        "jebola",
      ];
      const env = { DENO_INSTALL_ROOT: cwd };
      await withSourceUrl((url) =>
        succeeds(deno([...install, url], { cwd, env }))
      );
      await assertWorks(installed(cwd));
    }));
});

describe("a URL", () => {
  /** A plain solve needs no permission, and every command works with them. */
  async function assertRunsFrom(url, runDeno, options) {
    const withFlags = (flags) => (args, input) =>
      runDeno(["run", "-q", ...flags, url, ...args], { ...options, input });
    assertEquals(await withFlags([])([], EXAMPLE.input), success("1950\n"));
    await assertWorks(withFlags(PERMISSIONS));
  }

  it("of the bundle needs one request, and no cache or registry", async () => {
    const bundle = await bundled();
    const requests = [];
    function serveBundle({ url }) {
      requests.push(new URL(url).pathname);
      const headers = { "content-type": "text/javascript" };
      return new Response(bundle, {
        headers,
      });
    }
    await inFolder(
      {},
      (cwd) =>
        withServer(
          serveBundle,
          (origin) =>
            offline(`${cwd}/cache`, async (noNetwork) => {
              const env = {
                ...noNetwork,
                NO_PROXY: "127.0.0.1",
                no_proxy: "127.0.0.1",
              };
              await assertRunsFrom(`${origin}/jebola.js`, deno, { cwd, env });
            }),
        ),
    );
    assertEquals(requests, ["/jebola.js"]);
  });

  // Deno's own builds. docs/install.md names the oldest.
  for (const version of ["1.46.0", "1.46.3"]) {
    it(`of main.ts works on Deno ${version}`, () =>
      inFolder({}, async (cwd) => {
        const build = "@deno/linux-x64-glibc";
        const install = ["install", "--prefix", cwd, `${build}@${version}`];
        await succeeds(run("npm", install));
        const oldDeno = `${cwd}/node_modules/${build}/deno`;
        Deno.chmodSync(oldDeno, 0o755);
        const env = {
          DENO_DIR: `${cwd}/cache`,
          DENO_TLS_CA_STORE: "system,mozilla",
        };
        const runOld = (args, options) => run(oldDeno, args, options);
        await withSourceUrl((url) => assertRunsFrom(url, runOld, { cwd, env }));
      }));
  }
});

describe("deno pack", () => {
  const program = `
    import { minimumDeaths, readTowns, replay, solve } from "@jebola/jebola";
    const towns = readTowns(Uint8Array.of(${
    utf16(`\ufeff${EXAMPLE.input}`, "be")
  }));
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
        assertMatch(
          path,
          /^package\/(lib\/.*\.(js|d\.ts)|README.md|package\.json)$/,
        );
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
      const { dependencies } = JSON.parse(Deno.readTextFileSync(manifest));
      assertEquals(Object.keys(dependencies), ["@exodus/bytes"]);
    }));
});
