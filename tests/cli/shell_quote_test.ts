// @ts-nocheck: tests carry no type annotations
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { huntCommand } from "../../lib/cli/hunt_commands.ts";
import { quoteForCmd } from "../../lib/cli/shell_quote.ts";
import { itWithAccess } from "../support/access.ts";
import { pasted } from "../support/hunt.ts";
import { inFolder, succeeds } from "../support/process.ts";

describe("a command in a report", () => {
  itWithAccess("gives a word to this system's shell as it is", () => {
    const files = ["-p", "", "a b", "it's", 'a "b"', "a b\\", "a&b;c,d", "=x"];
    const onlyInSh = ["'\"\\", "$(x) `y` *;!", "a\nb\x1b", "~", "病毒"];
    if (Deno.build.os !== "windows") files.push(...onlyInSh);
    const command = huntCommand({ operands: files, flags: { in: "-i" } });
    assertMatch(command, /^\P{C}*$/u);
    const echo = { "echo.js": "console.log(JSON.stringify(Deno.args))" };
    return inFolder(echo, async (cwd) => {
      const words = await succeeds(pasted(command, cwd, ["run", "echo.js"]));
      assertEquals(JSON.parse(words), ["hunt", "--in=-i", "--", ...files]);
    });
  });

  it("for Windows has quotes only where cmd or PowerShell needs them", () => {
    assertEquals(
      [".\\files.cpp", "--in", "my file.cpp", "a,b", "@a", "-a.b"].map(
        quoteForCmd,
      ),
      [".\\files.cpp", "--in", '"my file.cpp"', '"a,b"', '"@a"', '"-a.b"'],
    );
  });
});
