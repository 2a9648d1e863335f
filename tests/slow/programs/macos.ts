// @ts-nocheck: tests carry no type annotations
// What happens on macOS, as scripts act it out on Linux. These need g++.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { SMALL_SAMPLES, source, workUntil } from "../../support/c_program.ts";
import {
  assertLacks,
  assertPasses,
  assertPassesWithNote,
  assertSays,
  firstOnPath,
  huntAs,
} from "../../support/hunt.ts";
import { assertRefused, executable, inFolder } from "../../support/process.ts";

/** The files are also on the PATH. */
const huntOnMacOs = (files, args) =>
  inFolder(
    files,
    (cwd) => huntAs("darwin", args, { cwd, env: firstOnPath(cwd) }),
  );

/** Runs a script, and then the real g++ without the flag for Apple's linker. */
const gxxAfter = (script) =>
  executable(`#!/bin/sh
    for word; do shift; case $word in *stack_size*) ;; *) set -- "$@" "$word"; esac; done
    ${script}
    PATH='${Deno.env.get("PATH")}' exec g++ "$@"`);

describe("a tool that does not work is status 2:", () => {
  const STUB = executable(`#!/bin/sh
    echo "xcode-select: note: No developer tools were found" >&2; exit 1`);
  const hunts = [
    ["python3", ["mine.py"]],
    ["python3", ["python3", "mine.py"]],
    ["g++", ["mine.cpp"]],
    ["javac", ["Main.java"]],
    ["java", ["java", "Main"]],
  ];
  for (const [tool, args] of hunts) {
    it(`${tool}, for ${args.join(" ")}`, async () => {
      const result = await huntOnMacOs(
        { [tool]: STUB, [args.at(-1)]: "" },
        args,
      );
      assertEquals(result.code, 2);
      assertSays(result, "No developer tools", `${tool} does not work here`);
      assertLacks(result, "other flags");
    });
  }

  it("a program whose library is not loaded", async () => {
    const mine = executable(`#!/bin/sh
      echo "dyld[123]: Library not loaded: libgmp.dylib" >&2; kill -ABRT $$`);
    assertRefused(
      await huntOnMacOs({ mine }, ["./mine"]),
      2,
      "Library not loaded",
    );
  });
});

describe("a run that is slow by the clock", () => {
  const huntWith = (delay) =>
    huntOnMacOs(
      {
        "g++": gxxAfter('case "$*" in *sanitize*|*auto-var*) exit 1; esac'),
        "mine.cpp": source({ clear: `if (n == 1) ${delay}` }),
      },
      ["--timeout", "60", ...SMALL_SAMPLES, "mine.cpp"],
    );

  it("loses no points if it was only waiting", async () => {
    assertPasses(await huntWith("usleep(1100000);"), "Score: 10 of");
  });

  it("loses them if its CPU time is too long, and the clock is not blamed", async () => {
    const result = await huntWith(workUntil(1.1));
    assertPassesWithNote(result, "Too slow", "Score: 0 of");
    assertLacks(result, "other work on this machine");
  });
});

describe("the checked build", () => {
  it("is made if a new program is slow the first time that it starts", async () => {
    const scan =
      `__attribute__((constructor)) static void scan(int, char **argv) {
      char seen[999];
      sprintf(seen, "%s.seen", argv[0]);
      if (strstr(seen, "probe0") && mkdir(seen, 0700) == 0) sleep(3);
    }`;
    const includes =
      "-include stdio.h -include string.h -include unistd.h -include sys/stat.h";
    const result = await huntOnMacOs({
      "g++": gxxAfter(`set -- ${includes} -include "\${0%/*}/scan.h" "$@"`),
      "scan.h": scan,
      "mine.cpp": source(),
    }, [...SMALL_SAMPLES, "mine.cpp"]);
    assertPasses(result, "no error on the 19 samples");
    assertLacks(result, "cannot look for");
  });
});

describe("Apple's linker", () => {
  it("has its error for large arrays named", async () => {
    const gxx = executable(`#!/bin/sh
      echo "ld: ARM64 ADRP out of range (8589934592 max is +/-4GB): from _main to _f" >&2; exit 1`);
    const result = await huntOnMacOs({ "g++": gxx, "mine.cpp": "" }, [
      "mine.cpp",
    ]);
    assertRefused(result, 2, "its global arrays take over 2 GB");
  });
});
