// @ts-nocheck: tests carry no type annotations
import { assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { itWithAccess } from "../support/access.ts";
import {
  assertRefused,
  inFolder,
  jebola,
  success,
} from "../support/process.ts";
import { EXAMPLE } from "../support/samples.ts";

describe("jebola plan", () => {
  itWithAccess("prints the route and nothing else", async () => {
    const expected = success(`${EXAMPLE.route}\n`);
    assertEquals(await jebola(["plan"], EXAMPLE.input), expected);
  });

  itWithAccess("prints the format asked for", async () => {
    const starts = {
      blocks: /^Deaths /,
      table: /^Day /,
      json: /^{"deaths":/,
      svg: /^<svg /,
    };
    for (const [format, start] of Object.entries(starts)) {
      const args = ["plan", EXAMPLE.path, "--format", format];
      assertMatch((await jebola(args)).stdout, start);
    }
  });
});

describe("jebola check", () => {
  const check = (input, route) =>
    inFolder(
      { route },
      (cwd) => jebola(["check", "-", "route"], input, { cwd }),
    );

  itWithAccess("passes an optimal route", async () => {
    assertEquals(
      await jebola(["check", EXAMPLE.path, "-"], EXAMPLE.route),
      success("legal and optimal: 1950 deaths in 18 days\n"),
    );
  });

  itWithAccess("says how much worse a legal route is", async () => {
    const verdict = "legal but not optimal: 200 deaths in 3 days, " +
      "97 more than the optimum of 103\n";
    assertEquals(await check("2 1 100", "C(1); 1 -> 2; C(2)"), {
      ...success(verdict),
      code: 1,
    });
  });

  itWithAccess("names the day, rule and town of an illegal one", async () => {
    const { code, stdout } = await check(
      "3 1 2 5",
      "1->2; 2->3; 3->2; C(2); 2->3",
    );
    assertEquals(code, 1);
    assertMatch(stdout, /^illegal on day 5 \(turn-away\): .* town 1\b.*\n$/);
  });

  itWithAccess("names the file that it cannot read", async () => {
    assertRefused(await check("1 7", "cure 1"), 1, "route: line 1, column 2");
    assertRefused(await check("1 0", "C(1)"), 1, "standard input: line 1");
  });
});
