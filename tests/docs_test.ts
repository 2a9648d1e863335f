import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { deno, inFolder, success } from "./support/process.ts";
import { ROOT, SAMPLES } from "./support/samples.ts";

describe("the program at the top of docs/algorithm.md", () => {
  it("solves every sample", () => {
    const page = Deno.readTextFileSync(`${ROOT}docs/algorithm.md`);
    const [, program] = /^```js\n(.*?)^```/ms.exec(page);
    return inFolder({ "program.js": program }, async (cwd) => {
      for (const { input, output } of SAMPLES) {
        assertEquals(
          await deno(["run", "program.js"], { input, cwd }),
          success(output),
        );
      }
    });
  });
});
