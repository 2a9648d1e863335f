// @ts-nocheck: tests carry no type annotations
// What is taken from the messages of compilers and sanitizers.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { C } from "../../lib/program/languages/c_and_cpp.ts";
import { reasonIn } from "../../lib/program/languages/compiler_errors.ts";
import { repeatsFirstError } from "../../lib/program/languages/cpp_standards.ts";
import { warningsIn } from "../../lib/program/languages/diagnostics.ts";
import { pascalStop } from "../../lib/program/languages/pascal.ts";
import { rustStop } from "../../lib/program/languages/rust.ts";
import { sanitizerStop } from "../../lib/program/languages/sanitizer_reports.ts";

const crashWith = (stderr, cause = "exit status 1") => ({
  ending: { kind: "crash", cause },
  output: "",
  stderr,
});

const rustError = (text, source) => rustStop(crashWith(text), source).error;
const pascalError = (text, source) => pascalStop(crashWith(text), source).error;
const sanitizerError = (text, source) => sanitizerStop(text, source).error;

describe("an overrun of a global array", () => {
  const source = { file: "o.cpp", lines: ["", "", "p[k] = 1;"] };
  const errorFor = (...places) =>
    sanitizerError(
      [
        "==1==ERROR: AddressSanitizer: global-buffer-overflow on address 0x5e0",
        "    #0 0x253 in put(long long*, int) /a/o.cpp:3:35",
        ...places.map((place) =>
          `0x5e0 is located ${place} defined in 'o.cpp:2:17'`
        ),
        "SUMMARY: AddressSanitizer: global-buffer-overflow /a/o.cpp:3:35 in put",
      ].join("\n"),
      source,
    );

  const reports = {
    "GCC 12": [
      "0 bytes to the right of global variable 'b'",
      "32 bytes to the left of global variable 'c'",
    ],
    "GCC 16": [
      "0 bytes after global variable 'b'",
      "32 bytes before global variable 'c'",
    ],
    "Clang 14": [
      "32 bytes to the left of global variable 'c'",
      "0 bytes to the right of global variable 'b'",
    ],
  };
  for (const [compiler, places] of Object.entries(reports)) {
    it(`names that array under ${compiler}`, () => {
      const { place: { line }, message } = errorFor(...places);
      assertEquals([line, message], [3, "global-buffer-overflow, next to 'b'"]);
    });
  }

  it("names none if either neighbour could be meant", () => {
    const { message } = errorFor(
      "24 bytes after global variable 'a'",
      "8 bytes before global variable 'b'",
    );
    assertEquals(message, "global-buffer-overflow");
  });
});

describe("a sanitizer's report", () => {
  const source = { file: "a.c", lines: ["", "", "x"] };
  const report = (start, name, ...lines) =>
    [
      `==1==ERROR: AddressSanitizer: ${start} on address 0x5e0`,
      ...lines,
      `SUMMARY: AddressSanitizer: ${name} (/a/checked+0x12)`,
    ].join("\n");
  const IN_SOURCE = "    #1 0x253 in main /a/a.c:3";
  const WITH_NO_SYMBOLS = "    #0 0x253  (/a/checked+0x12)";

  it("is named by its summary", () => {
    const text = report("attempting free", "bad-free", IN_SOURCE);
    assertEquals(sanitizerError(text, source).message, "bad-free");
  });

  it("names the one local that was overrun", () => {
    const text = report(
      "stack-buffer-overflow",
      "stack-buffer-overflow",
      "    [48, 52) 'n' (line 9)",
      "    [64, 24064) 'a' (line 9) <== Memory access at offset 24064",
    );
    assertEquals(
      sanitizerError(text, source).message,
      "stack-buffer-overflow, next to 'a'",
    );
  });

  it("gives no line from the stack that allocated the memory", () => {
    const name = "heap-buffer-overflow";
    const text = report(
      name,
      name,
      WITH_NO_SYMBOLS,
      "",
      "allocated here:",
      IN_SOURCE,
    );
    assertEquals(sanitizerError(text, source), {
      message: name,
      place: undefined,
    });
  });

  it("gives no line after #line", () => {
    const renumbered = { file: "a.c", lines: ['#line 1 "a.c"', "", "x"] };
    const text = report("attempting free", "bad-free", IN_SOURCE);
    assertEquals(sanitizerError(text, renumbered).place, undefined);
  });

  it("blames a SEGV on the program only at a line of the source", () => {
    const kindWith = (frame) =>
      sanitizerStop(report("SEGV", "SEGV", frame), source).kind;
    assertEquals([IN_SOURCE, WITH_NO_SYMBOLS].map(kindWith), [
      "error",
      "unexplained",
    ]);
  });

  it("may be only a summary, unless that is of a harmless shift", () => {
    const summary = (name) =>
      `SUMMARY: UndefinedBehaviorSanitizer: ${name} a.c:3:9 in`;
    const { message, place } = sanitizerError(
      summary("out-of-bounds-index"),
      source,
    );
    assertEquals([message, place.line], ["out-of-bounds-index", 3]);
    assertEquals(
      sanitizerStop(summary("invalid-shift-base"), source),
      undefined,
    );
  });
});

describe("an error in Pascal whose text is lost", () => {
  it("is named by the exit status", () => {
    const stopAt = (status) =>
      pascalStop(crashWith("", `exit status ${status}`), {
        file: "a.pas",
        lines: [],
      });
    assertEquals(stopAt(201).error.message, "Range check error");
    assertEquals(stopAt(1), undefined);
  });
});

describe("the reason why a build failed", () => {
  it("is the linker's, and not that the linker failed", () => {
    const messages = `/usr/bin/ld: a.o: in function \`main':
a.c:5: undefined reference to \`rd'
collect2: error: ld returned 1 exit status`;
    assertEquals(reasonIn(messages, C), "undefined reference to `rd'");
  });
});

describe("the first error of one compile", () => {
  const error = "a.cpp:3:9: error: 'cot' was not declared in this scope";
  const first =
    `a.cpp: In function 'int main()':\n${error}; did you mean 'cos'?\n`;

  it("is found among another's errors, whatever the hint", () => {
    assert(repeatsFirstError(first, `a.cpp:1:1: error: other\n${error}\n`));
  });

  it("is not found at another place, or in a compile with no error", () => {
    assert(!repeatsFirstError(first, error.replace("3:9", "4:9")));
    assert(!repeatsFirstError(first, ""));
  });
});

describe("the line of an error is found in", () => {
  const lines = ["", "", "x"];
  const errors = {
    "a panic of Rust 1.63": [
      rustError,
      "a.rs",
      "thread 'main' panicked at 'attempt to add with overflow', a.rs:3:5",
      "attempt to add with overflow",
    ],
    "a panic within Rust's library": [
      rustError,
      "a.rs",
      `thread 'main' panicked at /rustc/core/accum.rs:149:1:
attempt to add with overflow
   4: program::main
             at ./a.rs:3:5`,
      "attempt to add with overflow",
    ],
    "an exception in Pascal": [
      pascalError,
      "a.pas",
      "ERangeError: Range check error\n  $00000000004011A0  main,  line 3 of a.pas",
      "Range check error",
    ],
    "a sanitizer's report, below a harmless shift": [
      sanitizerError,
      "a.c",
      `a.c:1:5: runtime error: left shift of negative value -1
a.c:3:9: runtime error: division by zero`,
      "division by zero",
    ],
  };
  for (const [name, [parse, file, text, message]] of Object.entries(errors)) {
    it(name, () => {
      assertEquals(parse(text, { file, lines }), {
        message,
        place: { file, line: 3, code: "x" },
      });
    });
  }
});

describe("Clang's warning of a conversion", () => {
  const warningsFor = (message) =>
    warningsIn(`a.cpp:1:11: warning: ${message} [-Wliteral-conversion]`, {
      file: "a.cpp",
      lines: [""],
    });

  it("is shown for int INF = 1e18, and not for a fraction", () => {
    const outOfRange =
      "implicit conversion of out of range value from 'double' to 'int' is undefined";
    const fraction =
      "implicit conversion from 'double' to 'int' changes value from 2.5 to 2";
    assertEquals(warningsFor(outOfRange).length, 1);
    assertEquals(warningsFor(fraction), []);
  });
});
