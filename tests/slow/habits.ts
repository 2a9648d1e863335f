// @ts-nocheck: tests carry no type annotations
// The hunt on programs with the habits of real contestants. These need g++, gcc,
// python3, node, a JDK and Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  assertFind,
  assertLacks,
  assertNoFind,
  hunt,
  huntAmong,
} from "../support/hunt.ts";
import { inFolder, run, succeeds } from "../support/process.ts";

const ONE_TOWN = "1\n1\n";
const SAMPLES_ONLY = ["--seconds", "0"];
const FILES = ["--in", "ebola.in", "--out", "ebola.out"];
const FILES_HINT = "--in NAME and --out NAME";

/** A program in both C and C++. It is right until a part is replaced. */
function source({
  start = "",
  cases = 'if (scanf("%d", &n) == 1)',
  clear = "beyond[n] = 0;",
  factor = 3,
  print = 'printf("%lld\\n", deaths);',
} = {}) {
  return `
    #include <fcntl.h>
    #include <stdio.h>
    #include <stdlib.h>
    #include <sys/mman.h>
    #include <unistd.h>
    long long a[3002], beyond[3002], value[3002];
    int main() {
      int n = 0;
      ${start}
      ${cases} {
        long long deaths = 0, best = 0;
        for (int k = 1; k <= n; k++) scanf("%lld", a + k);
        value[n] = 0;
        ${clear}
        for (int j = n - 1; j >= 1; j--) {
          beyond[j] = beyond[j + 1] + a[j + 1];
          deaths += 2 * beyond[j];
          value[j] = best;
          for (int i = j + 1; i <= n; i++) {
            long long saved = beyond[j] - beyond[i] - ${factor} * a[j] * (i - j);
            value[i] += 2 * beyond[i] - (saved > 0 ? saved : 0);
            if (value[i] < best) best = value[i];
          }
        }
        deaths += best;
        ${print}
      }
    }`;
}

const huntCpp = (parts, flags = []) =>
  huntAmong({ "mine.cpp": source(parts) }, [
    ...SAMPLES_ONLY,
    ...flags,
    "mine.cpp",
  ]);

/** Hunts a command in a folder where the program is compiled as ./mine. */
const huntBuilt = (parts, compilerFlags, command) =>
  inFolder({ "mine.cpp": source(parts) }, async (cwd) => {
    const compile = [...compilerFlags, "-o", "mine", "mine.cpp"];
    await succeeds(run("g++", compile, { cwd }));
    return hunt([...SAMPLES_ONLY, ...command], { cwd });
  });

describe("a program that opens files", () => {
  const input = 'freopen("ebola.in", "r", stdin);';
  const both = `${input} freopen("ebola.out", "w", stdout);`;

  it("is told of --in and --out, and passes with them", async () => {
    assertFind(await huntCpp({ start: both }), ONE_TOWN, FILES_HINT);
    assertNoFind(await huntCpp({ start: both }, FILES));
  });

  it("only away from the judge needs no flag as a source", async () => {
    const start = `\n#ifndef ONLINE_JUDGE\n${both}\n#endif\n`;
    assertNoFind(await huntCpp({ start }));
    assertFind(
      await huntBuilt({ start }, [], ["./mine"]),
      ONE_TOWN,
      FILES_HINT,
    );
  });

  it("for its input alone is told so, and passes with --in", async () => {
    const parts = { start: input, cases: 'scanf("%d", &n);' };
    assertFind(await huntCpp(parts), "2\n1 1\n", "same output", FILES_HINT);
    assertNoFind(await huntCpp(parts, ["--in", "ebola.in"]));
  });
});

describe("a right program passes if it", () => {
  it("maps its standard input into memory", async () => {
    const start =
      `char *text = (char *) mmap(0, 1, PROT_READ, MAP_PRIVATE, 0, 0);
      if (*text < '1') return 1;`;
    assertNoFind(await huntCpp({ start }));
  });

  it("keeps an N by N table on the stack", async () => {
    const clear = `volatile long long table[n][n];
      for (int k = 0; k < n; k++) table[k][k] = 0;
      beyond[n] = table[0][0];`;
    assertNoFind(await huntCpp({ clear }));
  });

  it("prints through tee", async () => {
    const script = ["bash", "-c", "./mine > >(tee log)"];
    assertNoFind(await huntBuilt({}, ["-O2"], script));
  });

  it("is slow on its first run only", async () => {
    const start = 'if (open("ran", O_CREAT | O_EXCL, 0600) >= 0) sleep(100);';
    assertNoFind(await huntCpp({ start }), "1 timeout did not come again");
  });

  it("is too slow for the judge, but is told so", async () => {
    const clear =
      `if (n == 3000 && open("ran", O_CREAT | O_EXCL, 0600) >= 0) usleep(1200000);`;
    const result = await huntCpp({ clear });
    assertNoFind(
      result,
      "over the judge's 1 s",
      "(3000 towns)",
      "Memory was not",
    );
  });
});

describe("a program that reads cases until a 0", () => {
  const cases = 'while (scanf("%d", &n), n)';

  it("is told of --multi, and passes with it", async () => {
    assertFind(await huntCpp({ cases }), ONE_TOWN, "hunt it with --multi");
    assertNoFind(await huntCpp({ cases }, ["--multi"]));
  });

  it("is caught if it keeps an array from one case to the next", async () => {
    const result = await huntCpp({ cases, clear: "" }, ["--multi"]);
    assertFind(result, "3\n1 1 1\n2\n1 1\n0\n", "on 2 cases", "For case 2");
  });
});

describe("the verdict on a program that", () => {
  it("is wrong on some runs says that it comes and goes", async () => {
    const print = `int runs = open("runs", O_CREAT | O_APPEND | O_WRONLY, 0600);
      write(runs, "x", 1);
      printf("%lld\\n", deaths + (lseek(runs, 0, SEEK_CUR) % 2 == 0));`;
    const { code, stderr } = await huntCpp({ print });
    assertEquals(code, 1);
    assertMatch(stderr, /^A wrong answer.*\nThe failure comes and goes/);
  });

  it("fails only on one town has no hint of set-up", async () => {
    const result = await huntCpp({ clear: "if (n == 1) return 0;" });
    assertFind(result, ONE_TOWN, "No output");
    assertLacks(result, "set-up");
  });

  const forms = {
    "1950.0": 'printf("%.1f\\n", (double) deaths);',
    "debug lines first": 'printf("n=%d\\n%lld\\n", n, deaths);',
    "1e+06": 'printf("%g\\n", (double) deaths);',
  };
  for (const [form, print] of Object.entries(forms)) {
    it(`prints ${form} blames the form`, async () => {
      const result = await huntCpp({ print });
      assertEquals(result.code, 1);
      assertMatch(result.stderr, /^The right value in a wrong form/);
      assertLacks(result, "set-up", "\\u{a}");
    });
  }

  it("sleeps for each town keeps its find, near the limit", async () => {
    const result = await huntCpp({ clear: "usleep(400 * n);" }, [
      "--timeout",
      "0.2",
    ]);
    assertEquals(result.code, 1);
    assertMatch(result.stdout, /^\d+\n[\d ]+\n$/);
    assertMatch(result.stderr, /^A timeout on/);
  });
});

describe("a crash shows the stderr of", () => {
  it("a NameError", async () => {
    const result = await huntAmong({ "mine.py": "print(anser)" }, ["mine.py"]);
    assertFind(result, ONE_TOWN, "NameError: name 'anser'");
  });

  it("a misspelt script", async () => {
    const result = await huntAmong({}, ["python3", "mien.py"]);
    assertFind(result, ONE_TOWN, "can't open file");
  });

  it("a misspelt class", async () => {
    const result = await huntAmong({}, ["java", "Mian"]);
    assertFind(result, ONE_TOWN, "main class Mian");
  });

  it("a sanitizer", async () => {
    const parts = { clear: "beyond[n] = a[3001 + n];" };
    const result = await huntBuilt(parts, ["-fsanitize=address"], ["./mine"]);
    assertFind(result, ONE_TOWN, "AddressSanitizer: global-buffer-overflow");
  });
});

describe("a source", () => {
  for (const name of ["mine.cpp", "mine.c"]) {
    it(`named ${name} is compiled and hunted`, async () => {
      const result = await huntAmong({ [name]: source({ factor: 2 }) }, [name]);
      assertFind(result, "2\n1 3\n", "printed 5, below the optimum");
    });
  }

  const printingZero = {
    "mine.py": "print(0)",
    "mine.js": "console.log(0)",
    "mine.java": `public class Solution {
      public static void main(String[] args) { System.out.println(0); }
    }`,
  };
  for (const [name, text] of Object.entries(printingZero)) {
    it(`named ${name} gets its runner`, async () => {
      const result = await huntAmong({ [name]: text }, [name]);
      assertFind(result, "2\n1 1\n", "printed 0, below the optimum");
    });
  }

  for (const name of ["mine.cpp", "Main.java"]) {
    it(`named ${name} that does not compile is status 2`, async () => {
      const { code, stdout, stderr } = await huntAmong({ [name]: "oops" }, [
        name,
      ]);
      assertEquals([code, stdout], [2, ""]);
      assertMatch(stderr, /:1:.*error/);
      assert(stderr.endsWith(`could not compile ${name}\n`), stderr);
    });
  }
});
