// @ts-nocheck: tests carry no type annotations
import { assert } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { readdirSync } from "node:fs";
import { itWithAccess } from "./support/access.ts";
import { ROOT } from "./support/samples.ts";

const TOP_DOWN = [
  "cli",
  "hunt",
  "mod.ts",
  "report",
  "route",
  "testdata",
  "towns",
  "solver",
  "text",
  "limits.ts",
];

/** The files that a file imports, as paths within lib. */
function importsOf(path) {
  const source = Deno.readTextFileSync(`${ROOT}lib/${path}`);
  return [...source.matchAll(/"(\.\.?\/[^"]+\.ts)"/g)]
    .map(([, used]) => new URL(used, `file:///${path}`).pathname.slice(1));
}

const folderOf = (path) => path.split(/[/\\]/)[0];
const depthOf = (path) => TOP_DOWN.indexOf(folderOf(path));

describe("each folder of lib", () => {
  itWithAccess("uses only those below it, and the commands no solver", () => {
    const paths = readdirSync(`${ROOT}lib`, { recursive: true });
    for (const path of paths.filter((path) => path.endsWith(".ts"))) {
      assert(depthOf(path) >= 0, `${path} has no place in the layout`);
      for (const used of importsOf(path)) {
        const skipsMod = folderOf(path) === "cli" &&
          folderOf(used) === "solver";
        assert(
          depthOf(used) >= depthOf(path) && !skipsMod,
          `${path} uses ${used}`,
        );
      }
    }
  });
});
