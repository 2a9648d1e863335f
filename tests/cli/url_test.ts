// @ts-nocheck: tests carry no type annotations
import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { itWithAccess } from "../support/access.ts";
import { deno, inFolder, success } from "../support/process.ts";
import { EXAMPLE } from "../support/samples.ts";
import { withSourceUrl } from "../support/server.ts";

describe("deno run from a URL", () => {
  itWithAccess("works with no flag and no config", () => {
    const tryUrl = (url) =>
      inFolder({}, async (cwd) => {
        const options = { input: EXAMPLE.input, cwd };
        const answer = await deno(["run", url], options);
        assertEquals([answer.code, answer.stdout], [0, "1950\n"]);
        const plan = deno(["run", url, "plan", "--format", "text"], options);
        assertEquals(await plan, success(`${EXAMPLE.route}\n`));
      });
    return withSourceUrl(tryUrl);
  });
});
