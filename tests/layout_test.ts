// @ts-nocheck: tests carry no type annotations
import { assert } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { readdirSync } from "node:fs";
import { itWithAccess } from "./support/access.ts";
import { ROOT } from "./support/samples.ts";

const TOP_DOWN = [
  "cli",
  "hunt",
  "program",
  "mod.ts",
  "report",
  "route",
  "testdata",
  "towns",
  "solver",
  "text",
  "limits.ts",
];

const ANY_IMPORT = /"(\.\.?\/[^"]+\.ts)"/g;
const EAGER_IMPORT = /^import (?!type )[^;]*"(\.\.?\/[^"]+\.ts)"/gm;

/** The files that a file imports, as paths within lib. */
function importsOf(path, kind = ANY_IMPORT) {
  const source = Deno.readTextFileSync(`${ROOT}lib/${path}`);
  return [...source.matchAll(kind)]
    .map(([, used]) =>
      new URL(used, `file:///lib/${path}`).pathname.slice("/lib/".length)
    );
}

const folderOf = (path) => path.split(/[/\\]/)[0];
const depthOf = (path) => TOP_DOWN.indexOf(folderOf(path));

describe("each folder of lib", () => {
  itWithAccess("uses only those below it", () => {
    const paths = readdirSync(`${ROOT}lib`, { recursive: true });
    for (const path of paths.filter((path) => path.endsWith(".ts"))) {
      assert(depthOf(path) >= 0, `${path} has no place in the layout`);
      for (const used of importsOf(path)) {
        assert(depthOf(used) >= depthOf(path), `${path} uses ${used}`);
      }
    }
  });
});

describe("each file of the runner and the hunt", () => {
  itWithAccess("is in no cycle of imports", () => {
    const paths = readdirSync(`${ROOT}lib`, { recursive: true })
      .filter((path) => /^(program|hunt)\/.*\.ts$/.test(path));
    for (const path of paths) {
      const reached = new Set(importsOf(path));
      for (const used of reached) {
        if (!paths.includes(used)) continue;
        for (const next of importsOf(used)) reached.add(next);
      }
      assert(!reached.has(path), `${path} imports itself, through others`);
    }
  });
});

describe("a plain solve", () => {
  itWithAccess("loads neither the hunt nor the tolerant reader", () => {
    const loaded = new Set(["../main.ts"]);
    for (const path of loaded) {
      for (const used of importsOf(path, EAGER_IMPORT)) loaded.add(used);
    }
    assert(loaded.has("towns/plain.ts"));
    for (const path of loaded) {
      assert(!/hunt|program|tolerant|mod\.ts/.test(path), path);
    }
  });
});
