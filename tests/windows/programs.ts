// @ts-nocheck: tests carry no type annotations
// The hunt on Windows. These need MinGW and Python, and .ci/wine runs them under Wine.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  SAMPLES_ONLY,
  SMALL_SAMPLES,
  source,
  withBuilt,
} from "../support/c_program.ts";
import {
  assertFails,
  assertLacks,
  assertPasses,
  assertPassesWithNote,
  assertSays,
  commandsIn,
  firstOnPath,
  hunt,
  huntAmong,
  ONE_TOWN,
  pasted,
} from "../support/hunt.ts";
import {
  assertRefused,
  inFolder,
  inFolderUnharmed,
  run,
  succeeds,
} from "../support/process.ts";
import { INPUT, runOnce, runSource, withSource } from "../support/program.ts";

const ON_THE_STACK = `volatile long long table[3002][3002];
  table[n][n] = 0;
  beyond[n] = table[n][n];`;

describe("a table of 72 MB on the stack", () => {
  it("passes in a source, which is told that there was no checked build", async () => {
    const files = { "mine.cpp": source({ clear: ON_THE_STACK }) };
    const result = await huntAmong(files, [...SAMPLES_ONLY, "mine.cpp"]);
    assertPasses(result, "100 of 100 points", "There was no checked build");
  });

  it("overflows in a ready program, which is told that the judge allows more", () =>
    withBuilt({ clear: ON_THE_STACK }, [], async (cwd) => {
      assertFails(
        await hunt(["mine.exe"], { cwd }),
        ONE_TOWN,
        "A crash (a stack overflow)",
        "The judge allows more stack",
      );
    }));
});

describe("a program is found", () => {
  it("without its extension, in trial runs too", () => {
    const parts = {
      start: 'if (!freopen("e.in", "r", stdin)) return 1;',
    };
    return withBuilt(parts, [], async (cwd) => {
      const result = await hunt(["./mine"], { cwd });
      assertFails(result, ONE_TOWN, "\njebola hunt --in e.in ./mine\n");
    });
  });

  it("by a drive and a name", () =>
    inFolder({ "mine.js": "console.log(6)" }, async (cwd) => {
      assertFails(
        await hunt([`${cwd[0]}:mine.js`], { cwd }),
        ONE_TOWN,
        "printed 6",
      );
    }));

  it("with a DLL beside it", () => {
    const files = {
      "big.c": "int six() { return 6; }",
      "mine.c":
        '#include <stdio.h>\nint six(); int main() { printf("%d", six()); }',
    };
    return inFolder(files, async (cwd) => {
      await succeeds(
        run("gcc", ["-shared", "-o", "big.dll", "big.c"], { cwd }),
      );
      await succeeds(
        run("gcc", ["-o", "mine.exe", "mine.c", "big.dll"], { cwd }),
      );
      assertFails(await hunt(["mine"], { cwd }), ONE_TOWN, "printed 6");

      Deno.removeSync(`${cwd}/big.dll`);
      assertRefused(await hunt(["mine"], { cwd }), 2, "a DLL that it needs");
    });
  });
});

describe("a source", () => {
  it("in Python has a regular file as standard input", async () => {
    const text = "import os\nos.write(1, os.read(0, os.fstat(0).st_size))";
    const { output } = await runSource("mine.py", text);
    assertEquals(output.replaceAll("\r", ""), INPUT);
  });

  it("in Python that asks for a large stack is told that the judge allows more", async () => {
    const files = {
      "mine.py": "import threading\nthreading.stack_size(1 << 29)",
    };
    const result = await huntAmong(files, ["mine.py"]);
    assertFails(result, ONE_TOWN, "The judge allows more stack");
  });

  it("with a null pointer has an access violation", async () => {
    const text = "int main() { return *(volatile int *) 0; }";
    const { ending } = await runSource("mine.c", text);
    assertEquals(ending.cause, "an access violation");
  });

  it("with two errors and CRLF shows no CR", async () => {
    const files = { "mine.c": "int a = x;\r\nint b = y;\r\n" };
    const result = await huntAmong(files, ["mine.c"]);
    assertEquals(result.code, 2);
    assertMatch(result.stderr, /mine.c:1:\d+: error/);
    assertLacks(result, "\\u{d}");
  });

  it("in C++11 needs no note, though the compiler's default is C++98", () =>
    withSource("mine.cpp", "int main() { auto f = [] {}; }", (_, notes) => {
      assertEquals(notes, []);
    }));

  it("that uses long is told of its size", async () => {
    const print = 'printf("%ld\\n", (long) deaths);';
    const result = await huntAmong({ "mine.c": source({ print }) }, ["mine.c"]);
    assertEquals(result.code, 1);
    assertSays(result, "long has 32 bits here, and 64 on the judge");
  });

  it("that prints with %I64d passes, and is told that the judge differs", async () => {
    const text = source({
      read: 'scanf("%I64d", a + k);',
      print: 'printf("%I64d\\n", deaths);',
    });
    const result = await huntAmong({ "mine.c": text }, [
      ...SMALL_SAMPLES,
      "mine.c",
    ]);
    assertPassesWithNote(
      result,
      "No wrong answer",
      "%I64d, which means 64 bits here",
      "by the clock",
    );
  });

  for (const name of ["mine.c", "mine.cpp"]) {
    it(`with getchar_unlocked is told that Linux has it: ${name}`, async () => {
      const text =
        "#include <stdio.h>\nint main() { return getchar_unlocked(); }";
      const result = await huntAmong({ [name]: text }, [name]);
      assertEquals(result.code, 2);
      assertSays(result, "Linux has getchar_unlocked");
    });
  }

  it("in C++ runs beside another libstdc++-6.dll", () => {
    const files = {
      "other.c": "int other() { return 0; }",
      "mine.cpp": "#include <iostream>\nint main() { std::cout << 6; }",
    };
    return inFolder(files, async (cwd) => {
      await succeeds(
        run("gcc", ["-shared", "-o", "libstdc++-6.dll", "other.c"], { cwd }),
      );
      const result = await hunt(["mine.cpp"], { cwd, env: firstOnPath(cwd) });
      assertFails(result, ONE_TOWN, "The program printed 6");
    });
  });

  it("that opens files gets advice that works in cmd, and harms none", () => {
    const start = `if (!freopen("e.in", "r", stdin)) return 1;
      freopen("e.out", "w", stdout);`;
    const files = {
      "my work/files.c": source({ start }).replaceAll("\n", "\r\n"),
      "my work/e.out": "mine",
    };
    return inFolderUnharmed(files, async (cwd) => {
      const first = await hunt([...SMALL_SAMPLES, ".\\my work\\files.c"], {
        cwd,
      });
      assertPasses(await pasted(commandsIn(first)[0], cwd));
    });
  });
});

describe("a ready program cannot start if it exits with", () => {
  const statuses = {
    9009: "not installed",
    "0xC0000139": "a wrong version of a DLL",
  };
  for (const [status, cause] of Object.entries(statuses)) {
    it(status, async () => {
      const code =
        `import ctypes; ctypes.windll.kernel32.ExitProcess(ctypes.c_uint(${status}))`;
      assertRefused(await hunt(["python", "-c", code]), 2, cause);
    });
  }
});

describe("a timeout", () => {
  it("leaves no process of a program that has started another", () => {
    const files = { "mine.bat": '@python -c "import time; time.sleep(100)"' };
    return inFolder(files, async (cwd) => {
      const pythons = async () =>
        (await succeeds(run("tasklist", []))).replaceAll("\0", "")
          .split("python.exe").length;
      const before = await pythons();
      const { ending } = await runOnce([`${cwd}/mine.bat`], { seconds: 2 });
      assert(ending.kind === "timeout");
      assertEquals(await pythons(), before);
    });
  });
});
