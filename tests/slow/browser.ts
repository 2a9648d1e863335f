// @ts-nocheck: tests carry no type annotations
// The library in a real browser. It needs Chromium on the PATH.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { utf16 } from "../support/bytes.ts";
import { deno, inFolder, run, succeeds } from "../support/process.ts";
import { EXAMPLE, ROOT } from "../support/samples.ts";
import { withServer } from "../support/server.ts";

const PAGE = `<!doctype html><body><script type="module">
  import { minimumDeaths, readTowns, replay, solve } from "./library.js";
  const towns = readTowns(Uint8Array.of(${
  utf16(`\ufeff${EXAMPLE.input}`, "le")
}));
  const { days } = solve(towns);
  const route = [...days].map(({ from, to, town }) => town ? "C(" + town + ")" : from + " -> " + to);
  const { legal, deaths } = replay(towns, days);
  document.body.textContent = [minimumDeaths(towns), route.join("; "), legal, deaths].join("|");
</script>`;

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  ...Deno.uid() === 0 ? ["--no-sandbox"] : [], // or it will not start as root
];

async function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  for (const name of names) {
    if (await run(name, ["--version"]).catch(() => false)) return name;
  }
  assert(false, `None of ${names.join(", ")} is on the PATH`);
}

describe("the browser bundle", () => {
  it("reads the example in UTF-16, and solves, plans and replays it in Chromium", () =>
    inFolder({}, async (folder) => {
      const chromium = await findChromium();
      const bundle = ["bundle", "--platform", "browser", "lib/mod.ts"];
      const library = await succeeds(deno(bundle, { cwd: ROOT }));
      function serve({ url }) {
        const [body, type] = url.endsWith(".js")
          ? [library, "javascript"]
          : [PAGE, "html"];
        return new Response(body, {
          headers: { "content-type": `text/${type}` },
        });
      }
      const page = await withServer(
        serve,
        (origin) =>
          succeeds(
            run(chromium, [
              ...FLAGS,
              `--user-data-dir=${folder}`,
              "--dump-dom",
              origin,
            ]),
          ),
      );
      assertEquals(
        /<body>(.*)<\/body>/s.exec(page)[1].replaceAll("&gt;", ">").trim(),
        `1950|${EXAMPLE.route}|true|1950`,
      );
    }));
});
