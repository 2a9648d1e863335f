// @ts-nocheck: tests carry no type annotations
// The hunt on programs with the habits of real contestants. These need g++,
// python3, node, a JDK and Linux.
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  huntBuilt,
  huntCpp,
  onceAt,
  SAMPLES_ONLY,
  source,
  workUntil,
} from "../../support/c_program.ts";
import {
  assertFails,
  assertLacks,
  assertPasses,
  commandsIn,
  hunt,
  huntAmong,
  ONE_TOWN,
  pasted,
} from "../../support/hunt.ts";
import { inFolder, inFolderUnharmed } from "../../support/process.ts";
import { runOnce } from "../../support/program.ts";

const FILES = ["--in", "ebola.in", "--out", "ebola.out"];
const FILES_HINT = "\njebola hunt --in ebola.in --out ebola.out ";

describe("a program that opens files", () => {
  const input = 'freopen("ebola.in", "r", stdin);';
  const both = `${input} freopen("ebola.out", "w", stdout);`;

  it("is told of --in and --out, and passes with them", async () => {
    assertFails(await huntCpp({ start: both }), ONE_TOWN, FILES_HINT);
    assertPasses(await huntCpp({ start: both }, FILES));
  });

  it("and reads until a 0 needs two hunts", () => {
    const cases = 'while (scanf("%d", &n), n)';
    const files = { "mine.cpp": source({ start: both, cases }) };
    return inFolder(files, async (cwd) => {
      const commands = commandsIn(
        await hunt([...SAMPLES_ONLY, "mine.cpp"], { cwd }),
      );
      assertEquals(commands, [
        "jebola hunt --multi --in ebola.in --out ebola.out --seconds 0 mine.cpp",
      ]);
      assertPasses(await pasted(commands[0], cwd));
    });
  });

  it("beside its script in Python spares the user's own", () => {
    const text =
      `import os, sys; os.chdir(sys.path[0]); open("v.out", "w").write("0")`;
    return inFolderUnharmed(
      { "mine.py": text, "v.out": "mine" },
      async (cwd) => {
        const named = { files: { output: "v.out" } };
        assertEquals((await runOnce([`${cwd}/mine.py`], named)).output, "0");
      },
    );
  });

  it("only away from the judge needs no flag as a source", async () => {
    const start = `\n#ifndef ONLINE_JUDGE\n${both}\n#endif\n`;
    assertPasses(await huntCpp({ start }));
    assertFails(
      await huntBuilt({ start }, [], ["./mine"]),
      ONE_TOWN,
      FILES_HINT,
    );
  });

  it("for its input alone is told so, and passes with --in", async () => {
    const parts = { start: input, cases: 'scanf("%d", &n);' };
    assertFails(
      await huntCpp(parts),
      "2\n1 1\n",
      "\njebola hunt --in ebola.in --seconds",
    );
    assertPasses(await huntCpp(parts, ["--in", "ebola.in"]));
  });
});

describe("a right program passes if it", () => {
  it("maps its standard input into memory", async () => {
    const start =
      `char *text = (char *) mmap(0, 1, PROT_READ, MAP_PRIVATE, 0, 0);
      if (*text < '1') return 1;`;
    assertPasses(await huntCpp({ globals: "#include <sys/mman.h>", start }));
  });

  it("keeps an N by N table on the stack", async () => {
    const clear = `volatile long long table[n][n];
      for (int k = 0; k < n; k++) table[k][k] = 0;
      beyond[n] = table[0][0];`;
    assertPasses(await huntCpp({ clear }));
  });

  it("prints through tee", async () => {
    const script = ["bash", "-c", "./mine > >(tee log)"];
    assertPasses(await huntBuilt({}, ["-O2"], script));
  });

  it("is slow on its first run only", async () => {
    const start = onceAt("ran", "sleep(100);");
    assertPasses(await huntCpp({ start }), "1 timeout did not come again");
  });

  it("is once too slow for the judge, but is told so", async () => {
    const clear = `if (n == 3000) ${onceAt("ran", workUntil(1.2))}`;
    const result = await huntCpp({ clear });
    assertPasses(
      result,
      "over the judge's 1 s",
      "(3000 towns)",
    );
  });
});

describe("a program that reads cases until a 0", () => {
  const cases = 'while (scanf("%d", &n), n)';

  it("is told of --multi, and passes with it", async () => {
    assertFails(await huntCpp({ cases }), ONE_TOWN, "\njebola hunt --multi ");
    assertPasses(await huntCpp({ cases }, ["--multi"]));
  });

  it("is caught if it keeps an array from one case to the next", async () => {
    const result = await huntCpp({ cases, clear: "" }, ["--multi"]);
    assertFails(result, "3\n1 1 1\n2\n1 1\n0\n", "on 2 cases", "For case 2");
  });
});

describe("a program that keeps a sum from one case to the next", () => {
  it("passes single cases, and is caught by the command that it is given", () => {
    const parts = {
      globals: "long long sum;",
      cases: 'while (scanf("%d", &n) == 1 && n)',
      print: 'printf("%lld\\n", sum += deaths);',
    };
    return inFolder({ "mine.cpp": source(parts) }, async (cwd) => {
      const first = await hunt([...SAMPLES_ONLY, "mine.cpp"], { cwd });
      assertPasses(first, "several cases were not");
      assertFails(await pasted(commandsIn(first)[0], cwd), "2\n1 1\n1\n1\n0\n");
    });
  });
});

describe("nothing is said of set-up to a program that", () => {
  const programs = {
    "prints 0, and names a file in a comment": {
      "mine.cpp": source({
        start: '// freopen("ebola.in", "r", stdin);',
        print: 'puts("0");',
      }),
    },
    "gives scanf no address": {
      "mine.cpp": source({ read: 'scanf("%lld", a[k]);' }),
    },
    "raises an IndexError": {
      "mine.py": "n = int(input()); print(input().split()[n])",
    },
  };
  for (const [mistake, files] of Object.entries(programs)) {
    it(mistake, async () => {
      const result = await huntAmong(files, Object.keys(files));
      assertEquals(result.code, 1);
      assertLacks(result, "set-up", "--in", "--multi");
    });
  }
});

describe("the verdict on a program that", () => {
  it("is wrong on some runs says that it comes and goes", async () => {
    const print =
      `int runs = open("../../runs", O_CREAT | O_APPEND | O_WRONLY, 0600);
      write(runs, "x", 1);
      printf("%lld\\n", deaths + (lseek(runs, 0, SEEK_CUR) % 2 == 0));`;
    const { code, stderr } = await huntCpp({ print });
    assertEquals(code, 1);
    assertMatch(stderr, /^A wrong answer.*\nThe failure comes and goes/);
  });

  it("fails only on one town has no hint of set-up", async () => {
    const result = await huntCpp({ clear: "if (n == 1) return 0;" });
    assertFails(result, ONE_TOWN, "No output");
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

  it("sleeps for each town keeps its counterexample, near the limit", async () => {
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
    assertFails(result, ONE_TOWN, "NameError: name 'anser'");
  });

  it("a sanitizer", async () => {
    const parts = { clear: "beyond[n] = a[3001 + n];" };
    const result = await huntBuilt(parts, ["-fsanitize=address"], ["./mine"]);
    assertFails(result, ONE_TOWN, "AddressSanitizer: global-buffer-overflow");
  });
});
