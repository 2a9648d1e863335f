// @ts-nocheck: tests carry no type annotations
// How each language's runtime ends a run. These need the compilers, PyPy and Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { faultOf } from "../../../lib/hunt/fault.ts";
import {
  assertFails,
  hunt,
  huntAmong,
  ONE_TOWN,
  TWO_TOWNS,
} from "../../support/hunt.ts";
import { inFolder } from "../../support/process.ts";
import { runSource } from "../../support/program.ts";

const java = (main) =>
  `class Main {
    static int f(int n) { return f(n + 1) + 1; }
    public static void main(String[] args) { ${main} }
  }`;

const FILL_JAVA_HEAP =
  `java.util.List<long[]> all = new java.util.ArrayList<>();
  for (;;) all.add(new long[1 << 24]);`;

function eachIs(kind, sources) {
  for (const [name, text] of Object.entries(sources)) {
    it(name, async () => {
      const run = await runSource(name, text);
      assertEquals(faultOf(run, [6n]).kind, kind, run.stderr);
    });
  }
}

describe("endless recursion is a crash in", () => {
  eachIs("crash", {
    "a.c":
      "void f() { volatile char c[999]; f(); c[0] = 1; } int main() { f(); }",
    "a.rs": `fn f(n: u64) -> u64 { std::hint::black_box(f(n + 1)) + 1 }
      fn main() { println!("{}", f(0)); }`,
    "a.go": `package main
      func f(n int) int { return f(n+1) + 1 }
      func main() { println(f(0)) }`,
    "a.js": `const table = new Float64Array(2e7).fill(1);
      const f = (n) => f(n + 1) + table[0]; f(0)`,
    "thread.py": `import threading
def f(): f()
threading.Thread(target=f).start()`,
    "thread.java": java('new Thread(null, () -> f(0), "", 1 << 20).start();'),
  });
});

describe("a full heap is too much memory in", () => {
  eachIs("too much memory", {
    "main.java": java(FILL_JAVA_HEAP),
    "thread.java": java(`new Thread(() -> { ${FILL_JAVA_HEAP} }).start();`),
    "a.pas": "var p: pointer; begin getmem(p, int64(1) shl 46) end.",
    "a.py": "table = [0] * 10**15",
    "a.cpp": "char *volatile table; int main() { table = new char[1L << 50]; }",
  });
});

describe("Java", () => {
  it("that recurses without end is told that the memory is outside the heap", async () => {
    const main = "if (new java.util.Scanner(System.in).nextInt() == 1) f(0);";
    const args = ["--timeout", "30", "Main.java"];
    const result = await huntAmong({ "Main.java": java(main) }, args);
    assertFails(
      result,
      ONE_TOWN,
      "Too much memory",
      "outside the heap",
      "recursion",
    );
  });

  it("runs whatever collector and heap the user's variables name", () =>
    inFolder({ "Main.java": java("System.out.println(0);") }, async (cwd) => {
      const env = {
        JAVA_TOOL_OPTIONS: "-XX:+UseSerialGC",
        JDK_JAVA_OPTIONS: "-XX:+UseParallelGC",
        _JAVA_OPTIONS: "-Xms1g",
      };
      assertFails(
        await hunt(["Main.java"], { cwd, env }),
        TWO_TOWNS,
        "printed 0",
      );
    }));

  it("with a misspelt class has not started", async () => {
    const { code, stderr } = await huntAmong({}, ["java", "Nope"]);
    assertEquals(code, 2);
    assertMatch(stderr, /main class Nope.*could not start java Nope\n$/s);
  });
});

describe("PyPy", () => {
  it("that holds 400 MB and makes garbage stays within the limit", async () => {
    const text = `kept = [[k] * 1000 for k in range(42000)]
recent = [None] * 50
for k in range(10000): recent[k % 50] = [k] * 10000`;
    const { ending, megabytes } = await runSource("a.py", text, ["pypy3"]);
    assert(
      ending.kind === "success" && megabytes > 350,
      `${ending.kind}, ${megabytes} MB`,
    );
  });
});
