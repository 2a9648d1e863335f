// @ts-nocheck: tests carry no type annotations
// The hunt builds what a judge would. These need each language's compiler, and Linux.
import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CannotRun } from "../../../lib/program/errors.ts";
import { source } from "../../support/c_program.ts";
import {
  assertFails,
  HUNT,
  hunt,
  huntAmong,
  huntWithWrapper,
  pasted,
} from "../../support/hunt.ts";
import { assertRefused, inFolder, run } from "../../support/process.ts";
import {
  INPUT,
  runOnce,
  runOnceWith,
  runSource,
  withSource,
} from "../../support/program.ts";

/** Each program prints N - 1, so this failure shows that it has read its input. */
const assertRan = (result, ...phrases) =>
  assertFails(result, "2\n1 1\n", "printed 1, below the optimum", ...phrases);

/** The same for one run, whose input has two towns. */
const assertPrints1 = ({ output, stderr }) =>
  assertEquals(output.trim(), "1", stderr);

const huntSource = (name, text, env) =>
  inFolder({ [name]: text }, (cwd) => hunt([name], { cwd, env }));

const cpp = (globals, one) =>
  `#include <bit>
  #include <iostream>
  using namespace std;
  ${globals}
  int main() { int n; cin >> n; cout << n - ${one}; }`;

const JAVA_MAIN = `public static void main(String[] args) {
  System.out.printf("%d%n", new java.util.Scanner(System.in).nextInt() - 1);
}`;

const READ_N = `parseInt(require("fs").readFileSync(0, "utf8"))`;

describe("a source", () => {
  for (const name of ["mine.cpp", "mine.c"]) {
    it(`named ${name} is compiled and hunted`, async () => {
      const result = await huntSource(name, source({ factor: 2 }));
      assertFails(result, "2\n1 3\n", "printed 5, below the optimum");
    });
  }

  const plainCpp = `#include <cstdio>
    int main() { int n; std::scanf("%d", &n); std::printf("%d", n - 1); }`;
  const sources = {
    "MINE.CPP": plainCpp,
    "a.c++": plainCpp,
    "mine.py": "print(int(input()) - 1)",
    "MINE.JS": `console.log(${READ_N} - 1)`,
    "mine.ts": `import { readFileSync } from "node:fs";
      const n: number = parseInt(readFileSync(0, "utf8"));
      console.log(n - 1);`,
    "for-node.ts": `const n: number = ${READ_N}; console.log(n - 1);`,
    "my solution.rs": `fn main() {
      let mut line = String::new();
      std::io::stdin().read_line(&mut line).unwrap();
      println!("{}", line.trim().parse::<i64>().unwrap() - 1);
    }`,
    "mine_test.go": `package main
      import "fmt"
      func main() { var n int; fmt.Scan(&n); fmt.Println(n - 1) }`,
    "mine.pas": "var n: longint; begin read(n); writeln(n - 1) end.",
  };
  for (const [name, text] of Object.entries(sources)) {
    it(`named ${name} runs, and leaves nothing beside it`, () =>
      inFolder({ [name]: text }, async (cwd) => {
        assertPrints1(await runOnce([`${cwd}/${name}`]));
        assertEquals([...Deno.readDirSync(cwd)].length, 1);
      }));
  }

  it("in an unknown language gets the list, and advice that works", () =>
    inFolder({ "mine.pl": "print <STDIN> - 1" }, async (cwd) => {
      const result = await hunt(["mine.pl"], { cwd });
      assertRefused(result, 2, "Rust (.rs), Go (.go) or Pascal (.pas)");
      const [command] = /jebola hunt INTERPRETER [^,]*/.exec(result.stderr);
      assertRan(await pasted(command.replace("INTERPRETER", "perl"), cwd));
    }));
});

describe("a source gets the standard that it needs:", () => {
  const sources = [
    ["a.cpp", cpp("", "popcount(8u)"), "-std=c++20; choose that one"],
    ["b.cpp", cpp("int size = 1;", "size"), "-std=c++14; choose that one"],
    [
      "c.cpp",
      cpp("char s[9]; auto f = [] { gets(s); };", "1"),
      "-std=c++11; choose",
    ],
    [
      "d.pas",
      "function f: longint; begin result := 1 end; begin writeln(f) end.",
      "put {$mode objfpc} at its top",
    ],
  ];
  for (const [name, text, advice] of sources) {
    it(
      advice,
      () =>
        withSource(name, text, async (program, [first, second]) => {
          assertMatch(first, /error.*trying the others$/is);
          assert(second.includes(advice), second);
          assertEquals(
            (await program.runner({})(INPUT, 60)).output.trim(),
            "1",
          );
        }),
    );
  }

  it("or is shown the error under the standard that gets farthest", async () => {
    const text = `${cpp("", "popcount(8u)")}\nint typo`;
    const { details } = await assertRejects(
      () => runSource("a.cpp", text),
      CannotRun,
    );
    assertMatch(details, /^With -std=c\+\+20.*\na.cpp:6:/);
  });
});

describe("the compiler's calls:", () => {
  it("a typo in C++ takes three compiles", async () => {
    const script = 'case "$*" in *a.cpp*) echo compile >> "${0%/*}/log"; esac';
    const { code, log } = await huntWithWrapper(
      "g++",
      script,
      "a.cpp",
      cpp("int a", "1"),
    );
    assertEquals([code, log], [2, "compile\n".repeat(3)]);
  });

  it("a warning that quotes the message of a full disk is no error", async () => {
    const text = cpp('#warning "No space left on device"', "1");
    assertEquals((await runSource("a.cpp", text)).output, "1");
  });

  it("a bare main() is built where GCC takes it only with -fpermissive", async () => {
    const script =
      'case "$*" in *-fpermissive*) ;; *) set -- -Werror=implicit-int "$@"; esac';
    const text =
      '#include <stdio.h>\nmain() { int n; scanf("%d", &n); printf("%d", n - 1); }';
    assertRan(
      await huntWithWrapper("gcc", script, "a.c", text),
      "GCC 14 or later",
    );
  });
});

describe("Java's main class is found", () => {
  const classes = {
    "under another file name": `public class Solution { ${JAVA_MAIN} }`,
    "below a comment on a class":
      `// one public class named Main\nclass A { ${JAVA_MAIN} }`,
    "around a public one": `class Main { public class Pair {} ${JAVA_MAIN} }`,
    "indented and abstract":
      `class B {}\n  public abstract class A { ${JAVA_MAIN} }`,
    "below a comment on a package":
      `/*\npackage old;\n*/ class Main { ${JAVA_MAIN} }`,
    "in a package": `package a.b; public class Main { ${JAVA_MAIN} }`,
  };
  for (const [place, text] of Object.entries(classes)) {
    it(place, async () => {
      assertEquals((await runSource("mine.java", text)).output, "1\n");
    });
  }
});

describe("a program that cannot compile or start is status 2:", () => {
  const programs = [
    [
      "mine.cpp",
      "oops",
      /:1:.*error.*hunt \.\/mine\n.*could not compile mine.cpp\n$/s,
    ],
    ["Main.java", "oops", /:1:.*error.*could not compile Main.java\n$/s],
    ["mine.rs", "oops", /error.*could not compile mine.rs\n$/s],
    ["mine.go", "oops", /:1:.*could not compile mine.go\n$/s],
    ["mine.pas", "oops", /Fatal.*could not compile mine.pas\n$/s],
    ["mine.py", "print(1", /SyntaxError.*could not start mine.py\n$/s],
    ["mine.ts", "console.log(1", /error.*could not start mine.ts\n$/s],
  ];
  for (const [name, text, report] of programs) {
    it(name, async () => {
      const { code, stdout, stderr } = await huntSource(name, text);
      assertEquals([code, stdout], [2, ""], stderr);
      assertMatch(stderr, report);
    });
  }

  it("a misspelt script", async () => {
    const { code, stderr } = await huntAmong({}, ["python3", "mien.py"]);
    assert(code === 2 && stderr.includes("can't open file"), stderr);
  });

  it("a #! line that ends in a CR", () =>
    inFolder(
      { "x.py": "#!/usr/bin/env python3\r\nprint(0)\r\n" },
      async (cwd) => {
        Deno.chmodSync(`${cwd}/x.py`, 0o755);
        assertRefused(await hunt(["./x.py"], { cwd }), 2, "ends in a CR");
      },
    ));

  it("a source with no compiler", async () => {
    const result = await huntSource("mine.rs", "", { PATH: "/no/such/folder" });
    assertEquals(result.code, 2);
    assertMatch(result.stderr, /cannot start "rustc"/);
  });

  /** It takes a right to mount, which a container may lack. */
  const mayMount =
    new Deno.Command("unshare", { args: ["-rm", "true"] }).outputSync().success;
  (mayMount ? it : it.skip)(
    "a TMPDIR in which nothing may run",
    () =>
      inFolder({ "mine.c": "int main() {}" }, async (cwd) => {
        const script =
          'mkdir t; mount -t tmpfs -o noexec none t; TMPDIR=$PWD/t exec "$@"';
        const command = [Deno.execPath(), ...HUNT, "mine.c"];
        const result = await run("unshare", [
          "-rm",
          "sh",
          "-ec",
          script,
          "sh",
          ...command,
        ], { cwd });
        assertRefused(result, 2, "no program may run there; set TMPDIR");
      }),
  );
});

describe("a source runs as on a judge:", () => {
  const runWith = (env, name, text) =>
    inFolder({ [name]: text }, (cwd) => runOnceWith(env, [`${cwd}/${name}`]));

  for (const name of ["mine.js", "mine.ts"]) {
    it(`${name}, free of FORCE_COLOR`, async () => {
      const text = `console.log(${READ_N} - 1)`;
      assertPrints1(await runWith({ FORCE_COLOR: "1" }, name, text));
    });

    it(`${name}, 50,000 calls deep`, async () => {
      const text = `const depth = (n) => n && 1 + depth(n - 1);
        console.log(${READ_N} - depth(5e4) / 5e4)`;
      assertPrints1(await runSource(name, text));
    });
  }

  it("Java, free of an Arabic locale", async () => {
    const env = {
      LC_ALL: "ar_EG.UTF-8",
      JAVA_TOOL_OPTIONS: "-Duser.language=ar -Duser.country=EG",
    };
    assertPrints1(
      await runWith(env, "Main.java", `class Main { ${JAVA_MAIN} }`),
    );
  });
});
