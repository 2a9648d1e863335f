// @ts-nocheck: tests carry no type annotations
// Compiled programs and Python among the user's files. These need g++, python3, a JDK, cargo and Linux.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { SMALL_SAMPLES, source } from "../../support/c_program.ts";
import {
  assertFails,
  assertLacks,
  assertPasses,
  assertPassesWithNote,
  assertSays,
  commandsIn,
  hunt,
  huntHarmlessly,
  ONE_TOWN,
  pasted,
  TWO_TOWNS,
} from "../../support/hunt.ts";
import {
  executable,
  inFolder,
  run,
  succeeds,
  unharmed,
} from "../../support/process.ts";

/** Runs a shell script that builds the user's programs, and then lends `use` their folder. */
const afterBuilding = (files, script, use) =>
  inFolder(files, async (cwd) => {
    await succeeds(run("sh", ["-ec", script], { cwd }));
    return unharmed(cwd, use);
  });

describe("as a source and as ./mine,", () => {
  const USERS_FILES = {
    "virus.out": "mine",
    "err.txt": "mine",
    "input.txt": "2\n5 5\n",
  };
  const huntBoth = (start, check) =>
    afterBuilding(
      { ...USERS_FILES, "mine.cpp": source({ start }) },
      "g++ -o mine mine.cpp",
      async (cwd) => {
        for (const program of ["mine.cpp", "./mine"]) {
          check(await hunt([...SMALL_SAMPLES, program], { cwd }));
        }
      },
    );

  it("a leftover freopen gets advice", () =>
    huntBoth(
      'freopen("virus.in", "r", stdin); freopen("virus.out", "w", stdout);',
      (result) =>
        assertFails(result, ONE_TOWN, "hunt --in virus.in --out virus.out "),
    ));

  it("an optional input.txt and a log pass", () =>
    huntBoth(
      `if (fopen("input.txt", "r")) freopen("input.txt", "r", stdin);
      freopen("err.txt", "w", stderr);`,
      assertPasses,
    ));
});

describe("Python", () => {
  it("with a leftover open gets advice", async () => {
    const files = {
      "mine.py":
        'out = open("v.out", "w")\nout.write(open("v.in").read().split()[1])',
      "v.out": "mine",
    };
    assertSays(
      await huntHarmlessly(files, ["mine.py"]),
      "hunt --in v.in --out v.out ",
    );
  });

  const IMPORTS_COPY =
    "#!/usr/bin/env python3\nimport copy\nprint(copy.copy(0))";
  for (const program of ["mine.py", "./mine.py"]) {
    it(`as ${program} does not import a classmate's copy.py`, async () => {
      const files = { "mine.py": executable(IMPORTS_COPY), "copy.py": "1 / 0" };
      assertFails(
        await huntHarmlessly(files, [program]),
        TWO_TOWNS,
        "printed 0",
      );
    });
  }
});

describe("a header beside a source", () => {
  const huntWith = (include) =>
    huntHarmlessly(
      { "mine.cpp": `${include}\n${source()}`, "debug.h": "" },
      [...SMALL_SAMPLES, "mine.cpp"],
    );

  it("is found, and the report says that a judge has none", async () => {
    assertPassesWithNote(
      await huntWith('#include "debug.h"'),
      'includes "debug.h" from your folder. A judge gets only the one file',
      "no error on the 19 samples",
    );
  });

  it("gets no note if a judge would not include it", async () => {
    const include =
      '#include "stdio.h"\n#ifndef ONLINE_JUDGE\n#include "debug.h"\n#endif';
    assertPasses(await huntWith(include));
  });
});

describe("a command", () => {
  const files = {
    "mine.c": '#include <stdio.h>\nint main() { puts("0"); }',
    "run.sh": "./mine",
    "in_bin.sh": "exec bin/mine",
    "mine.py": "import helper, installed\nprint(helper.ZERO)",
    "helper.py": "ZERO = 0",
    "Main.java": `class Main {
      static class Inner { static int zero; }
      public static void main(String[] args) { System.out.println(Inner.zero); }
    }`,
  };
  const commands = [
    ["sh run.sh", "gcc -o mine mine.c"],
    ["sh -c ./mine", "gcc -o mine mine.c"],
    ["bin/mine", "mkdir bin; gcc -o bin/mine mine.c"],
    ["sh in_bin.sh", "mkdir bin; gcc -o bin/mine mine.c"],
    ["java Main", "javac Main.java"],
    ["java -cp out Main", "javac -d out Main.java"],
    [
      ".venv/bin/python mine.py",
      "python3 -m venv --without-pip .venv; cd .venv/lib/*/site-packages; : > installed.py",
    ],
  ];
  for (const [command, build] of commands) {
    it(`runs: ${command}`, () =>
      afterBuilding(files, build, async (cwd) => {
        assertFails(
          await hunt(command.split(" "), { cwd }),
          TWO_TOWNS,
          "printed 0",
        );
      }));
  }

  it("that needs a whole project is told where it ran, with a command that works", () => {
    const project = {
      "Cargo.toml": '[package]\nname = "mine"\nversion = "0.1.0"',
      "src/main.rs": 'fn main() { println!("0"); }',
    };
    return afterBuilding(project, "cargo build -q", async (cwd) => {
      const first = await hunt(["cargo", "run"], { cwd });
      assertSays(first, "It ran in a scratch folder");
      assertFails(
        await pasted(commandsIn(first)[0], cwd),
        TWO_TOWNS,
        "printed 0",
      );
    });
  });

  it("that gets its input is told nothing of folders", () =>
    afterBuilding(
      { "mine.c": source({ factor: 2 }), "notes.txt": "" },
      "gcc -o mine mine.c",
      async (cwd) => {
        const result = await hunt(["./mine"], { cwd });
        assertEquals(result.code, 1);
        assertLacks(result, "folder");
      },
    ));
});
