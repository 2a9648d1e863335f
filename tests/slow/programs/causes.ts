// @ts-nocheck: tests carry no type annotations
// What the hunt says of a mistake's cause, and of memory. These need g++,
// node, a JDK and Linux.
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { huntCpp, source } from "../../support/c_program.ts";
import {
  assertFails,
  assertLacks,
  assertPasses,
  assertSays,
  huntAmong,
  huntWithWrapper,
  placeOf,
} from "../../support/hunt.ts";
import { pascal } from "../../support/other_programs.ts";
import { assertRefused } from "../../support/process.ts";
import { runSource } from "../../support/program.ts";

const placeInCpp = (code, parts) => placeOf("mine.cpp", source(parts), code);

describe("the report names", () => {
  it("the line that overruns an array", async () => {
    const parts = { size: 8, read: 'scanf("%lld", &a[k]), value[k] = a[k];' };
    const result = await huntCpp(parts);
    assertEquals(result.code, 1);
    assertSays(result, `checked build stops at ${placeInCpp("&a[k]", parts)}`);
  });

  it("a missing return, and no warning that every program gets", async () => {
    const parts = {
      globals: "int clear(int n) { beyond[n] = 0; }",
      clear: "int unused; if (n < sizeof a) clear(n + n >> 1);",
    };
    const result = await huntCpp(parts, ["--timeout", "0.3"]);
    assertFails(
      result,
      "1\n1\n",
      `${placeInCpp("int clear", parts)}no return statement`,
    );
    assertLacks(result, "signed", "unused", "parentheses", "ignoring", "--in");
  });

  it("a likely infinity", async () => {
    const print =
      'printf("%lld\\n", deaths < 0x3f3f3f3f ? deaths : 0x3f3f3f3f);';
    const result = await huntCpp({ print });
    assertSays(result, "looks like an infinity, as it is 0x3f3f3f3f.");
  });

  it("a product that overflows", async () => {
    const parts = { factor: "3 * (int) a[j] / a[j]" };
    assertSays(
      await huntCpp(parts),
      `${placeInCpp("long long saved", parts)}signed integer overflow`,
    );
  });

  it("what it can, where the sanitizers are missing", async () => {
    const script = 'case "$*" in *sanitize*) exit 1; esac';
    const text = source({ factor: "3 * (int) a[j] / a[j]" });
    const result = await huntWithWrapper("g++", script, "mine.cpp", text);
    assertSays(result, "looks like an overflow", "cannot look for");
    assertLacks(result, "stops at");
  });

  it("the days, and no other cause, for a mistake of method", async () => {
    const result = await huntCpp({ factor: 2 });
    assertFails(
      result,
      "2\n1 3\n",
      "counts 2 days of deaths for town 1, not 3",
    );
    assertSays(result, "The checked build found no error on this input.");
    assertLacks(result, "looks like", "warning");
  });
});

describe("a slip in reading is named, and keeps its score:", () => {
  it("the number of cases first, with a reader that waits for a digit", async () => {
    const result = await huntCpp({
      globals: `long long next() {
        int c = getchar();
        while (c < '0') c = getchar();
        long long x = 0;
        for (; c >= '0'; c = getchar()) x = 10 * x + c - '0';
        return x;
      }`,
      cases: "for (int t = next(); t-- && (n = next());)",
      read: "a[k] = next();",
    });
    assertFails(
      result,
      "1\n1\n",
      "expects the number of cases first",
      "Score: 0 of",
    );
  });

  it("one value a line", async () => {
    const text = pascal({ read: "readln" });
    const result = await huntAmong({ "mine.pas": text }, ["mine.pas"]);
    assertFails(
      result,
      "2\n1 1\n",
      "expects each value on a line of its own",
      "Score: 0 of",
    );
    assertLacks(result, "Days");
  });
});

describe("memory", () => {
  it("in global arrays of over 2 GB is named, in place of the linker's lines", async () => {
    const globals = "long long big[1 << 29], bigger[1 << 29];";
    const result = await huntCpp({ globals, start: "n = big[0] + bigger[0];" });
    assertRefused(result, 2, "its global arrays take over 2 GB");
  });

  const filling = (megabytes, when) => ({
    globals: "volatile char table[1000 << 20];",
    clear:
      `if (${when}) for (long k = 0; k < (${megabytes}L << 20); k += 4096) table[k] = 1;`,
  });

  it("past 512 MB is a failure, and is shrunk", async () => {
    const result = await huntCpp(filling(552, "n == 2"), ["--timeout", "30"]);
    assertFails(
      result,
      "2\n1 1\n",
      "Too much memory on 2 towns",
      "allows 512 MB",
    );
  });

  it("that grows to 4 GB is stopped early", async () => {
    const clear =
      "for (int k = 0; n == 1 && k < 2e6; k++) *(volatile char *) malloc(2000) = 1;";
    const result = await huntCpp({ clear }, ["--timeout", "30"]);
    assertFails(result, "1\n1\n", "Too much memory");
    assertMatch(result.stderr, /held at least (7|8|9)\d\d MB/);
  });

  it("counts only what is touched, and its peak is reported", async () => {
    const result = await huntCpp(filling(200, "n == 2"));
    assertPasses(result);
    assertMatch(result.stderr, /peak of memory seen was (1\d|20)\d MB, within/);
  });

  // Each keeps 16 MB alive of the 1600 that it makes.
  const litterers = {
    "mine.js": `const kept = [];
      for (let k = 0; k < 200; k++) kept[k % 2] = new Array(1e6).fill(0.5);`,
    "Main.java": `class Main { public static void main(String[] args) {
      long[][] kept = new long[2][];
      for (int k = 0; k < 200; k++) kept[k % 2] = new long[1000000];
    } }`,
  };
  for (const [name, text] of Object.entries(litterers)) {
    it(`that is garbage, in ${name}, is no failure`, async () => {
      assertEquals((await runSource(name, text)).ending.kind, "success");
    });
  }
});
