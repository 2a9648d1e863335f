// @ts-nocheck: tests carry no type annotations
// What is taken from the messages of compilers and sanitizers.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { repeatsFirstError } from "../../lib/program/build/compiler_errors.ts";
import { sanitizerError } from "../../lib/program/build/diagnostics.ts";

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
      const { line, message } = errorFor(...places);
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
