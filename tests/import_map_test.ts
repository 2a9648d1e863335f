// @ts-nocheck: tests carry no type annotations
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import manifest from "../deno.json" with { type: "json" };
import jsrMap from "../import_map.jsr.json" with { type: "json" };
import { itWithAccess } from "./support/access.ts";
import { deno, inFolder, success } from "./support/process.ts";
import { ROOT } from "./support/samples.ts";

describe("the import map for JSR", () => {
  it("covers every import, and takes @std from JSR", () => {
    for (const name of Object.keys(manifest.imports)) {
      assert(name in jsrMap.imports, name);
      if (name.startsWith("@std/")) assertMatch(jsrMap.imports[name], /^jsr:/);
    }
  });

  itWithAccess("redirects the command's name for @std/cli", () => {
    const [name] = Object.entries(jsrMap.imports)
      .find(([, target]) => target.startsWith("jsr:@std/cli@"));
    const files = {
      "map.json": JSON.stringify({ imports: { [name]: "./cli.js" } }),
      "cli.js": "export const parseArgs = () => ({ _: [], version: true });",
    };
    const flags = ["--quiet", "--no-lock", "--import-map", "map.json"];
    return inFolder(files, async (cwd) => {
      assertEquals(
        await deno(["run", ...flags, `${ROOT}main.ts`, "--help"], { cwd }),
        success(`jebola ${manifest.version}\n`),
      );
    });
  });
});
