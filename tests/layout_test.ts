// @ts-nocheck: tests carry no type annotations
import { assert } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { itWithAccess } from "./support/access.ts";
import { ROOT } from "./support/samples.ts";

const TOP_DOWN = [
  "cli",
  "mod.ts",
  "report",
  "route",
  "testdata",
  "towns",
  "solver",
  "text",
  "limits.ts",
];

describe("each folder of lib", () => {
  itWithAccess("uses only those below it, and the commands no solver", () => {
    for (const folder of TOP_DOWN.filter((name) => !name.endsWith(".ts"))) {
      const below = TOP_DOWN.slice(TOP_DOWN.indexOf(folder) + 1)
        .filter((name) => name !== "solver" || folder !== "cli");
      for (const { name } of Deno.readDirSync(`${ROOT}lib/${folder}`)) {
        const source = Deno.readTextFileSync(`${ROOT}lib/${folder}/${name}`);
        for (const [, used] of source.matchAll(/"\.\.\/([^/"]+)/g)) {
          assert(below.includes(used), `${folder}/${name} uses ${used}`);
        }
      }
    }
  });
});
