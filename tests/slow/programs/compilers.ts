// @ts-nocheck: tests carry no type annotations
// Which compiler the hunt calls, and with which flags. These need g++, rustc, fpc and Linux.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { languageOf } from "../../../lib/program/languages/languages.ts";
import {
  assertLacks,
  assertSays,
  firstOnPath,
  huntAs,
  huntWithWrapper,
} from "../../support/hunt.ts";
import { executable, inFolder, run, succeeds } from "../../support/process.ts";

/** It records its arguments in the test's folder, and compiles nothing. */
const RECORDER = executable('#!/bin/sh\necho "${0##*/} $*" >> "$LOG"; exit 1');

/** The calls of a compiler, in a hunt that takes this system for `os`. */
function callsOf(compiler, name, { os = "linux", env } = {}) {
  const files = {
    [compiler]: RECORDER,
    [name]: "",
    "log": "",
  };
  return inFolder(files, async (cwd) => {
    await huntAs(os, [name], {
      cwd,
      env: { ...firstOnPath(cwd), LOG: `${cwd}/log`, ...env },
    });
    return Deno.readTextFileSync(`${cwd}/log`);
  });
}

describe("the judge's stack is built into a source on macOS, and not on Linux:", () => {
  const compilers = [
    ["g++", "a.cpp", " -Wl,-stack_size,0x20000000 "],
    ["gcc", "a.c", " -Wl,-stack_size,0x20000000 "],
    ["rustc", "a.rs", " -Clink-arg=-Wl,-stack_size,0x20000000 "],
    ["fpc", "a.pas", " -k-stack_size -k0x20000000 "],
  ];
  for (const [compiler, name, flags] of compilers) {
    it(compiler, async () => {
      const onMacOs = await callsOf(compiler, name, { os: "darwin" });
      assert(onMacOs.includes(flags), onMacOs);
      assertMatch(await callsOf(compiler, name), /^(?!.*stack_size).* -O/s);
    });
  }
});

describe("the real compiler takes the flags of", () => {
  // Only that system's linker knows the rest, so these stop before they link.
  const compilers = [
    ["gcc", "-c", "a.c", "int main() {}"],
    ["fpc", "-Cn", "a.pas", "begin end."],
    ["rustc", "--emit=obj", "a.rs", "fn main() {}"],
  ];
  for (const [compiler, noLinking, name, text] of compilers) {
    for (const [os, { flags }] of Object.entries(languageOf(name).systems)) {
      it(`${os}: ${compiler}`, () =>
        inFolder(
          { [name]: text },
          (cwd) =>
            succeeds(run(compiler, [...flags, noLinking, name], { cwd })),
        ));
    }
  }
});

describe("the compiler is chosen by", () => {
  it("CXX, which may have arguments", async () => {
    const env = { CXX: "g++-14 -m64", CC: "no" };
    const calls = await callsOf("g++-14", "a.cpp", { env });
    assertMatch(calls, /^g\+\+-14 -m64 -x c\+\+ -O2/m);
  });

  it("CC, which may be a relative path with a space", async () => {
    const env = { CC: "my tools/cc", CXX: "no" };
    assertMatch(await callsOf("my tools/cc", "a.c", { env }), /^cc -x c -O2/m);
  });
});

describe("a compiler whose default is C++98", () => {
  const huntOld = (text) =>
    huntWithWrapper("g++", 'set -- -std=c++98 "$@"', "a.cpp", text);

  it("builds C++11 with no note, as the judges' default does", async () => {
    const result = await huntOld("int main() { auto f = [] {}; }");
    assertSays(result, "No output");
    assertLacks(result, "standard");
  });

  it("advises the oldest standard that a source needs", async () => {
    const result = await huntOld(
      "#include <optional>\nstd::optional<int> a; int main() {}",
    );
    assertSays(result, "-std=c++17; choose that one");
  });
});

describe("a linker that finds no space", () => {
  it("has its lines shown, since the disk may not be full", async () => {
    const script =
      'echo "ld: cannot write a.exe: No space left on device" >&2; exit 1';
    const result = await huntWithWrapper("gcc", script, "a.c", "");
    assertEquals(result.code, 2);
    assertMatch(
      result.stderr,
      /ld: cannot write a.exe.*gcc says .*set TMPDIR/s,
    );
  });
});
