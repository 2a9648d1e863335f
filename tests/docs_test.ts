// @ts-nocheck: tests carry no type annotations
import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { itWithAccess } from "./support/access.ts";
import { deno, inFolder, success } from "./support/process.ts";
import { readSamples, ROOT } from "./support/samples.ts";

describe("the program at the top of docs/algorithm.md", () => {
  itWithAccess("solves every sample", () => {
    const page = Deno.readTextFileSync(`${ROOT}docs/algorithm.md`);
    const [, program] = /^```js\n(.*?)^```/ms.exec(page);
    return inFolder({ "program.js": program }, async (cwd) => {
      for (const { input, output } of readSamples()) {
        assertEquals(
          await deno(["run", "program.js"], { input, cwd }),
          success(output),
        );
      }
    });
  });
});
