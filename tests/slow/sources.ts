// @ts-nocheck: tests carry no type annotations
// The hunt builds what a judge would. These need each language's compiler, and Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { source } from "../support/c_program.ts";
import { assertFails, HUNT, hunt, huntAmong, pasted } from "../support/hunt.ts";
import { assertRefused, inFolder, run } from "../support/process.ts";

/** Each program prints N - 1, so this find shows that it has read its input. */
const assertRan = (result, ...phrases) =>
  assertFails(result, "2\n1 1\n", "printed 1, below the optimum", ...phrases);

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
        assertRan(await hunt([name], { cwd }));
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

describe("C++ gets the standard that it needs:", () => {
  it("C++20, for popcount", async () => {
    assertRan(await huntSource("a.cpp", cpp("", "popcount(8u)")), "-std=c++20");
  });

  it("C++14, for a global named size", async () => {
    assertRan(
      await huntSource("a.cpp", cpp("int size = 1;", "size")),
      "-std=c++14",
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
    it(place, async () => assertRan(await huntSource("mine.java", text)));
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
    ["mine.js", "console.log(1", /SyntaxError.*could not start mine.js\n$/s],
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
  for (const name of ["mine.js", "mine.ts"]) {
    it(`${name}, free of FORCE_COLOR`, async () => {
      assertRan(
        await huntSource(name, `console.log(${READ_N} - 1)`, {
          FORCE_COLOR: "1",
        }),
      );
    });

    it(`${name}, 50,000 calls deep`, async () => {
      const text = `const depth = (n) => n && 1 + depth(n - 1);
        console.log(${READ_N} - depth(5e4) / 5e4)`;
      assertRan(await huntSource(name, text));
    });
  }

  it("Java, free of an Arabic locale", async () => {
    const env = {
      LC_ALL: "ar_EG.UTF-8",
      JAVA_TOOL_OPTIONS: "-Duser.language=ar -Duser.country=EG",
    };
    assertRan(
      await huntSource("Main.java", `class Main { ${JAVA_MAIN} }`, env),
    );
  });
});
